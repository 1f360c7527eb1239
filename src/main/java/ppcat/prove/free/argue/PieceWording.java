package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Groebner;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.free.argue.CaseWalk.RootOutcome;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.system.PointSystem;
import ppcat.prove.free.system.Proposer;

/**
 * Puts the tests that describe one piece of the parameters into the language. Each comes with
 * shorter wordings that are likely to mean the same there, and that a proof must bear out.
 */
final class PieceWording {
  /** A test as it is sure to be right, followed by the shorter guesses. */
  record Phrase(String text, List<String> guesses) {
    static Phrase of(String text, Stream<String> guesses) {
      return new Phrase(
          text,
          guesses
              .filter(each -> each.length() < text.length())
              .distinct()
              .sorted(Comparator.comparingInt(String::length))
              .toList());
    }
  }

  private record Ratio(Polynomial top, Polynomial bottom) {
    Ratio inverse() {
      return new Ratio(/* top= */ bottom, /* bottom= */ top);
    }
  }

  private static final long STEPS_TO_SIMPLIFY = 30_000_000;
  private static final int MOST_RATIOS = 3;
  private static final int EFFORT = 60;

  private final PolynomialTrees trees;
  private final PointSystem piece;
  private final int p;

  PieceWording(ClassOfFields fields, PointSystem piece) {
    trees = new PolynomialTrees(fields.variables().meanings());
    this.piece = piece;
    p = fields.zero().p();
  }

  /** Tests of the field alone, one of which a test of the coefficients may come down to. */
  static Stream<String> congruences(int p) {
    return p > 0
        ? Stream.of("n is odd", "n is even")
        : Stream.of("q = 1 mod 3", "q = 2 mod 3", "q = 1 mod 4", "q = 3 mod 4");
  }

  static String text(Node node) {
    return NodeText.of(node, TextStyle.PLAIN);
  }

  /** g = 0, by the conjugate that is shortest to write. */
  Phrase equation(Polynomial g) {
    return Phrase.of(shortest(g, true), Stream.empty());
  }

  /** g ≠ 0. On the piece g may vanish just where some shorter polynomial does. */
  Phrase inequation(Polynomial g) {
    Stream<Polynomial> shorter =
        Stream.concat(
            Stream.of(Groebner.remainder(g, piece.vanishing(), piece.budget())),
            zerosOf(g).stream().filter(each -> !piece.implies(each)));
    return Phrase.of(
        shortest(g, false),
        shorter
            .filter(each -> !each.isConstant())
            .sorted(Polynomial.SHORTEST_FIRST)
            .limit(6)
            .map(each -> shortest(each, false)));
  }

  Phrase rootTest(RootOutcome outcome) {
    List<Polynomial> c = outcome.test().coefficients();
    String ending = ending(outcome);
    List<String> guesses = new ArrayList<>(congruences(p).toList());
    Polynomial lead = c.get(c.size() - 1);
    if (c.size() == 3 && p == 2 && !c.get(1).isZero()) {
      for (Ratio m : simplified(c.get(0).multiply(lead), c.get(1).power(2))) {
        guesses.add("Tr_{q/2}(%s) = %s".formatted(text(rootIfASquare(m)), outcome.holds() ? 0 : 1));
      }
    } else if (c.size() == 3 && p != 2) {
      Polynomial discriminant =
          c.get(1).power(2).subtract(c.get(0).multiply(lead).multiply(lead.constant(4)));
      for (Ratio u : simplified(discriminant, lead.power(2))) {
        for (String value :
            List.of(text(u), text(u.inverse()), text(trees.of(withoutSquares(u))))) {
          guesses.add(value + (outcome.holds() ? " is a square in F_q" : " is a nonsquare in F_q"));
          guesses.add(
              value + (outcome.holds() ? " is a square in F_q^*" : " is a nonsquare in F_q"));
        }
      }
    } else if (c.size() == 4 && c.get(2).isZero()) {
      Ratio one = new Ratio(lead.constant(1), lead.constant(1));
      for (Ratio constant : simplified(c.get(0), lead)) {
        simplified(c.get(1), lead).forEach(linear -> guesses.add(cubic(linear, constant) + ending));
      }
      if (p == 2 && !piece.implies(c.get(1))) {
        // Scaling X by the square root of its coefficient makes that 1.
        simplified(c.get(0).power(2).multiply(lead), c.get(1).power(3))
            .forEach(constant -> guesses.add(cubic(one, rootIfASquare(constant)) + ending));
      }
    }
    return Phrase.of(text(trees.of(c, "X")) + ending, guesses.stream());
  }

  /** The words that follow a root test's polynomial. */
  static String ending(RootOutcome outcome) {
    return (outcome.holds() ? " has a root in " : " has no root in ")
        + switch (outcome.test().set()) {
          case LINE -> "F_q";
          case CIRCLE -> "mu";
          case PLANE -> "F_{q^2}";
        };
  }

