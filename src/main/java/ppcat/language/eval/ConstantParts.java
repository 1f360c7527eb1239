package ppcat.language.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/** Looks at the parts of an expression that no parameter changes, before any case is visited. */
public final class ConstantParts {
  private final TermCompiler compiler;

  /** The compiler is of no use afterwards, since a part that would take long is cut short. */
  public ConstantParts(TermCompiler compiler) {
    this.compiler = compiler;
    compiler.loops().begin();
  }

  /** Whether a condition is plainly false in this field, whatever the parameters are. */
  public boolean neverHolds(Node condition) {
    if (condition.isChain(Node.Chain.Link.AND)) {
      return condition.operands().stream().anyMatch(this::neverHolds);
    }
    return condition.uses() == 0 && isCertain(() -> compiler.compile(condition).value() == 0);
  }

  /** A part that every evaluation reaches, and that has no value whatever the parameters are. */
  public Optional<Node> neverDefined(Node element) {
    return neverDefined(element, false);
  }

  /** A subfield that is named outside any guard, and that this field does not have. */
  public Optional<String> strayField(Node node) {
    Optional<String> found = Optional.empty();
    if (node instanceof Node.Subgroup set && set.kind() != Node.Subgroup.Kind.ROOTS_OF_UNITY) {
      found = ifStray(set.size());
    } else if (node instanceof Node.Conjugates trace) {
      found = ifStray(trace.top()).or(() -> ifStray(trace.bottom()));
    }
    for (Node operand : node.operands()) {
      found = found.or(() -> strayField(operand));
      boolean guards =
          node instanceof Node.Choice
              || (node instanceof Node.Chain chain
                  && chain.sort() == Sort.BOOLEAN
                  && mayGuard(operand, chain));
      if (guards) {
        break;
      }
    }
    return found;
  }

  /** Only a test of integers can tell the fields apart. */
  private boolean mayGuard(Node operand, Node.Chain chain) {
    return operand.uses() == 0
        ? !isCertain(() -> !decides(operand, chain))
        : Rewriter.parts(operand, Node.Variable.class).stream().anyMatch(Node::isInteger);
  }

  private Optional<String> ifStray(Node size) {
    return size.uses() == 0
            && isCertain(() -> compiler.subfieldSize(size).value() == Term.UNDEFINED)
        ? Optional.of(
            "%s, which does not embed in %s,"
                .formatted(
                    NodeText.of(Nodes.subgroup(Node.Subgroup.Kind.FIELD, size, size.place())),
                    compiler.domain().spec()))
        : Optional.empty();
  }

  /** Works out each constant that some choice of the parameters may reach, so its faults show. */
  public void showFaults(Node node) {
    if (node.uses() == 0 && node.sort() != Sort.SET) {
      compiler.compile(node).value();
    } else if (node instanceof Node.Choice choice && choice.test().uses() == 0) {
      showFaults(compiler.compile(choice.test()).value() == 1 ? choice.yes() : choice.no());
    } else if (node instanceof Node.Power power && power.exponent().uses() == 0) {
      compiler.integers().exponent(power.exponent()).value();
      showFaults(power.base());
    } else if (node instanceof Node.Conjugates conjugates) {
      compiler.checkSizes(conjugates);
      showFaults(conjugates.argument());
    } else {
      for (Node operand : node.operands()) {
        showFaults(operand);
        if (node instanceof Node.Chain chain && decides(operand, chain)) {
          break;
        }
      }
    }
  }

  private boolean decides(Node operand, Node.Chain chain) {
    return chain.sort() == Sort.BOOLEAN
        && operand.uses() == 0
        && compiler.compile(operand).value() == (chain.link() == Node.Chain.Link.AND ? 0 : 1);
  }

  private Optional<Node> neverDefined(Node node, boolean exact) {
    if (node.uses() == 0) {
      return isCertain(() -> UndefinedValue.lacksValue(node, exact, compiler))
          ? Optional.of(UndefinedValue.in(node, compiler))
          : Optional.empty();
    }
    Optional<Node> found = Optional.empty();
    List<Node> operands =
        node instanceof Node.Choice || node instanceof Node.Binder || Builtin.isMeasure(node)
            ? List.of()
            : node.operands();
    for (int i = 0; i < operands.size() && found.isEmpty(); i++) {
      found = neverDefined(operands.get(i), UndefinedValue.isExact(node, i));
    }
    return found;
  }

  private boolean isCertain(BooleanSupplier fact) {
    try {
      return fact.getAsBoolean() && compiler.loops().secondsSkipped() == 0;
    } catch (ExpressionException e) {
      // A test may keep every case away from this fault. If none does, a case will report it.
      return false;
    }
  }
}
