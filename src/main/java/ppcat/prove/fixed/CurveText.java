package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import ppcat.algebra.ConwayField;
import ppcat.language.tree.Node;
import ppcat.prove.Prose;
import ppcat.prove.fixed.curve.CurveFactor;
import ppcat.prove.fixed.curve.MapAnalysis;
import ppcat.prove.fixed.curve.PatchedMap;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.fixed.curve.PlaneCurve;

/** Writes the steps that settle the large fields by the curve of the rational function R. */
final class CurveText {
  private static final int MOST_TERMS_SHOWN = 40;

  private final ProofPhrases words;
  private final Prose prose;
  private final MapAnalysis analysis;
  private final PatchedMap map;
  private final ConwayField field;
  private final String g;
  private final String domain;
  private final ProvedCondition assumed;

  /** The map that must permute is named g. */
  CurveText(ProofPhrases words, ProvedCase.Part part, String g, ProvedCondition assumed) {
    this.words = words;
    this.g = g;
    this.assumed = assumed;
    prose = words.prose();
    analysis = part.analysis();
    map = part.reduction().map();
    field = map.field();
    domain = words.domain(map.isOnCircle() ? PermutedSet.CIRCLE : PermutedSet.LINE);
  }

  void write() {
    String line = prose.say(map.isOnCircle() ? "\\mu" : "\\P^1(\\F_q)");
    ProvedCondition exceptional = assumed.and(ProvedCondition.of(analysis.exceptional()));
    if (analysis.factors().isEmpty()) {
      prose.step(
          "Having degree one, $R$ permutes $%s$%s.%s",
          line,
          map.isOnCircle() ? prose.say(", since $R(z)^q = 1/R(z)$ there") : "",
          fromRToG(exceptional));
      return;
    }
    curve();
    analysis.factors().forEach(this::factor);
    if (!exceptional.isEmpty()) {
      prose.step(
          "So %s. Then $R$ is exceptional, and permutes $%s$ (Lenstra; see Guralnick, Tucker and"
              + " Zieve, arXiv:math/0511276).%s",
          exceptional.equals(assumed)
              ? prose.say("$\\phi$ fixes no component, for %s", words.any(assumed))
              : prose.say(
                  "$\\phi$ fixes no component %s", words.when(analysis.exceptional(), assumed)),
          line,
          fromRToG(exceptional));
    }
    if (!exceptional.equals(assumed)) {
      bound();
    }
  }

  private String fromRToG(ProvedCondition exceptional) {
    if (map.patches().isEmpty()) {
      return prose.say(
          " %s $%s$ permutes $%s$.",
          map.isOnCircle() ? "So then" : prose.say("As $R$ fixes $\\infty$,"), g, domain);
    }
    return prose.say(
        " In that case $%s$ permutes $%s$ just when its values at the excepted points are the"
            + " elements of $%2$s$ that it takes nowhere else, which are the finite values of its"
            + " formula at those points%s. Comparing them shows that this is so %s.",
        g,
        domain,
        map.isOnCircle() ? "" : prose.say(" and at $\\infty$"),
        words.when(analysis.permutes(), exceptional));
  }

  private void curve() {
    prose.step(
        "Let $C$ be the curve in $\\P^1 \\times \\P^1$ whose equation is the numerator of $(R(x) -"
            + " R(y))/(x - y)$. As $R$ is separable, $C$ does not contain the diagonal. %s%s",
        prose.say(
            map.isOnCircle()
                ? "Comparing coefficients shows that $R$ commutes with $z \\mapsto z^{-q}$, so"
                    + " $\\phi(x, y) = (x^{-q}, y^{-q})$ maps $C$ to itself. A map of degree one"
                    + " from $\\mu$ onto $\\P^1(\\F_q)$ turns $\\phi$ into the Frobenius map of a"
                    + " twist of $C$ over $\\F_q$. The fixed points of $\\phi$ are those in $\\mu"
                    + " \\times \\mu$."
                : "Let $\\phi(x, y) = (x^q, y^q)$ be its Frobenius map."),
        analysis.factors().stream().anyMatch(each -> each.degree() > 1 || each.count() > 1)
            ? prose.say(" Write $\\mathrm{Z}(m)$ for the root of the Conway polynomial of $\\F_m$.")
            : "");
  }

