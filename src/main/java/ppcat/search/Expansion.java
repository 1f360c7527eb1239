package ppcat.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ppcat.algebra.Interpolation;
import ppcat.algebra.LogField;
import ppcat.language.tree.ValueTable;

/**
 * Multiplies a polynomial out for the present values of its parameters, mod X^{N+1} − X. A sum is a
 * map from exponents to the logs of nonzero coefficients.
 */
final class Expansion implements Algebra<Map<Long, Long>> {
  /** Every polynomial has at most this many terms for q ≤ 64. */
  static final int MOST_TERMS = 4096;

  private static final long MOST_PRODUCTS = 20_000_000;

  /** Unwinds an expansion that has passed a limit. */
  private static final class TooLong extends RuntimeException {}

  private final LogField field;
  private long productsLeft;

  private Expansion(LogField field, long mostProducts) {
    this.field = field;
    productsLeft = mostProducts;
  }

  /** Multiplies out a polynomial that is defined, or gives up if a step has too many terms. */
  static Optional<ReducedPolynomial> of(Lowered polynomial, LogField field) {
    return of(polynomial, field, MOST_PRODUCTS);
  }

  /** Multiplies out a polynomial, but also gives up after so many operations on terms. */
  static Optional<ReducedPolynomial> of(Lowered polynomial, LogField field, long mostProducts) {
    try {
      return Optional.of(
          new ReducedPolynomial(field, polynomial.fold(new Expansion(field, mostProducts))));
    } catch (TooLong e) {
      return Optional.empty();
    }
  }

  @Override
  public Map<Long, Long> unknown() {
    return Map.of(1L, LogField.ONE);
  }

  @Override
  public Map<Long, Long> coefficient(Quantity log) {
    return constant(log.value());
  }

  @Override
  public Map<Long, Long> lookup(ValueTable table, Map<Long, Long> argument) {
    if (!argument.equals(unknown())) {
      throw new TooLong();
    }
    long[] logs = Interpolation.coefficients(field, table::at);
    Map<Long, Long> sum = new HashMap<>();
    for (int exponent = 0; exponent < logs.length; exponent++) {
      include(sum, exponent, logs[exponent]);
    }
    return sum;
  }

  @Override
  public Map<Long, Long> negation(Map<Long, Long> operand) {
    return multiply(constant(field.negate(LogField.ONE)), operand);
  }

  @Override
  public Map<Long, Long> sum(List<Map<Long, Long>> terms) {
    Map<Long, Long> sum = new HashMap<>();
    for (Map<Long, Long> term : terms) {
      spend(term.size());
      term.forEach((exponent, log) -> include(sum, exponent, log));
    }
    return sum;
  }

  @Override
  public Map<Long, Long> product(List<Map<Long, Long>> factors) {
    return factors.stream().reduce(this::multiply).orElseThrow();
  }

  @Override
  public Map<Long, Long> conjugates(Lowered.Conjugates node, Map<Long, Long> argument) {
    return node.writtenOut(this, argument);
  }

  /** Raises by the digits of the exponent to base p, since a power p^i goes term by term. */
  @Override
  public Map<Long, Long> power(Map<Long, Long> base, Quantity power, boolean isFrobenius) {
    long exponent = power.value();
    if (isFrobenius || (base.size() <= 1 && exponent != 0)) {
      return termByTerm(base, exponent);
    }
    int p = field.spec().p();
    Map<Long, Long> result = constant(LogField.ONE);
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
    long total = field.add(sum.getOrDefault(exponent, LogField.ZERO), log);
    if (total == LogField.ZERO) {
      sum.remove(exponent);
    } else if (sum.put(exponent, total) == null && sum.size() > MOST_TERMS) {
      throw new TooLong();
    }
  }

  private void spend(long count) {
    productsLeft -= count;
    if (productsLeft < 0) {
      throw new TooLong();
    }
  }

  private static Map<Long, Long> constant(long log) {
    return log == LogField.ZERO ? Map.of() : Map.of(0L, log);
  }
}
