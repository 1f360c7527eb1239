package ppcat.prove.free;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Relation;
import ppcat.prove.Prose;
import ppcat.prove.free.read.CircleMap;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Criterion;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.read.Variables;

/** The steps of a proof that lead from the polynomial to a test of its coefficients. */
final class ReductionText {
  private ReductionText() {}

  /** Writes the step from f to a map of the circle, which may take several forms. */
  static void circle(Sentences text, List<CircleMap> maps, PolynomialTrees trees) {
    long v = maps.get(0).v();
    text.step(
        "We reduce to the group $\\mu$ of the $(q + 1)$-th roots of unity in $\\F_{q^2}$, by the"
            + " criterion of %s. For $x \\n"
            + "e 0$ write $x^{q-1} = %s$ with $z$ in $\\mu$, so that $z^q = 1/z$.%s%s",
        Prose.SOURCES_OF_THE_REDUCTION,
        power(text, "z", v),
        v == 1 ? "" : text.say(" There is just one such $z$, since $q + 1$ is prime to %s.", v),
        maps.size() == 1
            ? ""
            : text.say(" According to the coefficients, $f$ takes one of these forms."));
    maps.forEach(map -> form(text, map, trees));
  }

  private static void form(Sentences text, CircleMap map, PolynomialTrees trees) {
    String z = power(text, "z", map.k());
    List<String> conditions = new ArrayList<>();
    if (Math.abs(map.r()) != 1) {
      conditions.add(text.say("$\\gcd(%s, q - 1) = 1$", Math.abs(map.r())));
    }
    if (map.k() != 1) {
      conditions.add(text.say("$\\gcd(%s, q + 1) = 1$", map.k()));
    }
    conditions.add(text.say("$Q$ has no root in $\\mu$"));
    conditions.add(text.say("$P/Q$ permutes $\\mu$"));
    text.step(
        "Put $Q(z) = %1$s$ and $P(z) = %2$s$, so that $P(z) = %3$s\\,Q(z)^q$ on $\\mu$. Then $%4$s$"
            + " is 0 where $Q(%5$s) = 0$. Elsewhere it is $%6$s\\,Q(%5$s)$, up to a power of $z$"
            + " and a factor in $\\F_q^*$, and its $(q - 1)$-th power is $P(%5$s)/Q(%5$s)$. So $f$"
            + " permutes $\\F_{q^2}$ just when %7$s.",
        trees.of(map.denominator(), text.letter("z")),
        trees.of(map.numerator(), text.letter("z")),
        power(text, "z", map.degree()),
        text.say(map.hasConstantTerm() ? "f(%1$s) - f(0)" : "f(%s)", text.letter("x")),
        z,
        power(text, "x", map.r()),
        Prose.list(conditions));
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
                  "If $\\phi$ fixes no component but the diagonal, $F$ is reducible, and has two"
                      + " factors of bidegree $(1, 1)$. Each is the diagonal, a pair of lines, or"
                      + " the graph of an automorphism of $P/Q$ of order 3, so exchanging $x$ and"
                      + " $y$ exchanges them. So $F = \\lambda L(x, y) L(y,"
                      + " x)$, where $L = \\alpha x y + (\\beta + 1) x + \\beta y + \\alpha^q$ may"
                      + " be reducible, with $\\lambda$ in $\\F_q^*$ and $\\beta$ in $\\F_q$. Then"
                      + " $\\phi$ exchanges the two factors, so a zero in $\\mu^2$ is one of both,"
                      + " and of their difference $x - y$. This shape therefore gives a permutation"
                      + " for every $q$. If $c_{21} \\n"
                      + "e 0$ it needs $\\lambda = c_{21}^2/c_{22} - 4c_{20}$, $\\beta^2 + \\beta ="
                      + " c_{20}/\\lambda$ and $\\alpha = (2\\beta + 1) c_{22}/c_{21}$, and"
                      + " otherwise $2\\beta + 1 = 0$ or $\\alpha = 0$.");
          case FOUR ->
              text.say(
                  "Here $p = 2$. Let $R$ be the gcd of $P$ and $Q$ as forms, which must have no"
                      + " root in $\\mu$. In lowest terms $P/Q$ has degree 1, or is a square or a"
                      + " fourth power of such a map, or has three involutions. So, up to a factor"
                      + " in $\\F_q^*$, no component but the diagonal is fixed just when $F$ has"
                      + " one of four shapes. They are $(x + y)^3$; $(x + y) R(x) R(y)$ with a"
                      + " quadratic $R$; $R(x) R(y)$ with a cubic $R$; and a product of three"
                      + " factors $x + y + u_i (x y + k)$, with $k = c_{22}/c_{33}$ in $\\mu$, that"
                      + " $\\phi$ takes round in a cycle. In the last, the $k u_i^2/(1 + k u_i^2)$"
                      + " are the roots of an irreducible cubic over $\\F_q$, and a zero in"
                      + " $\\mu^2$ of one factor is a zero of all. So in each shape a zero in"
                      + " $\\mu^2$ has $x = y$, and it gives a permutation for every $q$.");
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
    List<List<Node>> alternatives = alternatives(test);
    text.step(
        "For our $f$, %s. Comparing coefficients shows that $F$ %s just when it passes the test"
            + " that %s",
        Prose.list(values),
        degree == 4 ? "has one of those shapes" : degree == 1 ? "is not 0" : "has that shape",
        alternatives.size() == 1 ? text.say("$%s$.", test) : text.oneOf(alternatives));
  }

  /** A criterion's test as a union of conjunctions. Each of its choices goes by an equation. */
  private static List<List<Node>> alternatives(Node test) {
    if (test instanceof Node.Choice choice && choice.test() instanceof Node.Comparison asked) {
      Relation opposite = Relation.equalIf(asked.relation() == Relation.UNEQUAL);
      Node otherwise = Nodes.comparison(opposite, asked.left(), asked.right());
      return Stream.concat(
              conjunctions(List.of(asked, choice.yes())).stream(),
              conjunctions(List.of(otherwise, choice.no())).stream())
          .toList();
    } else if (test.isChain(Link.OR)) {
      return test.operands().stream().flatMap(each -> alternatives(each).stream()).toList();
    }
    return test.isChain(Link.AND) ? conjunctions(test.operands()) : List.of(List.of(test));
  }

  private static List<List<Node>> conjunctions(List<Node> tests) {
    List<List<Node>> all = List.of(List.of());
    for (Node test : tests) {
      all =
          all.stream()
              .flatMap(
                  first ->
                      alternatives(test).stream()
                          .map(next -> Stream.concat(first.stream(), next.stream()).toList()))
              .toList();
    }
    return all;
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
        "Take $F = 0$ as a curve in $\\P^1 \\times \\P^1$, with its components over the algebraic"
            + " closure. The map $\\phi(x, y) = (x^{-q}, y^{-q})$ takes the curve to itself, and is"
            + " the Frobenius map of a twist over $\\F_q$ whose rational points are $\\mu^2$.");
  }

  private static String power(Sentences text, String letter, long exponent) {
    boolean isADigit = exponent >= 0 && exponent <= 9;
    return text.letter(letter)
        + (exponent == 1 ? "" : isADigit ? "^" + exponent : "^{" + exponent + "}");
  }
}
