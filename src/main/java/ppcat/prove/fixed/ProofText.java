package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.language.Typesetting;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.fixed.curve.CurveFactor;
import ppcat.prove.fixed.curve.DirectSearch;
import ppcat.prove.fixed.curve.MapAnalysis;
import ppcat.prove.fixed.curve.PatchedMap;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * Writes a theorem and its proof. Each sentence is written once, with its mathematics between
 * dollar signs, and with only such LaTeX as reads well when the signs and backslashes are left out.
 */
final class ProofText {
  private static final int WIDTH = 96;
  private static final int MOST_TERMS_SHOWN = 14;

  private final ProvedCase proved;
  private final ClosedCase closed;
  private final TextStyle style;
  private final Formulas formulas;
  private final List<String> steps = new ArrayList<>();
  private boolean hasDefinedTheCurve;

  private ProofText(ProvedCase proved, TextStyle style) {
    this.proved = proved;
    this.style = style;
    closed = proved.closed();
    formulas = Formulas.inTheLanguage(closed.field());
  }

  static String of(ProvedCase proved, TextStyle style) {
    return new ProofText(proved, style).write();
  }

  private String write() {
    if (!closed.meaning().equals(Periodic.ALWAYS)) {
      step(
          "%s polynomial has a meaning, with a value for each coefficient and a residue for each"
              + " fraction, %s. Any other $n$ counts as not permuting.",
          closed.irregular().isEmpty()
              ? "The"
              : say(
                  "Set $%s$ aside. The",
                  condition(ProvedCondition.list(List.copyOf(closed.irregular())))),
          when(closed.meaning()));
    }
    for (int i = 0; i < proved.parts().size(); i++) {
      for (ProvedCase.Part part : proved.parts().get(i)) {
        reduction(closed.conjuncts().get(i), part);
        analysis(part);
      }
    }
    proved
        .irregular()
        .forEach(
            (n, holds) ->
                step(
                    "For $n = %s$ an exponent is too small for these steps. Decided directly, the"
                        + " claim %s there.",
                    n, holds ? "holds" : "fails"));
    String remark =
        proved
                .mainPart()
                .filter(part -> part.map().degree() > 1)
                .map(ProvedCase.Part::isPower)
                .orElse(false)
            ? say(
                "Remark. $G$ is a power map up to maps of degree one, so this result is probably"
                    + " known; see Zieve, arXiv:1310.0776.")
            : "";
    if (style == TextStyle.LATEX) {
      return "\\begin{theorem}\n%s\n\\end{theorem}\n\\begin{proof}\n%s\n\\end{proof}\n%s"
          .formatted(theorem(), String.join("\n\n", steps), remark.isEmpty() ? "" : remark + "\n");
    }
    StringBuilder text = new StringBuilder("Theorem. " + theorem() + "\n\nProof.\n");
    for (int i = 0; i < steps.size(); i++) {
      text.append(wrapped("%d. %s".formatted(i + 1, steps.get(i)), "   "));
    }
    return text + (remark.isEmpty() ? "" : "\n" + wrapped(remark, ""));
  }

  private String theorem() {
    String claims =
        closed.conjuncts().stream()
            .map(each -> say("$%s$ permutes $%s$", name(each), domain(each.set())))
            .collect(Collectors.joining(" and "));
    String unsettled =
        proved.unsettled().isEmpty()
            ? ""
            : say(
                " This leaves open the case $%s$.",
                condition(ProvedCondition.list(proved.unsettled())));
    return say(
        "Let $q = %s^n$ and $f(X) = %s$.\nThen %s %s.%s",
        closed.field().p(), closed.polynomial(), claims, when(proved.condition()), unsettled);
  }

  private void reduction(ClosedCase.Conjunct conjunct, ProvedCase.Part part) {
    Reduction reduction = part.reduction();
    long r = reduction.r();
    Periodic own = Reduction.classOf(closed.field(), reduction.conjugation());
    String opening =
        conjunct.reductions().size() > 1
            ? say("Let $%s$. ", condition(ProvedCondition.of(own).text()))
            : "";
    Node z = Formulas.power("z", reduction.v());
    if (reduction.set() == PermutedSet.PLANE) {
      step(
          "%sFor a nonzero $X$ write $X^{q-1} = %s$, with $z$ in the group $\\mu$ of order $q + 1$."
              + " Then $%s = %s%s h(z)$, where $h = %s$. This permutes just when $\\gcd(%s, q - 1)"
              + " = 1$, $h$ has no root in $\\mu$, and $G = %s h^{q-1}$ permutes $\\mu$.",
          opening,
          z,
          name(conjunct),
          reduction.hasConstantTerm() ? "c + " : "",
          Formulas.power("X", r),
          formulas.of(reduction.h(), "z"),
          r,
          Formulas.power("z", r * reduction.v()));
      step(
          "The gcd is 1 %s, and $h$ has a root in $\\mu$ %s.",
          when(reduction.coprime()), when(reduction.meeting(reduction.roots())));
    } else {
      step(
          "%sOn $%s$ write $X = %s$, and let $G$ be $%s$ as a rational function of $z$.",
          opening, domain(reduction.set()), z, name(conjunct));
    }
    if (!reduction.voids().isEmpty()) {
      step(
          "A divisor vanishes at a point where that rules a permutation out %s.",
          when(reduction.meeting(reduction.voids())));
    }
    for (PatchedMap.Patch patch : reduction.map().patches()) {
      step(
          "A divisor vanishes where $%s = 0$, which has its roots in the domain %s. There the value"
              + " is $%s$, in place of $G$.",
          formulas.of(patch.points(), "z"), when(patch.present()), formulas.of(patch.value(), "z"));
    }
  }

