package ppcat.prove.fixed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Factoring;
import ppcat.algebra.Univariate;
import ppcat.prove.Prose;
import ppcat.prove.fixed.curve.DirectSearch.Finding;
import ppcat.prove.fixed.curve.DirectSearch.Verdict;
import ppcat.prove.fixed.curve.MapAnalysis;
import ppcat.prove.fixed.curve.PatchedMap;
import ppcat.prove.fixed.curve.Periodic;

/**
 * Writes the steps for one expression and one class of n. In them G is the map that must permute
 * the circle or the line, and R is the separable rational function that gives it at most points.
 */
final class PartText {
  private final ProofPhrases words;
  private final Prose prose;
  private final ProvedCase.Part part;
  private final Reduction reduction;
  private final PatchedMap map;
  private final ConwayField field;
  private final Formulas formulas;
  private final String name;

  /** The name of G, which may be the expression itself, and of the set that it must permute. */
  private final String g;

  private final String domain;

  /** The n that the steps so far have not settled. */
  private ProvedCondition assumed;

  PartText(ProofPhrases words, ProvedCase.Part part, String name, ProvedCondition assumed) {
    this.words = words;
    this.part = part;
    this.name = name;
    this.assumed = assumed;
    prose = words.prose();
    reduction = part.reduction();
    map = reduction.map();
    field = map.field();
    formulas = Formulas.inTheLanguage(field);
    g = reduction.set() == PermutedSet.PLANE || reduction.v() > 1 ? "G" : name;
    domain = words.domain(map.isOnCircle() ? PermutedSet.CIRCLE : PermutedSet.LINE);
  }

  /** A part that is alone in its proof leaves the conclusion to that. */
  void write(boolean isAlone) {
    ProvedCondition own = ProvedCondition.of(Reduction.classOf(field, reduction.conjugation()));
    ProvedCondition mine = assumed.and(own);
    boolean isACase = !mine.equals(assumed);
    if (mine.isEmpty()) {
      return;
    } else if (isACase) {
      prose.step("Take the case that %s.", words.condition(own));
    }
    assumed = mine;
    if (reduction.set() == PermutedSet.PLANE) {
      toTheCircle();
    } else if (reduction.v() > 1) {
      prose.step(
          "Put $G(z) = %s(%s)$. As %s is prime to $q + 1$, $%1$s$ permutes $\\mu$ if and only if"
              + " $G$ does.",
          name, Formulas.power("z", reduction.v()), reduction.v());
    }
    obstacles();
    if (!assumed.isEmpty()) {
      rationalFunction();
      largeFields();
      smallFields();
    }
    if (!isAlone) {
      ProvedCondition open = ProvedCondition.among(found(Verdict.UNKNOWN, any -> true));
      prose.step(
          "So%s $%s$ permutes $%s$ %s.",
          (isACase ? " in this case" : "")
              + (open.isEmpty() ? "" : ", unless " + words.condition(open) + ","),
          name,
          words.domain(reduction.set()),
          words.when(part.condition(), mine.and(open.not())));
    }
  }

  private void toTheCircle() {
    long r = reduction.r();
    List<Univariate> special =
        Stream.concat(reduction.voids().stream(), patched().stream()).toList();
    prose.step(
        "For $X \\ne 0$ write $X^{q-1} = %s$ with $z$ in $\\mu$%s."
            + " Then %s, where $h(z) = %s$%s. By the"
            + " criterion, $%s$ permutes $\\F_{q^2}$ if and only if %s$h$ has no root in $\\mu$%s"
            + " and $G(z) = %sh(z)^{q-1}$ permutes $\\mu$.",
        Formulas.power("z", reduction.v()),
        reduction.v() == 1 ? "" : prose.say(", as %s is prime to $q + 1$", reduction.v()),
        prose.say(
            reduction.hasConstantTerm()
                ? "$%1$s(X) = %1$s(0) + %2$sh(z)$"
                : "$%1$s(0) = 0$ and $%1$s(X) = %2$sh(z)$",
            name,
            factor("X", r)),
        formulas.of(reduction.h(), "z"),
        special.isEmpty() ? "" : ", except perhaps at the roots of " + polynomials(special),
        name,
        Math.abs(r) == 1 ? "" : prose.say("$\\gcd(%s, q - 1) = 1$, ", r),
        Math.abs(r) == 1 ? "" : ",",
        factor("z", r * reduction.v()));
    if (r == 0) {
      narrow(prose.say("The gcd is not 1, since $q > 2$."), Periodic.NEVER);
    } else if (Math.abs(r) > 1) {
      narrow(
          prose.say(
              "The powers of %s mod %s show that the gcd is 1 %s.",
              field.p(), Math.abs(r), words.when(reduction.coprime(), assumed)),
          reduction.coprime());
    }
  }

