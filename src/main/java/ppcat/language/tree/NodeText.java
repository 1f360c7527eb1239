package ppcat.language.tree;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import ppcat.language.tree.Node.Chain.Link;

/**
 * Writes a tree. The text parses back to the same meaning.
 *
 * @param unknown what is written for X
 * @param isRaised whether this is inside an exponent, where a sum has no spaces
 */
public record NodeText(TextStyle style, String unknown, boolean isRaised) {
  /** How tightly an operation holds its operands, loosest first. */
  private enum Binding {
    CHOICE,
    OR,
    AND,
    NOT,
    RELATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  public static String of(Node node) {
    return of(node, TextStyle.BRACKETED);
  }

  public static String of(Node node, TextStyle style) {
    return new NodeText(style, "X", false).text(node);
  }

  private String text(Node node) {
    List<Node> operands = node.operands();
    return switch (node.nodeKind()) {
      case LITERAL -> ((Node.Literal) node).value().toString();
      case TRUTH -> style.words(Boolean.toString(((Node.Truth) node).value()));
      case CONSTANT -> ((Node.Constant) node).shown();
      case GENERATOR -> style.name(((Node.Generator) node).name());
      case VARIABLE -> style.name(((Node.Variable) node).name());
      case UNKNOWN -> unknown;
      case LOOKUP -> style.upright(((Node.Lookup) node).table().name()) + "(" + unknown + ")";
      case NAMED -> named((Node.Named) node);
      case COMPOSITION -> withX(inner(operands.get(1), Binding.ATOM)).text(operands.get(0));
      case CALL -> (Builtin.isMeasure(node) ? withX("X") : this).call((Node.Call) node);
      case CHAIN -> congruence(node).orElseGet(() -> chain((Node.Chain) node));
      case UNARY -> unary((Node.Unary) node);
      case POWER -> inner(operands.get(0), Binding.ATOM) + "^" + raised(operands.get(1));
      case CONJUGATES -> conjugates((Node.Conjugates) node);
      case REMAINDER -> joined(operands, style.either(" mod ", " \\bmod "), Binding.POWER);
      case COMPARISON -> congruence(node).orElseGet(() -> comparison((Node.Comparison) node));
      case MEMBERSHIP ->
          inner(operands.get(0), Binding.SUM)
              + verb((Node.Membership) node)
              + text(operands.get(1));
      case ROOT_TEST ->
          withX("X").inner(operands.get(0), Binding.SUM)
              + style.words(verb((Node.RootTest) node))
              + text(operands.get(1));
      case BINDER -> binder((Node.Binder) node);
      case CHOICE ->
          style.words("if ")
              + inner(operands.get(0), Binding.OR)
              + style.words(" then ")
              + inner(operands.get(1), Binding.OR)
              + style.words(" else ")
              + inner(operands.get(2), Binding.OR);
      case SET ->
          ((Node.SetNode) node)
              .match(this::subgroup, set -> braced(list(operands)), this::range, this::difference);
    };
  }

  private NodeText withX(String value) {
    return new NodeText(style, value, isRaised);
  }

  /** An operand, in brackets unless it binds at least so tightly. */
  private String inner(Node node, Binding least) {
    Binding needed = style == TextStyle.BRACKETED ? Binding.ATOM : least;
    return binding(node).compareTo(needed) >= 0 ? text(node) : "(" + text(node) + ")";
  }

  private Binding binding(Node node) {
    return switch (node.nodeKind()) {
      case LITERAL, TRUTH, CONSTANT, GENERATOR, VARIABLE, UNKNOWN, LOOKUP, CONJUGATES, BINDER ->
          Binding.ATOM;
      case NAMED -> ((Node.Named) node).isPhrase() ? Binding.RELATION : Binding.ATOM;
      case CALL -> ((Node.Call) node).function().isInfix() ? Binding.RELATION : Binding.ATOM;
      case CHAIN ->
          congruence(node).isPresent()
              ? Binding.RELATION
              : Binding.valueOf(((Node.Chain) node).link().name());
      case UNARY -> node.sort() == Sort.BOOLEAN ? Binding.NOT : Binding.SIGN;
      case POWER -> Binding.POWER;
      case REMAINDER -> Binding.SUM;
      case COMPARISON, MEMBERSHIP, ROOT_TEST -> Binding.RELATION;
      case COMPOSITION, CHOICE, SET -> Binding.CHOICE;
    };
  }