  private void factor(CurveFactor factor) {
    Optional<Node> component =
        factor.count() == 1 ? Optional.empty() : factor.inItsLeastField().flatMap(CurveText::brief);
    String base = words.field(field, field.degree());
    String larger = words.field(field, field.degree() * factor.count());
    String splitting;
    if (component.isPresent()) {
      splitting =
          prose.say(
              "the product of the %s conjugates over $%s$ of $%s$, which lie over $%s$ and have",
              factor.count(), base, component.get(), larger);
    } else {
      splitting =
          brief(factor.product())
                  .map(formula -> prose.say("$%s$", formula))
                  .orElse(
                      prose.say("a long polynomial over $%s$, given in ppcat's certificate", base))
              + (factor.count() == 1
                  ? ". It has"
                  : prose.say(
                      ". Over $%s$ it is the product of %s conjugate polynomials of",
                      larger, factor.count()));
    }
    int index = analysis.factors().indexOf(factor);
    prose.step(
        "%s is %s bidegree $(%s, %3$s)$. %s Comparing coefficients shows that $\\phi$ fixes %s %s.",
        analysis.factors().size() == 1
            ? prose.say("The equation of $C$")
            : prose.say(
                "Of the %2$s factors of the equation of $C$, number %1$s",
                index + 1, analysis.factors().size()),
        splitting,
        factor.degree(),
        irreducibility(factor),
        factor.count() == 1 ? "this component" : "these components",
        words.when(factor.fixed(), assumed));
  }

  /** A curve's formula; empty if it is too long for the text. */
  private static Optional<Node> brief(PlaneCurve curve) {
    return Optional.of(Formulas.inTheLanguage((ConwayField) curve.packed().field()).of(curve))
        .filter(formula -> formula.operands().size() <= MOST_TERMS_SHOWN);
  }

  private String irreducibility(CurveFactor factor) {
    String claim = factor.count() == 1 ? "It" : "Each";
    List<CurveFactor.Fibre> fibres = factor.fibres();
    if (factor.degree() == 1) {
      return prose.say(
          "%s is absolutely irreducible, since $C$ contains no line on which $x$ or $y$ is"
              + " constant.",
          claim);
    } else if (!factor.isByPatterns()) {
      return prose.say(
          "%s is absolutely irreducible: %s passes through a simple point of $C$ over $%s$ with $x"
              + " = %s$, and by linear algebra no nonzero polynomial of lower degree in both"
              + " variables vanishes on the power series of that branch.",
          claim,
          factor.count() == 1 ? "it" : "one",
          words.field(field, factor.pointDegree()),
          at(fibres.get(0)));
    }
    return prose.say(
        "Over $%s$ its fibres have distinct irreducible factors, of the degrees %s. No proper"
            + " partial sum is common to all of these, so it is irreducible over that field. A"
            + " linear factor gives a simple rational point, so it is absolutely irreducible.",
        words.field(field, factor.pointDegree()),
        Prose.list(
            fibres.stream()
                .map(
                    each ->
                        prose.say(
                            "$%s$ at $x = %s$",
                            each.degrees().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(" + ")),
                            at(each)))
                .toList()));
  }

  private static Node at(CurveFactor.Fibre fibre) {
    return Formulas.inTheLanguage(fibre.field()).element().apply(fibre.x());
  }

  /** Puts in each degree that settles some n which the lower ones do not. */
  private void bound() {
    int s = map.patchedPoints();
    StringBuilder cases = new StringBuilder();
    ProvedCondition left = assumed;
    for (int e : analysis.componentDegrees().stream().distinct().toList()) {
      ProvedCondition fixed =
          ProvedCondition.of(
              analysis.factors().stream()
                  .filter(each -> each.degree() == e)
                  .map(CurveFactor::fixed)
                  .reduce(Periodic.NEVER, Periodic::or));
      int first = MapAnalysis.firstWithACollision(field.p(), e, s);
      if (!left.and(fixed).isEmpty()) {
        List<String> conditions = new ArrayList<>();
        if (!assumed.and(fixed).equals(assumed)) {
          conditions.add(words.condition(fixed));
        }
        if (first > 1) {
          conditions.add(prose.say("$n \\ge %s$", first));
        }
        cases.append(
            prose.say(
                " For $e = %s$ we have $q + 1%s > %s$%s, so $%s$ does not permute $%s$%s.",
                e,
                e == 1 ? "" : " - " + 2 * (e - 1) * (e - 1) + "q^{1/2}",
                MapAnalysis.uselessPoints(e, s),
                first > 1 ? prose.say(" once $n \\ge %s$", first) : "",
                g,
                domain,
                conditions.isEmpty() ? "" : " if " + String.join(" and ", conditions)));
      }
      left = left.and(fixed.not());
    }
    prose.step(
        "A component of bidegree $(e, e)$ has arithmetic genus $(e - 1)^2$. If $\\phi$ fixes it, it"
            + " has at least $q + 1 - 2(e - 1)^2 q^{1/2}$ fixed points (Aubry and Perret, DOI"
            + " 10.1007/BF02567835). At most $2e$ of them lie on the diagonal%s. Any other gives"
            + " two points of $%s$ at which $%s$ has the same value.%s",
        s > 0
            ? prose.say(
                ", and at most $%se$ have a coordinate that is $\\infty$ or belongs to one of the"
                    + " excepted points, of which there are at most %s",
                MapAnalysis.uselessPoints(1, s) - 2, s)
            : map.isOnCircle()
                ? ""
                : prose.say(
                    ", which includes any with a coordinate $\\infty$, as $R$ is a polynomial"),
        domain,
        g,
        cases);
  }
}