  /** A power as the first factor of a product, unless it is 1. */
  private String factor(String variable, long exponent) {
    return exponent == 0 ? "" : prose.say("%s\\,", Formulas.power(variable, exponent));
  }

  /** The points at which h is 0, or at which the expression has no value. */
  private void obstacles() {
    boolean isPlane = reduction.set() == PermutedSet.PLANE;
    List<Univariate> points = new ArrayList<>(reduction.voids());
    if (isPlane && !reduction.h().isZero()) {
      Factoring.irreducibles(reduction.h().numerator()).stream()
          .filter(each -> !points.contains(each) && !patched().contains(each) && each.get(0) != 0)
          .forEach(points::add);
    }
    String method =
        reduction.voids().isEmpty() && patched().isEmpty()
            ? "Factoring shows"
            : prose.say("Factoring, and evaluating $%s$ at the excepted points, shows", name);
    if (assumed.isEmpty()) {
      return;
    } else if (points.isEmpty()) {
      if (isPlane && !reduction.h().isZero()) {
        prose.step("%s that $h$ has no root in $\\mu$.", method);
      }
      return;
    }
    Periodic met = reduction.meeting(points);
    narrow(
        prose.say(
            "%s those of %s, which %s irreducible over $%s$. %s",
            isPlane
                ? prose.say(
                    "%s that the roots of $h$ in $\\mu$ %s",
                    method, reduction.h().isZero() ? "include" : "are")
                : prose.say(
                    "The points at which $%s$ has no value are the roots in $%s$ among", g, domain),
            polynomials(points),
            points.size() == 1 ? "is" : "are",
            words.field(field, field.degree()),
            whereRootsLie(points, met)),
        met.not());
  }

  /** Adds a step that leaves only some n with a chance. */
  private void narrow(String step, Periodic left) {
    ProvedCondition rest = assumed.and(ProvedCondition.of(left));
    String consequence =
        rest.isEmpty()
            ? prose.say(" So $%s$ does not permute.", name)
            : prose.say(
                " So $%s$ does not permute unless %s, which we assume for now.",
                name, words.condition(ProvedCondition.of(left)));
    prose.step("%s%s", step, rest.equals(assumed) ? "" : consequence);
    assumed = rest;
  }

  private String whereRootsLie(List<Univariate> irreducibles, Periodic inside) {
    BigInteger period =
        irreducibles.stream()
            .map(each -> BigInteger.valueOf((long) each.degree() * field.degree()))
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    return prose.say(
        "All the roots lie in $%s$, so their $q$-th powers %s. Computing those shows that %s.",
        words.field(field, period),
        period.equals(BigInteger.ONE)
            ? prose.say("do not depend on $n$")
            : prose.say("depend only on $n$ mod %s", period),
        assumed.and(ProvedCondition.of(inside)).isEmpty()
            ? prose.say("no root lies in $%s$ for %s", domain, words.any(assumed))
            : prose.say("a root lies in $%s$ %s", domain, words.when(inside, assumed)));
  }

