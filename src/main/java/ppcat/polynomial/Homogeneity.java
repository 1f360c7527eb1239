package ppcat.polynomial;

import java.util.stream.Stream;
import ppcat.expression.Node;
import ppcat.expression.RememberedTerm;
import ppcat.expression.TermCompiler;
import ppcat.expression.TermCompiler.Term;
import ppcat.support.Residues;

/**
 * An r and a d with f(ζx) = ζ^r·f(x) whenever ζ^d = 1, read off the shape of f without multiplying
 * it out. So X^3·(X^{q−1} + a)^s has r = 3 and d = q − 1 whatever s is. At worst d is 1.
 *
 * <p>The two terms may be evaluated only for a case in which the polynomial is defined.
 *
 * @param degree gives r, mod q² − 1
 * @param order gives d, a divisor of q² − 1
 * @param uses the parameters on which the two depend, as in {@link Node#uses}
 */
record Homogeneity(Term degree, Term order, long uses) {
  static Homogeneity of(Node node, TermCompiler compiler) {
    long units = compiler.field().units();
    if (!node.usesX() || node.op() == Node.Op.UNKNOWN) {
      long degree = node.usesX() ? 1 : 0;
      return new Homogeneity(point -> degree, point -> units, 0);
    }
    return switch (node.op()) {
      case DEFINITION, NEGATION -> of(node.operand(0), compiler);
      case SUM, PRODUCT -> ofSumOrProduct(node, compiler);
      case POWER, POLYNOMIAL_POWER ->
          of(node.operand(0), compiler)
              .power(compiler.exponent(node.operand(1)), node.operand(1).uses(), units);
      case TRACE, NORM -> ofTraceOrNorm(node, compiler);
      case IF -> ofChoice(node, compiler);
      default -> throw new AssertionError(node.op() + " cannot depend on X");
    };
  }

  private static Homogeneity ofSumOrProduct(Node node, TermCompiler compiler) {
    Homogeneity[] parts =
        node.operands().stream().map(part -> of(part, compiler)).toArray(Homogeneity[]::new);
    boolean sum = node.op() == Node.Op.SUM;
    long units = compiler.field().units();
    Term degree =
        point -> {
          long total = parts[0].degree.at(point);
          for (int i = 1; !sum && i < parts.length; i++) {
            total = (total + parts[i].degree.at(point)) % units;
          }
          return total;
        };
    // The terms of a sum must all have the same degree mod d.
    Term order =
        point -> {
          long d = units;
          for (Homogeneity part : parts) {
            long gap = sum ? Math.abs(part.degree.at(point) - parts[0].degree.at(point)) : 0;
            d = Residues.gcd(gap, Residues.gcd(part.order.at(point), d));
          }
          return d;
        };
    return remembered(
        degree, order, Stream.of(parts).mapToLong(Homogeneity::uses).reduce(0, (x, y) -> x | y));
  }

  /** A factor from the smaller field comes out of a trace, and out of a norm as a power. */
  private static Homogeneity ofTraceOrNorm(Node node, TermCompiler compiler) {
    long units = compiler.field().units();
    Homogeneity argument = of(node.operand(0), compiler);
    Term top = compiler.subfieldSize(node.operand(1));
    Term bottom = compiler.subfieldSize(node.operand(2));
    long uses = argument.uses | node.operand(1).uses() | node.operand(2).uses();
    Term gap = argument.degree.combine(bottom, (r, size) -> Residues.multiply(r, size - 1, units));
    Homogeneity trace =
        remembered(argument.degree, gap.combine(argument.order, Residues::gcd), uses);
    return node.op() == Node.Op.TRACE
        ? trace
        : trace.power(top.combine(bottom, (large, small) -> (large - 1) / (small - 1)), 0, units);
  }

  private static Homogeneity ofChoice(Node node, TermCompiler compiler) {
    Term test = compiler.compile(node.operand(0));
    Homogeneity yes = of(node.operand(1), compiler);
    Homogeneity no = of(node.operand(2), compiler);
    return remembered(
        point -> (test.at(point) == 1 ? yes : no).degree.at(point),
        point -> (test.at(point) == 1 ? yes : no).order.at(point),
        node.operand(0).uses() | yes.uses | no.uses);
  }

  private Homogeneity power(Term exponent, long exponentUses, long units) {
    return remembered(
        degree.combine(exponent, (r, e) -> Residues.multiply(r, e, units)),
        order,
        uses | exponentUses);
  }

  private static Homogeneity remembered(Term degree, Term order, long uses) {
    return new Homogeneity(new RememberedTerm(degree, uses), new RememberedTerm(order, uses), uses);
  }
}