  private void analysis(ProvedCase.Part part) {
    MapAnalysis analysis = part.analysis();
    RationalMap map = part.map();
    if (analysis.kind() == MapAnalysis.Kind.NOT_NEEDED) {
      step("That leaves no $n$.");
      return;
    }
    String stripped =
        map.equals(part.reduction().map().map())
            ? ""
            : say(", and with $z$ for $z^{%s}$ as often as possible", closed.field().p());
    step(
        "In lowest terms%s, $G = %s$, of degree %s.",
        stripped, formulas.of(map, "z"), Math.max(0, map.degree()));
    if (analysis.kind() == MapAnalysis.Kind.CONSTANT) {
      step("A constant does not permute.");
    } else if (analysis.kind() == MapAnalysis.Kind.LEAVES_THE_CIRCLE) {
      step(
          "$G^{q+1}$ is not 1, so $G$ takes at most %s points of $\\mu$ into $\\mu$.",
          2 * map.degree());
    } else {
      curve(part);
    }
    List<Integer> fields = List.copyOf(analysis.direct().keySet());
    List<Integer> permuting =
        fields.stream().filter(n -> part.verdict(n) == DirectSearch.Verdict.PERMUTES).toList();
    if (!fields.isEmpty()) {
      step(
          "That leaves $%s$. Going through the points shows a permutation %s.",
          condition(ProvedCondition.list(fields)),
          permuting.isEmpty()
              ? "for none of these"
              : say("just for $%s$", condition(ProvedCondition.list(permuting))));
    }
  }

  private void curve(ProvedCase.Part part) {
    MapAnalysis analysis = part.analysis();
    PatchedMap map = part.reduction().map();
    if (!analysis.factors().isEmpty() && !hasDefinedTheCurve) {
      hasDefinedTheCurve = true;
      step(
          "The collisions of $G$ are the points of the curve $(G(x) - G(y))/(x - y) = 0$ that lie"
              + " off the diagonal and are fixed by $\\phi$, which raises to the power $q$%s.",
          map.isOnCircle() ? " and inverts" : "");
    }
    for (CurveFactor factor : analysis.factors()) {
      Node product = formulas.of(factor.product());
      int terms = product.operands().size();
      step(
          "The curve has %s. It is %s of degree %s in each variable, as %s shows, and $\\phi$ fixes"
              + " %s %s.",
          terms > MOST_TERMS_SHOWN
              ? "a factor with " + terms + " terms"
              : say("the factor $%s$", product),
          factor.count() == 1
              ? "absolutely irreducible"
              : "the product of " + factor.count() + " conjugate components",
          factor.degree(),
          factor.isByPatterns() ? "the factoring of its fibres" : "the expansion of a branch",
          factor.count() == 1 ? "it" : "them",
          when(factor.fixed()));
    }
    if (!analysis.exceptional().isEmpty()) {
      step(
          analysis.factors().isEmpty()
              ? "A map of degree one permutes. Of the $n$ that are left, that is so %s."
              : "If $\\phi$ fixes no component, $G$ permutes (Lenstra; see Guralnick, Tucker and"
                  + " Zieve, arXiv:math/0511276). Of the $n$ that are left, that is so %s.",
          when(analysis.exceptional()));
    }
    if (!analysis.exceptional().isEmpty()
        && (!map.patches().isEmpty() || !analysis.exceptional().equals(analysis.permutes()))) {
      step(
          "Of those, the values where a divisor vanishes fill the gaps that $G$ leaves %s.",
          when(analysis.permutes()));
    }
    if (analysis.factors().stream().anyMatch(factor -> !factor.fixed().isEmpty())) {
      step(
          "A fixed component of degree $e$ has at least $q + 1 - 2(e - 1)^2 q^{1/2}$ fixed points"
              + " (Aubry and Perret, DOI 10.1007/BF02567835). Once that exceeds $%se$, one of them"
              + " is a collision.",
          MapAnalysis.uselessPoints(1, map.patchedPoints()));
    }
  }

  @SuppressWarnings("ReferenceEquality") // See Node.
  private Object name(ClosedCase.Conjunct conjunct) {
    return conjunct.expression() == closed.polynomial() ? "f" : conjunct.expression();
  }

  private String domain(PermutedSet set) {
    String field = style == TextStyle.LATEX ? "\\mathbb{F}" : "F";
    return switch (set) {
      case PLANE -> field + "_{q^2}";
      case LINE -> field + "_q";
      case CIRCLE -> say("\\mu_{q+1}");
    };
  }

  private String when(Periodic set) {
    return when(ProvedCondition.of(set));
  }

  private String when(ProvedCondition set) {
    if (set.periodic().period() == 1 && set.exceptions().isEmpty()) {
      return say(set.periodic().isEmpty() ? "for no $n$" : "for every $n$");
    }
    return say("if and only if $%s$", condition(set.text()));
  }

  private String condition(String text) {
    return style == TextStyle.LATEX ? Typesetting.latex(text).orElseThrow() : text;
  }

  private void step(String form, Object... arguments) {
    steps.add(say(form, arguments));
  }

  /** An argument that is a tree is printed in the style. */
  private String say(String form, Object... arguments) {
    String shown = style == TextStyle.LATEX ? form : form.replace("$", "").replace("\\", "");
    return shown.formatted(
        Stream.of(arguments)
            .map(each -> each instanceof Node node ? NodeText.of(node, style) : each)
            .toArray());
  }

  private static String wrapped(String paragraph, String indent) {
    String lines = paragraph.replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n");
    return lines.strip().replace("\n", "\n" + indent) + "\n";
  }
}
