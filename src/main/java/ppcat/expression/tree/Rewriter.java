package ppcat.expression.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The one traversal of a tree. A subclass overrides {@link #rewrite} for the nodes that it changes,
 * and leaves the others to {@link #withOperandsRewritten}. A node that several definitions share is
 * rewritten once, and stays shared.
 */
public abstract class Rewriter {
  private final IdentityHashMap<Node, Node> done = new IdentityHashMap<>();

  /** Every node of one kind in a tree, each once, with those of its definitions. */
  public static <T extends Node> List<T> parts(Node tree, Class<T> kind) {
    List<T> found = new ArrayList<>();
    Rewriter unchanged =
        new Rewriter() {
          @Override
          protected Node rewrite(Node node) {
            if (kind.isInstance(node)) {
              found.add(kind.cast(node));
            }
            return withOperandsRewritten(node);
          }
        };
    unchanged.apply(tree);
    return found;
  }

  public final Node apply(Node node) {
    Node result = done.get(node);
    if (result == null) {
      result = rewrite(node);
      done.put(node, result);
    }
    return result;
  }

  protected abstract Node rewrite(Node node);

  @SuppressWarnings("ReferenceEquality") // See Node.
  protected final Node withOperandsRewritten(Node node) {
    List<Node> operands = new ArrayList<>();
    boolean changed = false;
    for (Node operand : node.operands()) {
      Node rewritten = apply(operand);
      changed |= rewritten != operand;
      operands.add(rewritten);
    }
    return changed ? rebuilt(node, operands) : node;
  }

  /** The same operation on other operands. */
  private static Node rebuilt(Node node, List<Node> operands) {
    Place at = node.place();
    Node first = operands.get(0);
    Node last = operands.get(operands.size() - 1);
    if (node instanceof Node.Named named) {
      return Nodes.named(named.name(), named.arguments(), first, at);
    } else if (node instanceof Node.Composition) {
      return Nodes.composition(first, last);
    } else if (node instanceof Node.Call call) {
      return call.function().call(operands, at);
    } else if (node instanceof Node.Chain chain) {
      return Nodes.chain(chain.link(), operands, at);
    } else if (node instanceof Node.Unary unary) {
      return Nodes.unary(unary.kind(), first, at);
    } else if (node instanceof Node.Power power) {
      return Nodes.power(power.kind(), first, last);
    } else if (node instanceof Node.Conjugates conjugates) {
      return Nodes.conjugates(conjugates.isTrace(), first, operands.get(1), last, at);
    } else if (node instanceof Node.Remainder remainder) {
      return Nodes.remainder(first, last, remainder.isOfAWholeNumber());
    } else if (node instanceof Node.Comparison comparison) {
      return Nodes.comparison(comparison.relation(), first, last);
    } else if (node instanceof Node.Membership test) {
      Node exponent = test.exponent() == null ? null : last;
      return Nodes.membership(first, (Node.SetNode) operands.get(1), exponent, test.isNegated());
    } else if (node instanceof Node.RootTest test) {
      return Nodes.rootTest(first, (Node.SetNode) last, test.isOfFactors(), test.isNegated());
    } else if (node instanceof Node.Binder binder) {
      return Nodes.binder(binder.kind(), binder.variable(), (Node.SetNode) first, last, at);
    } else if (node instanceof Node.Choice) {
      return Nodes.choice(first, operands.get(1), last, node.isInteger(), at);
    } else if (node instanceof Node.Subgroup subgroup) {
      return Nodes.subgroup(subgroup.kind(), first, at);
    } else if (node instanceof Node.Listed) {
      return Nodes.listed(operands, at);
    } else if (node instanceof Node.Range) {
      return Nodes.range(first, last);
    }
    return Nodes.difference((Node.SetNode) first, (Node.SetNode) last);
  }
}