  private String named(Node.Named node) {
    List<Node> arguments = node.arguments();
    if (arguments.isEmpty()) {
      return style.name(node.name())
          + (node.usesX() && !unknown.equals("X") ? "(" + unknown + ")" : "");
    } else if (node.isPhrase() && style == TextStyle.BRACKETED) {
      return text(node.value());
    } else if (node.isPhrase()) {
      String words = style.words(" " + node.name() + (arguments.size() > 1 ? " " : ""));
      return inner(arguments.get(0), Binding.SUM)
          + words
          + list(arguments.subList(1, arguments.size()));
    }
    boolean isBuiltin = style != TextStyle.BRACKETED && !(node.value() instanceof Node.Composition);
    if (isBuiltin && style == TextStyle.LATEX && node.sort() == Sort.BOOLEAN) {
      // A paper has no is_square(x) or in_fq(x); it says what they stand for.
      return inner(node.value(), Binding.ATOM);
    }
    String form =
        switch (isBuiltin ? node.name() : "") {
          case "norm" -> style.upright("N") + "(%s)";
          case "conj" -> style.either("conj(%s)", "\\bar{%s}");
          case "abs_trace" -> style.either("abs_trace(%s)", "\\mathrm{Tr}_{q/p}(%s)");
          default -> style.name(node.name()) + "(%s)";
        };
    return form.formatted(list(arguments));
  }

  private String call(Node.Call call) {
    List<Node> all = call.operands();
    if (call.function().isInfix()) {
      return joined(all, style.words(" " + call.function() + " "), Binding.SUM);
    } else if (call.function() == Builtin.DICKSON) {
      return "D_{" + text(all.get(0)) + "}(" + list(all.subList(1, all.size())) + ")";
    }
    String name = call.function().toString();
    return (call.function() == Builtin.GCD ? style.either(name, "\\gcd") : style.upright(name))
        + "("
        + list(all)
        + ")";
  }

  private String binder(Node.Binder binder) {
    return "%s(%s%s%s: %s)"
        .formatted(
            style.upright(binder.kind().name().toLowerCase(Locale.ROOT)),
            text(binder.variable()),
            style.either(" in ", " \\in "),
            text(binder.set()),
            text(binder.body()));
  }

  private String conjugates(Node.Conjugates node) {
    return "%s_{%s/%s}(%s)"
        .formatted(
            style.upright(node.isTrace() ? "Tr" : "N"),
            size(node.top()),
            size(node.bottom()),
            text(node.argument()));
  }

  private String raised(Node exponent) {
    if (style == TextStyle.BRACKETED) {
      return inner(exponent, Binding.ATOM);
    }
    String text = new NodeText(style, unknown, true).text(exponent);
    boolean isBare =
        text.length() == 1 || (style == TextStyle.PLAIN && exponent instanceof Node.Literal);
    return isBare ? text : "{" + text + "}";
  }

  /** After the first operand of a sum or a product, an inverse is written with its own sign. */
  private String chain(Node.Chain chain) {
    List<Node> operands = chain.operands();
    if (chain.sort() == Sort.BOOLEAN) {
      return joined(
          operands, style.words(chain.isChain(Link.AND) ? " and " : " or "), binding(chain));
    }
    boolean isSum = chain.isChain(Link.SUM);
    Binding least = isSum ? Binding.PRODUCT : Binding.POWER;
    StringBuilder text = new StringBuilder(inner(operands.get(0), Binding.PRODUCT));
    for (int i = 1; i < operands.size(); i++) {
      Node next = operands.get(i);
      boolean undoes = next.isUnary(isSum ? Node.Unary.Kind.NEGATION : Node.Unary.Kind.RECIPROCAL);
      if (isSum) {
        text.append((isRaised ? "%s" : " %s ").formatted(undoes ? "-" : "+"));
      } else {
        text.append(undoes ? "/" : times(operands.get(i - 1), next));
      }
      text.append(inner(undoes ? next.operands().get(0) : next, least));
    }
    return text.toString();
  }

  /** The sign is left out only where neither a reader nor the parser could misread that. */
  private String times(Node before, Node next) {
    Node head = next instanceof Node.Power power ? power.base() : next;
    boolean isCode = head instanceof Node.Named named && named.name().startsWith("0x");
    if (head instanceof Node.Literal || isCode || endsInADivisor(before)) {
      return style.either("*", " \\cdot ");
    }
    boolean isBare =
        before instanceof Node.Literal
            && style != TextStyle.BRACKETED
            && (next.isInteger() || head instanceof Node.Unknown);
    return isBare ? "" : style.either("*", " ");
  }

  private static boolean endsInADivisor(Node node) {
    List<Node> operands = node.operands();
    return (node.isChain(Link.PRODUCT) || node.isUnary(Node.Unary.Kind.NEGATION))
        ? endsInADivisor(operands.get(operands.size() - 1))
        : node.isUnary(Node.Unary.Kind.RECIPROCAL);
  }

