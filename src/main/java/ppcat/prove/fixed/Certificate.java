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
      // The claim: the period, the residues and the exceptions.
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
            claim.periodic().period(),
            list(claim.periodic().residues(), String::valueOf),
            list(claim.exceptions(), String::valueOf));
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
            reduction.set().name().toLowerCase(Locale.ROOT),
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
    return "\n      list(%s, \"%s\", %s)"
        .formatted(n, modulus, list(finding.witness(), String::valueOf));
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
