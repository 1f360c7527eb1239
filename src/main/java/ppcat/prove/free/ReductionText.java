package ppcat.prove.free;

import java.util.ArrayList;
import java.util.List;
import ppcat.language.tree.Node;
import ppcat.prove.free.read.CircleMap;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Criterion;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.read.Variables;

/** The steps of a proof that lead from the polynomial to a test of its coefficients. */
final class ReductionText {
  private ReductionText() {}

  /** From f to a map of the circle, which may take several forms. */
  static void circle(Sentences text, List<CircleMap> maps, PolynomialTrees trees) {
    CircleMap first = maps.get(0);
    text.step(
        "Let $\\mu$ be the group of order $q + 1$ in $\\F_{q^2}$. For $x \\n"
            + "e 0$ write $x^{q-1} = %s$ with $z$ in $\\mu$%s, where $z^q = 1/z$.%s",
        power(text, first.v()),
        first.v() == 1
            ? ""
            : text.say(", which has one solution since $q + 1$ is prime to %s", first.v()),
        maps.size() == 1
            ? ""
            : text.say(
                " As $p$ varies, or some divisor in the coefficients vanishes, $f$ takes the"
                    + " following forms."));
    for (CircleMap map : maps) {
      String z = text.letter("z");
      text.step(
          "Put $Q(z) = %s$, and $P(z) = %s$, which is $Q$ conjugated and reversed. Then $f(x) -"
              + " f(0)$ is 0 where $Q(%s) = 0$, and elsewhere it is $x^{%s} Q(%s)$ up to a power of"
              + " $z$ and a factor in $\\F_q^*$; its power $q - 1$ is then $P(%s)/Q(%s)$. So $f$"
              + " permutes $\\F_{q^2}$ just when %s, $Q$ has no root in $\\mu$, and $P/Q$ permutes"
              + " $\\mu$ (%s).",
          trees.of(map.denominator(), z),
          trees.of(map.numerator(), z),
          power(text, map.k()),
          map.r(),
          power(text, map.k()),
          power(text, map.k()),
          power(text, map.k()),
          text.say("$\\gcd(%s, q - 1) = 1$", map.r())
              + (map.k() == 1 ? "" : text.say(", $\\gcd(%s, q + 1) = 1$", map.k())),
          "Park and Lee; Wang; Zieve");
    }
  }

  static void curve(Sentences text) {
    text.step(
        "Put $F(x, y) = (P(x)Q(y) - P(y)Q(x))/(x - y)$, and let $c_{ij}$ be its coefficient of $x^i"
            + " y^j$. A root $x$ of $Q$ in $\\mu$ is one of $P$ too, and then $F(x, y) = 0$ for"
            + " every $y$. So the last two conditions hold just when $F$ has no zero in $\\mu^2$"
            + " with $x \\n"
            + "e y$.");
  }