  /** factor·u^{(q+1)/2} + rest = 0. */
  Phrase halfPower(Polynomial u, Polynomial factor, Polynomial rest) {
    List<String> guesses = new ArrayList<>(congruences(p).toList());
    for (Polynomial base : piece.conjugates(u)) {
      for (Ratio value : simplified(rest.negate(), factor)) {
        simplified(base, u.constant(1))
            .forEach(each -> guesses.add(halfPower(text(each), text(value))));
        guesses.add(halfPower(text(trees.of(base)), text(value)));
      }
    }
    return Phrase.of(
        halfPower(text(trees.of(u)), text(new Ratio(rest.negate(), factor))), guesses.stream());
  }

  private static String halfPower(String base, String value) {
    return (base.matches("\\w+") ? base : "(" + base + ")") + "^{(q+1)/2} = " + value;
  }

  private String cubic(Ratio linear, Ratio constant) {
    Node zero = trees.of(linear.top.constant(0));
    Node one = trees.of(linear.top.constant(1));
    return text(PolynomialTrees.inLetter(List.of(tree(constant), tree(linear), zero, one), "X"));
  }

  private String shortest(Polynomial g, boolean holds) {
    return piece.conjugates(g).stream()
        .map(each -> text(trees.equation(each.normalised(), holds)))
        .min(Comparator.comparingInt(String::length))
        .orElseThrow();
  }

  /** The equations of the part of the piece's closure where g vanishes, and no parameter does. */
  private List<Polynomial> zerosOf(Polynomial g) {
    try {
      PointSystem part = piece.closure(new WorkBudget(STEPS_TO_SIMPLIFY)).whereZero(List.of(g));
      for (Polynomial other : piece.nonzero()) {
        part = other.degree() == 1 && !part.implies(other) ? part.whereNonzero(other) : part;
      }
      List<Polynomial> equations = new ArrayList<>();
      part.split(
          new Proposer(EFFORT),
          component -> {
            equations.addAll(component.vanishing().elements());
            return CaseWalk.otherEnd();
          });
      return equations;
    } catch (WorkBudget.Exhausted tooLong) {
      return List.of();
    }
  }

  /** Some short quotients that equal this one on most of the piece. */
  private List<Ratio> simplified(Polynomial top, Polynomial bottom) {
    Polynomial numerator = top;
    Polynomial denominator = bottom;
    for (Polynomial factor : piece.nonzero()) {
      for (Polynomial less; (less = denominator.over(factor)) != null; denominator = less) {
        Polynomial other = numerator.over(factor);
        if (other == null) {
          break;
        }
        numerator = other;
      }
    }
    Ratio cancelled = new Ratio(numerator, denominator);
    return Stream.concat(leastRatios(numerator, denominator).stream(), Stream.of(cancelled))
        .toList();
  }

  /** The equations of least degree that a quotient satisfies on the piece, if they come quickly. */
  private List<Ratio> leastRatios(Polynomial top, Polynomial bottom) {
    try {
      int t = piece.variables();
      WorkBudget budget = new WorkBudget(STEPS_TO_SIMPLIFY);
      Polynomial equation = bottom.multiply(top.variable(t)).subtract(top);
      Groebner.Basis graph =
          Groebner.extend(piece.vanishing(), List.of(equation), piece.nonzero(), budget);
      for (Polynomial divisor :
          Stream.concat(piece.nonzero().stream(), Stream.of(bottom.normalised())).toList()) {
        graph =
            divisor.isConstant()
                ? graph
                : Groebner.saturate(graph, divisor, piece.nonzero(), budget);
      }
      return graph.hasNoSolution()
          ? List.of()
          : Groebner.linearIn(t, graph, budget).stream()
              .map(
                  each ->
                      new Ratio(each.coefficients(t).get(0).negate(), each.coefficients(t).get(1)))
              .sorted(Comparator.comparingInt(each -> text(each).length()))
              .limit(MOST_RATIOS)
              .toList();
    } catch (WorkBudget.Exhausted tooLong) {
      return List.of();
    }
  }

  /** For p = 2, a square has the same trace and the same root tests as its root. */
  private static Ratio rootIfASquare(Ratio ratio) {
    Polynomial top = root(ratio.top);
    Polynomial bottom = root(ratio.bottom);
    boolean isASquare = top.power(2).equals(ratio.top) && bottom.power(2).equals(ratio.bottom);
    return isASquare && !(top.isConstant() && bottom.isConstant())
        ? rootIfASquare(new Ratio(top, bottom))
        : ratio;
  }

  private static Polynomial root(Polynomial square) {
    Polynomial sum = square.constant(0);
    for (int i = 0; i < square.size(); i++) {
      sum = sum.add(sum.term(square.coefficient(i), half(square.monomial(i))));
    }
    return sum;
  }

  private static Polynomial withoutSquares(Ratio ratio) {
    Polynomial product = ratio.top.multiply(ratio.bottom);
    if (product.isZero()) {
      return product;
    }
    Monomial root = half(product.commonMonomial());
    return product.over(root.times(root));
  }

  private static Monomial half(Monomial m) {
    return m.variables()
        .mapToObj(v -> Monomial.of(v, m.exponent(v) / 2))
        .reduce(Monomial.ONE, Monomial::times);
  }

  private Node tree(Ratio ratio) {
    return ratio.top.isZero() || ratio.bottom.isZero()
        ? trees.of(ratio.top)
        : trees.quotient(ratio.top, ratio.bottom);
  }

  private String text(Ratio ratio) {
    return text(tree(ratio));
  }
}
