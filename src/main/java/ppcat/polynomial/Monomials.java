package ppcat.polynomial;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import ppcat.expression.Node;
import ppcat.expression.TermCompiler;
import ppcat.field.Field;
import ppcat.polynomial.Monomial.Part;

/** Multiplies a polynomial out once for all its cases, where that gives few terms. */
final class Monomials {
  private static final int MOST = 32;
  private static final Part ONE = Part.constant(Field.ONE);

  private final TermCompiler compiler;
  private final Field field;
  private final long units;

  private Monomials(TermCompiler compiler) {
    this.compiler = compiler;
    field = compiler.field();
    units = field.units();
  }

  /** The terms, with those that change most often last; or none, if there is no such short sum. */
  static List<Monomial> of(Node polynomial, TermCompiler compiler) {
    return new Monomials(compiler)
        .expand(polynomial).stream().sorted(Comparator.comparingLong(Monomial::uses)).toList();
  }

  private List<Monomial> expand(Node node) {
    if (!node.usesX()) {
      return constant(new Part(compiler.compile(node), node.uses()));
    }
    return switch (node.op()) {
      case UNKNOWN -> List.of(new Monomial(ONE, Part.constant(1)));
      case DEFINITION -> expand(node.operand(0));
      case NEGATION ->
          multiply(constant(Part.constant(field.negate(Field.ONE))), expand(node.operand(0)));
      case SUM -> fold(node, Monomials::add);
      case PRODUCT -> fold(node, this::multiply);
      case POWER, POLYNOMIAL_POWER -> power(node);
      case TRACE -> node.name().equals("trace") ? trace(expand(node.operand(0))) : List.of();
      default -> List.of();
    };
  }

  private List<Monomial> fold(Node node, BinaryOperator<List<Monomial>> operation) {
    List<Monomial> result = expand(node.operand(0));
    for (int i = 1; i < node.operands().size() && !result.isEmpty(); i++) {
      result = operation.apply(result, expand(node.operand(i)));
    }
    return result;
  }

  private static List<Monomial> add(List<Monomial> left, List<Monomial> right) {
    return right.isEmpty() || left.size() + right.size() > MOST
        ? List.of()
        : Stream.concat(left.stream(), right.stream()).toList();
  }

  private List<Monomial> multiply(List<Monomial> left, List<Monomial> right) {
    if (left.size() * right.size() > MOST) {
      return List.of();
    }
    return left.stream().flatMap(x -> right.stream().map(y -> multiply(x, y))).toList();
  }

  private Monomial multiply(Monomial x, Monomial y) {
    return new Monomial(
        multiply(x.coefficient(), y.coefficient()),
        x.exponent().combine(y.exponent(), (e, f) -> Exponents.add(e, f, units)));
  }

  /** Leaving out a factor that is known to be 1 saves a call in every case. */
  private Part multiply(Part x, Part y) {
    if (x.equals(ONE) || y.equals(ONE)) {
      return x.equals(ONE) ? y : x;
    }
    return x.combine(y, field::multiply);
  }

  private List<Monomial> power(Node node) {
    List<Monomial> base = expand(node.operand(0));
    if (base.size() == 1) {
      Node exponent = node.operand(1);
      return List.of(power(base.get(0), new Part(compiler.exponent(exponent), exponent.uses())));
    }
    return node.name().equals("conj") ? conjugate(base) : List.of();
  }

  private Monomial power(Monomial base, Part exponent) {
    return new Monomial(
        // Even 1 to an undefined power is undefined, which the exponent will show.
        base.coefficient().equals(ONE) ? ONE : base.coefficient().combine(exponent, field::power),
        base.exponent().combine(exponent, (e, f) -> Exponents.multiply(e, f, units)));
  }

  private List<Monomial> trace(List<Monomial> sum) {
    return add(sum, conjugate(sum));
  }

  private List<Monomial> conjugate(List<Monomial> sum) {
    return sum.stream().map(term -> power(term, Part.constant(field.q()))).toList();
  }

  private static List<Monomial> constant(Part value) {
    return List.of(new Monomial(value, Part.constant(0)));
  }
}
