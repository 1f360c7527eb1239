package ppcat.polynomial;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import ppcat.expression.Bindings;
import ppcat.expression.Node;
import ppcat.expression.TermCompiler;
import ppcat.field.Field;

/**
 * Multiplies a polynomial out for the present values of its parameters, mod X^{q²} − X. A sum is a
 * map from exponents to the logs of nonzero coefficients.
 */
final class Expansion {
  /** Every polynomial has at most this many terms for q ≤ 64. */
  static final int MOST_TERMS = 4096;

  private static final long MOST_PRODUCTS = 20_000_000;

  /** Unwinds an expansion that has passed a limit. */
  private static final class TooLong extends RuntimeException {}

  private final TermCompiler compiler;
  private final Bindings point;
  private final Field field;
  private long products;

  private Expansion(TermCompiler compiler, Bindings point) {
    this.compiler = compiler;
    this.point = point;
    field = compiler.field();
  }

  /** Empty if a step has too many terms. The polynomial must be defined. */
  static Optional<ReducedPolynomial> of(Node polynomial, TermCompiler compiler, Bindings point) {
    try {
      return Optional.of(
          new ReducedPolynomial(compiler.field(), new Expansion(compiler, point).of(polynomial)));
    } catch (TooLong e) {
      return Optional.empty();
    }
  }

  private Map<Long, Long> of(Node node) {
    if (!node.usesX()) {
      return constant(compiler.compile(node).at(point));
    }
    return switch (node.op()) {
      case UNKNOWN -> Map.of(1L, Field.ONE);
      case DEFINITION -> of(node.operand(0));
      case NEGATION -> multiply(constant(field.negate(Field.ONE)), of(node.operand(0)));
      case SUM -> node.operands().stream().map(this::of).reduce(this::add).orElseThrow();
      case PRODUCT -> node.operands().stream().map(this::of).reduce(this::multiply).orElseThrow();
      case POWER, POLYNOMIAL_POWER ->
          power(of(node.operand(0)), compiler.exponent(node.operand(1)).at(point));
      case TRACE -> overConjugates(node, this::add);
      case NORM -> overConjugates(node, this::multiply);
      case IF -> of(node.operand(compiler.compile(node.operand(0)).at(point) == 1 ? 1 : 2));
      default -> throw new AssertionError(node.op() + " cannot depend on X");
    };
  }

  private Map<Long, Long> overConjugates(Node node, BinaryOperator<Map<Long, Long>> operation) {
    Map<Long, Long> argument = of(node.operand(0));
    long top = compiler.subfieldSize(node.operand(1)).at(point);
    long bottom = compiler.subfieldSize(node.operand(2)).at(point);
    Map<Long, Long> result = argument;
    for (long power = bottom; power < top; power *= bottom) {
      result = operation.apply(result, termByTerm(argument, power));
    }
    return result;
  }

  /** By the digits of the exponent to base p, since a power p^i goes term by term. */
  private Map<Long, Long> power(Map<Long, Long> base, long exponent) {
    if (base.size() <= 1 && exponent != 0) {
      return termByTerm(base, exponent);
    }
    int p = field.id().p();
    Map<Long, Long> result = constant(Field.ONE);
    for (long place = 1; place <= exponent; place *= p) {
      Map<Long, Long> factor = termByTerm(base, place);
      for (long digit = exponent / place % p; digit > 0; digit--) {
        result = multiply(result, factor);
      }
    }
    return result;
  }

  /** The power of a sum, where the exponent is a power of p or there is at most one term. */
  private Map<Long, Long> termByTerm(Map<Long, Long> sum, long power) {
    Map<Long, Long> result = new HashMap<>();
    sum.forEach(
        (exponent, log) ->
            include(
                result,
                Exponents.multiply(exponent, power, field.units()),
                field.power(log, power)));
    return result;
  }

  private Map<Long, Long> add(Map<Long, Long> left, Map<Long, Long> right) {
    spend(left.size());
    Map<Long, Long> sum = new HashMap<>(left);
    right.forEach((exponent, log) -> include(sum, exponent, log));
    return sum;
  }

  private Map<Long, Long> multiply(Map<Long, Long> left, Map<Long, Long> right) {
    spend((long) left.size() * right.size());
    Map<Long, Long> product = new HashMap<>();
    left.forEach(
        (e, x) ->
            right.forEach(
                (f, y) ->
                    include(product, Exponents.add(e, f, field.units()), field.multiply(x, y))));
    return product;
  }

  private void include(Map<Long, Long> sum, long exponent, long log) {
    long total = field.add(sum.getOrDefault(exponent, Field.ZERO), log);
    if (total == Field.ZERO) {
      sum.remove(exponent);
    } else if (sum.put(exponent, total) == null && sum.size() > MOST_TERMS) {
      throw new TooLong();
    }
  }

  private void spend(long count) {
    products += count;
    if (products > MOST_PRODUCTS) {
      throw new TooLong();
    }
  }

  private static Map<Long, Long> constant(long log) {
    return log == Field.ZERO ? Map.of() : Map.of(0L, log);
  }
}
