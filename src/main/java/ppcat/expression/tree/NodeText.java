package ppcat.expression.tree;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import ppcat.expression.tree.Node.Chain.Link;

/**
 * Writes a tree with brackets around every operation inside another, so that a reader can see how
 * it was understood. The text parses back to the same meaning.
 */
public final class NodeText {
  /** What is written for X. */
  private final String unknown;

  private NodeText(String unknown) {
    this.unknown = unknown;
  }

  public static String of(Node node) {
    return new NodeText("X").text(node);
  }

  private String text(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.value().toString();
    } else if (node instanceof Node.Truth truth) {
      return Boolean.toString(truth.value());
    } else if (node instanceof Node.Constant constant) {
      return constant.shown();
    } else if (node instanceof Node.Generator generator) {
      return generator.name();
    } else if (node instanceof Node.Variable variable) {
      return variable.name();
    } else if (node instanceof Node.Unknown) {
      return unknown;
    } else if (node instanceof Node.Named named) {
      if (named.arguments().isEmpty()) {
        return named.usesX() && !unknown.equals("X")
            ? named.name() + "(" + unknown + ")"
            : named.name();
      }
      return named.name() + "(" + list(named.arguments()) + ")";
    } else if (node instanceof Node.Composition composition) {
      return new NodeText(inner(composition.inner())).text(composition.outer());
    } else if (node instanceof Node.Call call) {
      return (Builtin.isMeasure(call) ? new NodeText("X") : this).call(call);
    } else if (node instanceof Node.Binder binder) {
      return "%s(%s in %s: %s)"
          .formatted(
              binder.kind().name().toLowerCase(Locale.ROOT),
              binder.variable().name(),
              text(binder.set()),
              text(binder.body()));
    } else if (node instanceof Node.Chain chain) {
      return chain(chain);
    } else if (node instanceof Node.Unary unary) {
      return sign(unary.kind()) + inner(unary.operand());
    } else if (node instanceof Node.Power) {
      return joined(node, "^");
    } else if (node instanceof Node.Conjugates each) {
      return "%s_{%s/%s}(%s)"
          .formatted(
              each.isTrace() ? "Tr" : "N",
              size(each.top()),
              size(each.bottom()),
              text(each.argument()));
    } else if (node instanceof Node.Remainder) {
      return joined(node, " mod ");
    } else if (node instanceof Node.Comparison comparison) {
      return joined(node, " " + comparison.relation().symbol + " ");
    } else if (node instanceof Node.Membership test) {
      return inner(test.subject()) + verb(test) + text(test.set());
    } else if (node instanceof Node.RootTest test) {
      return new NodeText("X").inner(test.polynomial()) + verb(test) + text(test.set());
    } else if (node instanceof Node.Choice choice) {
      return "if %s then %s else %s"
          .formatted(inner(choice.test()), inner(choice.yes()), inner(choice.no()));
    }
    return set((Node.SetNode) node);
  }

  private String call(Node.Call call) {
    List<Node> all = call.operands();
    if (call.function().isInfix()) {
      return joined(call, " " + call.function() + " ");
    }
    return call.function() == Builtin.DICKSON
        ? "D_{" + text(all.get(0)) + "}(" + list(all.subList(1, all.size())) + ")"
        : call.function() + "(" + list(all) + ")";
  }

  private String set(Node.SetNode set) {
    if (set instanceof Node.Subgroup subgroup) {
      String size = text(subgroup.size());
      String subscript = size.matches("\\w+") ? size : "{" + size + "}";
      return switch (subgroup.kind()) {
        case FIELD -> "F_" + subscript;
        case FIELD_WITHOUT_ZERO -> "F_" + subscript + "^*";
        case ROOTS_OF_UNITY -> "mu_" + subscript;
      };
    } else if (set instanceof Node.Difference) {
      return set.operands().stream()
          .map(each -> each instanceof Node.Range ? "{" + text(each) + "}" : text(each))
          .collect(joining(" \\setminus "));
    }
    return set instanceof Node.Range ? joined(set, "..") : "{" + list(set.operands()) + "}";
  }

  private String inner(Node node) {
    boolean isBracketedAlready =
        node.operands().isEmpty()
            || node instanceof Node.Named
            || (node instanceof Node.Call call && !call.function().isInfix())
            || node instanceof Node.Binder
            || node instanceof Node.Conjugates;
    return isBracketedAlready ? text(node) : "(" + text(node) + ")";
  }

  /** After the first operand of a sum or a product, an inverse is written with its own sign. */
  private String chain(Node.Chain chain) {
    if (chain.link() == Link.AND || chain.link() == Link.OR) {
      return joined(chain, chain.link() == Link.AND ? " and " : " or ");
    }
    boolean sum = chain.link() == Link.SUM;
    Node.Unary.Kind undoing = sum ? Node.Unary.Kind.NEGATION : Node.Unary.Kind.RECIPROCAL;
    StringBuilder text = new StringBuilder(inner(chain.operands().get(0)));
    for (Node next : chain.operands().subList(1, chain.operands().size())) {
      if (next instanceof Node.Unary unary && unary.kind() == undoing) {
        text.append(sum ? " - " : "/").append(inner(unary.operand()));
      } else {
        text.append(sum ? " + " : "*").append(inner(next));
      }
    }
    return text.toString();
  }

  private static String sign(Node.Unary.Kind kind) {
    return switch (kind) {
      case NEGATION -> "-";
      case RECIPROCAL -> "1/";
      case NOT -> "not ";
    };
  }

  private String verb(Node.Membership test) {
    Node exponent = test.exponent();
    if (exponent == null) {
      return test.isNegated() ? " not in " : " in ";
    }
    String power =
        switch (text(exponent)) {
          case "2" -> "square";
          case "3" -> "cube";
          default -> inner(exponent) + "-th power";
        };
    return (test.isNegated() ? " is not a " : " is a ") + power + " in ";
  }

  private static String verb(Node.RootTest test) {
    if (test.isOfFactors()) {
      return test.isNegated() ? " is not irreducible over " : " is irreducible over ";
    }
    return test.isNegated() ? " has no root in " : " has a root in ";
  }

  private String joined(Node node, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (Node operand : node.operands()) {
      joined.add(inner(operand));
    }
    return joined.toString();
  }

  private String list(List<Node> nodes) {
    return nodes.stream().map(this::text).collect(joining(", "));
  }

  private String size(Node node) {
    return node instanceof Node.Power ? text(node) : inner(node);
  }
}
