package ppcat.language.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    replace(
        tree,
        kind,
        part -> {
          found.add(part);
          return null;
        });
    return found;
  }

  /** The function gives what stands for a node of this kind, or null to go on into its operands. */
  public static <T extends Node> Node replace(
      Node tree, Class<T> kind, Function<T, @Nullable Node> replacement) {
    return new Rewriter() {
      @Override
      protected Node rewrite(Node node) {
        Node other = kind.isInstance(node) ? replacement.apply(kind.cast(node)) : null;
        return other == null ? withOperandsRewritten(node) : other;
      }
    }.apply(tree);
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

  /** The node's operation on other operands. */
  private static Node rebuilt(Node node, List<Node> operands) {
    Place at = node.place();
    Node first = operands.get(0);
    Node last = operands.get(operands.size() - 1);
    return switch (node.nodeKind()) {
      case LITERAL, TRUTH, CONSTANT, GENERATOR, VARIABLE, UNKNOWN, LOOKUP -> node;
      case NAMED -> {
        Node.Named named = (Node.Named) node;
        yield node.isInteger()
            ? Nodes.applied(named.name(), named.arguments(), first, at)
            : Nodes.named(named.name(), named.arguments(), first, at);
      }
      case COMPOSITION -> Nodes.composition(first, last);
      case CALL -> ((Node.Call) node).function().call(operands, at);
      case CHAIN -> Nodes.chain(((Node.Chain) node).link(), operands, at);
      case UNARY -> Nodes.unary(((Node.Unary) node).kind(), first, at);
      case POWER -> Nodes.power(((Node.Power) node).kind(), first, last);
      case CONJUGATES ->
          Nodes.conjugates(((Node.Conjugates) node).isTrace(), first, operands.get(1), last, at);
      case REMAINDER -> Nodes.remainder(first, last, ((Node.Remainder) node).isOfAWholeNumber());
      case COMPARISON -> Nodes.comparison(((Node.Comparison) node).relation(), first, last);
      case MEMBERSHIP -> {
        Node.Membership test = (Node.Membership) node;
        Node exponent = test.exponent() == null ? null : last;
        yield Nodes.membership(first, (Node.SetNode) operands.get(1), exponent, test.isNegated());
      }
      case ROOT_TEST -> {
        Node.RootTest test = (Node.RootTest) node;
        yield Nodes.rootTest(first, (Node.SetNode) last, test.isOfFactors(), test.isNegated());
      }
      case BINDER -> {
        Node.Binder binder = (Node.Binder) node;
        yield Nodes.binder(binder.kind(), binder.variable(), (Node.SetNode) first, last, at);
      }
      case CHOICE -> Nodes.choice(first, operands.get(1), last, node.isInteger(), at);
      case SET ->
          ((Node.SetNode) node)
              .match(
                  subgroup -> Nodes.subgroup(subgroup.kind(), first, at),
                  listed -> Nodes.listed(operands, at),
                  range -> Nodes.range(first, last),
                  difference -> Nodes.difference((Node.SetNode) first, (Node.SetNode) last));
    };
  }
}