  private String unary(Node.Unary node) {
    Node operand = node.operand();
    return switch (node.kind()) {
      case NEGATION ->
          "-" + inner(operand, operand.isChain(Link.PRODUCT) ? Binding.PRODUCT : Binding.POWER);
      case RECIPROCAL -> "1/" + inner(operand, Binding.POWER);
      case NOT -> style.words("not ") + inner(operand, Binding.POWER);
    };
  }

  private String comparison(Node.Comparison node) {
    String symbol = style.either(node.relation().symbol, node.relation().latex);
    // Without its brackets, a remainder on the right would be read as a congruence.
    Binding least = node.right() instanceof Node.Remainder ? Binding.ATOM : Binding.SUM;
    return inner(node.left(), Binding.SUM) + " " + symbol + " " + inner(node.right(), least);
  }

  /** "q = 1, 3 (mod 8)", for comparisons of one remainder with others that have its modulus. */
  @SuppressWarnings("ReferenceEquality") // See Node.
  private Optional<String> congruence(Node node) {
    List<Node> tests = node instanceof Node.Chain ? node.operands() : List.of(node);
    if (style == TextStyle.BRACKETED
        || !(tests.get(0) instanceof Node.Comparison first
            && first.left() instanceof Node.Remainder subject)) {
      return Optional.empty();
    }
    boolean isEqual =
        node instanceof Node.Chain ? node.isChain(Link.OR) : first.relation() == Relation.EQUAL;
    List<Node> residues = new ArrayList<>();
    for (Node each : tests) {
      if (!(each instanceof Node.Comparison test
          && test.relation() == Relation.equalIf(isEqual)
          && test.left() == subject
          && test.right() instanceof Node.Remainder residue
          && residue.modulus() == subject.modulus())) {
        return Optional.empty();
      }
      residues.add(residue.dividend());
    }
    boolean hasBothSigns =
        residues.size() == 2
            && residues.get(1) instanceof Node.Unary minus
            && minus.isUnary(Node.Unary.Kind.NEGATION)
            && minus.operand() == residues.get(0);
    return Optional.of(
        inner(subject.dividend(), Binding.SUM)
            + (isEqual ? style.either(" = ", " \\equiv ") : style.either(" != ", " \\not\\equiv "))
            + (hasBothSigns ? "\\pm " + text(residues.get(0)) : list(residues))
            + style.either(" (mod %s)", " \\pmod{%s}").formatted(text(subject.modulus())));
  }

  private String verb(Node.Membership test) {
    Node exponent = test.exponent();
    if (exponent == null) {
      return test.isNegated()
          ? style.either(" not in ", " \\notin ")
          : style.either(" in ", " \\in ");
    }
    String is = test.isNegated() ? " is not a " : " is a ";
    return exponent.isLiteral(2) || exponent.isLiteral(3)
        ? style.words(is + (exponent.isLiteral(2) ? "square" : "cube") + " in ")
        : style.words(is) + inner(exponent, Binding.ATOM) + style.words("-th power in ");
  }

  private static String verb(Node.RootTest test) {
    if (test.isOfFactors()) {
      return test.isNegated() ? " is not irreducible over " : " is irreducible over ";
    }
    return test.isNegated() ? " has no root in " : " has a root in ";
  }

  private String subgroup(Node.Subgroup set) {
    String size = text(set.size());
    boolean isBare = size.matches(style.either("\\w+", "\\w"));
    String subscript = isBare ? "_" + size : "_{" + size + "}";
    return switch (set.kind()) {
      case FIELD -> style.either("F", "\\mathbb{F}") + subscript;
      case FIELD_WITHOUT_ZERO -> style.either("F", "\\mathbb{F}") + subscript + "^*";
      case ROOTS_OF_UNITY -> style.name("mu") + subscript;
    };
  }

  private String range(Node.Range set) {
    String ends = joined(set.operands(), style.either("..", ", \\dots, "), Binding.SUM);
    return style.either(ends, braced(ends));
  }

  private String difference(Node.Difference set) {
    return set.operands().stream()
        .map(
            each ->
                each instanceof Node.Range
                    ? style.either(braced(text(each)), text(each))
                    : text(each))
        .collect(joining(" \\setminus "));
  }

  private String braced(String members) {
    return style.either("{%s}", "\\{%s\\}").formatted(members);
  }

  private String joined(List<Node> operands, String separator, Binding least) {
    StringJoiner joined = new StringJoiner(separator);
    for (Node operand : operands) {
      joined.add(inner(operand, least));
    }
    return joined.toString();
  }

  private String list(List<Node> nodes) {
    return nodes.stream().map(this::text).collect(joining(", "));
  }

  private String size(Node node) {
    return node instanceof Node.Power ? text(node) : inner(node, Binding.ATOM);
  }
}
