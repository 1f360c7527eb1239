package ppcat.prove.fixed;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.Univariate;
import ppcat.base.Resources;
import ppcat.field.FieldId;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.fixed.curve.DirectSearch;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * Writes a script for Singular that checks theorems again. The procedures are in
 * data/certificate.txt, which says what each argument is. No text of the user's gets into it, only
 * what ppcat printed itself.
 */
public final class Certificate {
  private final ClosedCase closed;
  private final Formulas formulas;

  private Certificate(ClosedCase closed) {
    this.closed = closed;
    formulas = Formulas.inSingular(closed.field());
  }

  /** The whole script, for the settled rows' own parts. */
  public static String script(List<String> parts) {
    return Resources.text("data/certificate.txt")
        + String.join("", parts)
        + "\nconclude("
        + parts.size()
        + ");\nquit;\n";
  }

  static String of(ProvedCase proved) {
    ClosedCase closed = proved.closed();
    Certificate writer = new Certificate(closed);
    int p = closed.field().p();
    ProvedCondition claim = proved.condition();
    List<String> conjuncts =
        proved.parts().stream().map(parts -> list(parts, writer::part)).toList();
    return """

    // For q = %s^n, f(X) = %s: %s.
    theorem(%1$s, %s, "%s", %s,
      %s,
      %s,
      // The expressions that must permute, each with its set, and the condition.
      %s,
      "%s",
      // The claim again, as a period, its residues and the exceptions.
      %s, %s, %s);
    """
        .formatted(
            p,
            NodeText.of(closed.polynomial(), TextStyle.PLAIN),
            claim.text(),
            closed.field().degree(),
            new FieldSpec(p, closed.field().degree()).modulusText("x"),
            closed.denominator(),
            list(conjuncts, each -> each),
            list(
                proved.irregular().entrySet(),
                each -> "list(%s, %s)".formatted(each.getKey(), each.getValue() ? 1 : 0)),
            list(
                closed.conjuncts(),
                each ->
                    "list(\"%s\", \"%s\")"
                        .formatted(calls(each.expression(), "X"), name(each.set()))),
            condition(claim.text()),
            claim.periodic().period(),
            list(claim.periodic().residues(), String::valueOf),
            list(claim.exceptions(), String::valueOf));
  }

  /** The text of a condition on n, in Singular's words. */
  private static String condition(String text) {
    return text.replace("n is odd", "n = 1 (mod 2)")
        .replace("n is even", "n = 0 (mod 2)")
        .replaceAll("n (!?)= ([\\d, ]+) \\(mod (\\d+)\\)", "$1isAmong(n % $3, list($2))")
        .replaceAll("n in \\{(.*?)}", "isAmong(n, list($1))")
        .replaceAll("n not in \\{(.*?)}", "!isAmong(n, list($1))")
        .replace("n = ", "n == ")
        .replace("true", "1")
        .replace("false", "0");
  }

  /** A closed form as calls of the script's procedures, with this text for X. */
  private static String calls(Node node, String x) {
    if (node instanceof Node.Composition composition) {
      return calls(composition.outer(), calls(composition.inner(), x));
    }
    String operands =
        node.operands().stream().map(each -> calls(each, x)).collect(Collectors.joining(", "));
    String form =
        switch (node.nodeKind()) {
          case UNKNOWN -> x;
          case LITERAL -> ((Node.Literal) node).value().toString();
          case CONSTANT -> ((Node.Constant) node).kind().name().toLowerCase(Locale.ROOT);
          case CHAIN -> node.isChain(Node.Chain.Link.SUM) ? "sumOf(%s)" : "productOf(%s)";
          case UNARY ->
              node.isUnary(Node.Unary.Kind.NEGATION) ? "productOf(-1, %s)" : "partialPower(%s, -1)";
          case POWER ->
              ((Node.Power) node).kind() == Node.Power.Kind.PARTIAL
                  ? "partialPower(%s)"
                  : "powerOf(%s)";
          case REMAINDER -> "residueOf(%s)";
          case CONJUGATES -> ((Node.Conjugates) node).isTrace() ? "traceOf(%s)" : "normOf(%s)";
          case CALL -> ((Node.Call) node).function() == Builtin.Z ? "Z(%s)" : "dickson(%s)";
          default -> throw new AssertionError("not in closed form");
        };
    return form.formatted(operands);
  }

  private static String name(PermutedSet set) {
    return set.name().toLowerCase(Locale.ROOT);
  }

  private String part(ProvedCase.Part part) {
    Reduction reduction = part.reduction();
    return """
    list("%s", %s, %s, %s,
        // h, the map, the voids and the patches.
        %s, %s, %s, %s,
        // The factors of the curve.
        %s,
        // The small fields.
        %s)\
    """
        .formatted(
            name(reduction.set()),
            reduction.conjugation(),
            reduction.r(),
            reduction.v(),
            map(reduction.h()),
            map(part.map()),
            list(reduction.voids(), this::polynomial),
            list(
                reduction.map().patches(),
                each -> "list(%s, %s)".formatted(polynomial(each.points()), map(each.value()))),
            list(
                part.analysis().factors(),
                each ->
                    "\n      list(%s, %s)"
                        .formatted(quoted(formulas.of(each.product())), each.pointDegree())),
            list(
                part.analysis().direct().entrySet(),
                each -> field(reduction, each.getKey(), each.getValue())));
  }

  private String field(Reduction reduction, int n, DirectSearch.Finding finding) {
    int p = closed.field().p();
    boolean hasTables = new FieldSpec(p, n).size() <= FieldId.MAX_Q;
    String modulus =
        hasTables
            ? new FieldSpec(p, reduction.map().isOnCircle() ? 2 * n : n).modulusText("x")
            : "";
    Univariate repeated = finding.repeated();
    return "\n      list(%s, \"%s\", %s)"
        .formatted(
            n,
            modulus,
            repeated == null ? list(finding.witness(), String::valueOf) : polynomial(repeated));
  }

  private String map(RationalMap map) {
    return list(List.of(map.numerator(), map.denominator()), this::polynomial);
  }

  private String polynomial(Univariate f) {
    return quoted(formulas.of(f, "x"));
  }

  private static String quoted(Node polynomial) {
    return '"' + NodeText.of(polynomial, TextStyle.PLAIN) + '"';
  }

  private static <T> String list(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", ", "list(", ")"));
  }
}