  private void rationalFunction() {
    int stretch = Math.max(1, map.map().degree() / Math.max(1, part.map().degree()));
    long conjugation = BigInteger.valueOf(field.p()).pow(reduction.conjugation()).longValue();
    prose.step(
        "On $%s$ we have $z^q = %s$%s. So there $%s(z) = R(%s)$%s, where $R(z) = %s$ has degree"
            + " %s.%s",
        domain,
        map.isOnCircle() ? "1/z" : "z",
        field.degree() == 1
            ? ""
            : prose.say(
                ", and each $c$ in $%s$ has $c^q = %s$",
                words.field(field, field.degree()), Formulas.power("c", conjugation)),
        g,
        Formulas.power("z", stretch),
        patched().isEmpty() ? "" : " except perhaps at the roots of " + polynomials(patched()),
        formulas.of(part.map(), "z"),
        Math.max(0, part.map().degree()),
        stretch == 1
            ? ""
            : prose.say(
                " The map $z \\mapsto %s$ permutes $%s$.", Formulas.power("z", stretch), domain));
    for (PatchedMap.Patch patch : map.patches()) {
      prose.step(
          "Evaluating $%s$ gives $%s(z) = %s$ at each root of $%s$ in $%s$. %s",
          name,
          g,
          formulas.of(patch.value(), "z"),
          formulas.of(patch.points(), "z"),
          domain,
          whereRootsLie(List.of(patch.points()), patch.present()));
    }
  }

  private void largeFields() {
    MapAnalysis.Kind kind = part.analysis().kind();
    int s = map.patchedPoints();
    int d = Math.max(0, part.map().degree());
    int first = MapAnalysis.firstWithTooFewValues(field.p(), d, s);
    if (kind == MapAnalysis.Kind.CURVE) {
      new CurveText(words, part, g, assumed).write();
    } else if (kind == MapAnalysis.Kind.LEAVES_THE_CIRCLE) {
      prose.step(
          "By the same rules $R(z)^{q+1}$ is a rational function of degree at most %s on $\\mu$,"
              + " and computing it shows that it is not 1. So $%s$ takes at most %s points of"
              + " $\\mu$ into $\\mu$, and does not permute it for $n \\ge %s$.",
          2 * d, g, 2 * d + s, first);
    } else if (s > 0) {
      prose.step(
          "So $%s$ is constant at all points of $%s$ but at most %s, and does not permute it for $n"
              + " \\ge %s$.",
          g, domain, s, first);
    } else {
      prose.step("So $%s$ is constant, and does not permute $%s$.", g, domain);
      assumed = ProvedCondition.among(List.of());
    }
  }

  private void smallFields() {
    if (left().isEmpty()) {
      return;
    }
    String collision = prose.say("two points at which $%s$ has the same value", g);
    List<String> sentences =
        List.of(
            report(
                found(Verdict.PERMUTES, any -> true),
                prose.say("went through all of $%s$, and found that $%s$ permutes it", domain, g)),
            report(found(Verdict.FAILS, each -> each.witness().size() == 2), "found " + collision),
            report(
                found(Verdict.FAILS, each -> each.witness().size() == 1),
                prose.say("found a point that $%s$ takes out of $%s$", g, domain)),
            report(
                found(Verdict.FAILS, each -> each.witness().isEmpty()),
                "tried a sample, and found " + collision),
            report(found(Verdict.UNKNOWN, any -> true), "tried a sample, which settled nothing"));
    prose.step(
        "That leaves %s.%s%s",
        words.among(left()),
        String.join("", sentences),
        found(Verdict.FAILS, any -> true).isEmpty()
            ? ""
            : " The witnesses are in ppcat's certificate.");
  }

  private String report(List<Integer> fields, String deed) {
    boolean areAll = fields.equals(left());
    return fields.isEmpty()
        ? ""
        : " %s a computer %s.".formatted(areAll ? "There" : "For " + words.among(fields), deed);
  }

  /** The n that were decided directly. */
  private List<Integer> left() {
    return part.analysis().direct().keySet().stream().filter(assumed::holds).toList();
  }

  private List<Integer> found(Verdict verdict, Predicate<Finding> test) {
    return part.analysis().direct().entrySet().stream()
        .filter(each -> each.getValue().verdict() == verdict && test.test(each.getValue()))
        .map(Map.Entry::getKey)
        .filter(assumed::holds)
        .toList();
  }

  private List<Univariate> patched() {
    return map.patches().stream().map(PatchedMap.Patch::points).toList();
  }

  private String polynomials(List<Univariate> all) {
    return Prose.list(all.stream().map(each -> prose.say("$%s$", formulas.of(each, "z"))).toList());
  }
}
