package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Relation;

/**
 * Writes polynomials as a paper does, with a·ā as a^{q+1}. A variable beyond the named ones is w_1,
 * w_2 and so on.
 */
public record PolynomialTrees(List<Variables.Meaning> meanings) {
  private static final Place NOWHERE = Setting.NOWHERE;

  public static Node letter(String name) {
    return name.equals("X") ? Nodes.unknown(NOWHERE) : Nodes.generator(name, NOWHERE);
  }

  public Node of(Polynomial f) {
    return sum(terms(f, 0));
  }

  /** A polynomial in one more letter, from its coefficients with the constant term first. */
  public Node of(List<Polynomial> coefficients, String letter) {
    return inLetter(coefficients.stream().map(this::of).toList(), letter);
  }

  public Node quotient(Polynomial numerator, Polynomial denominator) {
    if (denominator.isConstant() && denominator.coefficient(0).abs().equals(BigInteger.ONE)) {
      return of(numerator.multiply(denominator));
    }
    return denominator.coefficient(0).signum() < 0
        ? quotient(numerator.negate(), denominator.negate())
        : Nodes.quotient(of(numerator), of(denominator), NOWHERE);
  }

  /** f = 0 or f ≠ 0, with the negative terms on the right. For p = 2 the last term goes there. */
  public Node equation(Polynomial f, boolean holds) {
    List<Node> left = terms(f, 1);
    List<Node> right = terms(f.negate(), 1);
    if (f.p() == 2) {
      right = left.subList(Math.max(1, left.size() - 1), left.size());
      left = left.subList(0, left.size() - right.size());
    }
    return Nodes.comparison(Relation.equalIf(holds), sum(left), sum(right));
  }

  /** A polynomial in a letter, whose coefficients are trees already. */
  public static Node inLetter(List<Node> coefficients, String letter) {
    List<Node> terms = new ArrayList<>();
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      Node c = coefficients.get(i);
      boolean isNegative = c.isUnary(Node.Unary.Kind.NEGATION);
      Node size = isNegative ? c.operands().get(0) : c;
      if (!size.isLiteral(0)) {
        List<Node> factors =
            new ArrayList<>(size.isChain(Link.PRODUCT) ? size.operands() : List.of(size));
        factors.add(power(letter(letter), 0, i));
        terms.add(isNegative ? Nodes.negation(product(factors), NOWHERE) : product(factors));
      }
    }
    return sum(terms);
  }

  /** The terms whose coefficients have this sign, or for 0 all. */
  private List<Node> terms(Polynomial f, int sign) {
    List<Node> terms = new ArrayList<>();
    for (int i = 0; i < f.size(); i++) {
      BigInteger c = f.coefficient(i);
      if (sign == 0 || c.signum() == sign) {
        Node term = term(c.abs(), f.monomial(i));
        terms.add(c.signum() < 0 ? Nodes.negation(term, NOWHERE) : term);
      }
    }
    return terms;
  }

  private Node term(BigInteger coefficient, Monomial monomial) {
    Map<String, int[]> exponents = new LinkedHashMap<>();
    for (int variable : monomial.variables().toArray()) {
      Variables.Meaning meaning =
          variable < meanings.size()
              ? meanings.get(variable)
              : new Variables.Meaning("w_" + (variable - meanings.size() + 1), false);
      exponents
              .computeIfAbsent(meaning.name(), absent -> new int[2])[
              meaning.isConjugate() ? 0 : 1] =
          monomial.exponent(variable);
    }
    List<Node> factors = new ArrayList<>(List.of(Nodes.literal(coefficient, NOWHERE)));
    exponents.forEach((name, both) -> factors.add(power(letter(name), both[0], both[1])));
    return product(factors);
  }

  /** The power iq + j. */
  private static Node power(Node base, int i, int j) {
    if (i == 0 && j <= 1) {
      return j == 0 ? Nodes.literal(1, NOWHERE) : base;
    }
    List<Node> parts = new ArrayList<>();
    if (i > 0) {
      parts.add(product(List.of(Nodes.literal(i, NOWHERE), Nodes.q(NOWHERE))));
    }
    if (j > 0) {
      parts.add(Nodes.literal(j, NOWHERE));
    }
    return Nodes.power(Node.Power.Kind.TOTAL, base, sum(parts));
  }

  private static Node product(List<Node> factors) {
    List<Node> kept = factors.stream().filter(each -> !each.isLiteral(1)).toList();
    return kept.isEmpty() ? Nodes.literal(1, NOWHERE) : Nodes.chain(Link.PRODUCT, kept, NOWHERE);
  }

  private static Node sum(List<Node> terms) {
    return terms.isEmpty() ? Nodes.literal(0, NOWHERE) : Nodes.chain(Link.SUM, terms, NOWHERE);
  }
}