  /** Why the test of one degree settles whether the map permutes. */
  static void criterion(
      Sentences text, Criterion.Use use, ClassOfFields fields, boolean withNecessity) {
    int degree = use.map().degree();
    if (degree > 1 && withNecessity) {
      bound(text, degree);
    }
    String shapes =
        switch (Criterion.ofDegree(degree)) {
          case ONE ->
              text.say(
                  "Here $F$ is a constant, and $P/Q$ permutes $\\mu$ just when that is not 0.");
          case TWO ->
              text.say(
                  "Here $p = 2$ and $F$ has degree at most 1 in each variable. The shape in which"
                      + " no component but the diagonal is fixed is $F = \\lambda (x + y)$ with"
                      + " $\\lambda \\n"
                      + "e 0$, which gives a permutation for every $q$.");
          case THREE ->
              text.say(
                  "The shape in which no component but the diagonal is fixed is $F = \\lambda L(x,"
                      + " y) L(y, x)$, where $L = \\alpha x y + (\\beta + 1) x + \\beta y +"
                      + " \\alpha^q$, with $\\lambda$ in $\\F_q^*$ and $\\beta$ in $\\F_q$. The map"
                      + " $\\phi$ exchanges the two factors, so a zero in $\\mu^2$ is one of both,"
                      + " and of their difference $x - y$. This shape therefore gives a permutation"
                      + " for every $q$. To solve for it, take $\\lambda = c_{21}^2/c_{22} -"
                      + " 4c_{20}$ if $c_{21} \\n"
                      + "e 0$, and then $\\beta^2 + \\beta = c_{20}/\\lambda$ and $\\alpha ="
                      + " (2\\beta + 1) c_{22}/c_{21}$. Otherwise $2\\beta + 1 = 0$ or $\\alpha ="
                      + " 0$.");
          case FOUR ->
              text.say(
                  "Here $p = 2$, and there are three shapes in which no component but the diagonal"
                      + " is fixed, each with a factor $\\lambda$ in $\\F_q^*$. The first is $(x +"
                      + " y)^3$. The second is $(x + y) R(x) R(y)$, where $R = \\r"
                      + "ho x^2 + x + \\r"
                      + "ho^q$ has no root in $\\mu$. The third is the product of three factors $x"
                      + " + y + u_i (x y + k)$ that $\\phi$ takes round in a cycle, where $k ="
                      + " c_{22}/c_{33}$ lies in $\\mu$; then the three $k u_i^2/(1 + k u_i^2)$ are"
                      + " the roots of an irreducible cubic over $\\F_q$. A zero in $\\mu^2$ of one"
                      + " such factor is a zero of all, and has $x = y$. So each shape gives a"
                      + " permutation for every $q$.");
        };
    text.step("%s", (degree > 1 && !withNecessity ? phi(text) + " " : "") + shapes);
    PolynomialTrees trees = new PolynomialTrees(fields.variables().meanings());
    List<String> values = new ArrayList<>();
    List<Variables.Meaning> meanings = use.read().variables().meanings();
    for (int i = 0; i < meanings.size(); i++) {
      if (!meanings.get(i).isConjugate() && meanings.get(i).name().startsWith("c_")) {
        values.add(
            text.say(
                "$%s = %s$",
                PolynomialTrees.letter(meanings.get(i).name()), trees.of(use.images().get(i))));
      }
    }
    Node test = use.read().test();
    text.step(
        "Comparing coefficients, $F$ has %s just when this test holds: $%s$. For our $f$, %s.",
        degree == 4 ? "one of those shapes" : "that shape", test, Sentences.list(values));
  }

  private static void bound(Sentences text, int degree) {
    int e = degree - 1;
    text.step(
        "%s If $F = 0$, or $\\phi$ fixes a component on which $x$ or $y$ is constant, then $P/Q$ is"
            + " constant or $Q$ has a root in $\\mu$. Any other component has one degree $e \\le"
            + " %s$ in $x$ and in $y$, and arithmetic genus $(e - 1)^2$. If $\\phi$ fixes it, it"
            + " has at least $q + 1 - 2(e - 1)^2 q^{1/2}$ points in $\\mu^2$ (Aubry and Perret, DOI"
            + " 10.1007/BF02567835). Unless it is the diagonal, at most $2e$ of them lie on that."
            + " For %s we have $%s > %s$, and so $f$ permutes only if $\\phi$ fixes no component"
            + " but the diagonal.",
        phi(text),
        e,
        e == 1
            ? text.say("every $q$")
            : text.say("$q > %s$", Criterion.ofDegree(degree).lastSmallQ()),
        e == 1 ? "q + 1" : "q + 1 - " + 2 * (e - 1) * (e - 1) + " q^{1/2}",
        2 * e);
  }

  private static String phi(Sentences text) {
    return text.say(
        "Take $F = 0$ as a curve in the product of two projective lines. The map $\\phi(x, y) ="
            + " (x^{-q}, y^{-q})$ takes the curve to itself, and is the Frobenius map of a twist"
            + " over $\\F_q$ whose rational points are $\\mu^2$.");
  }

  private static String power(Sentences text, long exponent) {
    return text.letter("z") + (exponent == 1 ? "" : "^{" + exponent + "}");
  }
}
