package ppcat.prove.free.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;

/**
 * A polynomial over a product of powers of others, which are known not to vanish. No gcd is taken:
 * a divisor is cancelled only where it plainly divides. Immutable.
 */
record Quotient(Polynomial numerator, Map<Polynomial, Integer> divisors) {
  static Quotient of(Polynomial f) {
    return new Quotient(f, Map.of());
  }

  Quotient constant(long integer) {
    return of(numerator.constant(integer));
  }

  Polynomial denominator() {
    return of(numerator.constant(1)).numeratorOver(divisors);
  }

  Quotient add(Quotient other) {
    Map<Polynomial, Integer> common = new LinkedHashMap<>(divisors);
    other.divisors.forEach((divisor, power) -> common.merge(divisor, power, Math::max));
    return cancelled(numeratorOver(common).add(other.numeratorOver(common)), common);
  }

  Quotient negate() {
    return new Quotient(numerator.negate(), divisors);
  }

  Quotient subtract(Quotient other) {
    return add(other.negate());
  }

  Quotient multiply(Quotient other) {
    Map<Polynomial, Integer> both = new LinkedHashMap<>(divisors);
    other.divisors.forEach((divisor, power) -> both.merge(divisor, power, Integer::sum));
    return cancelled(numerator.multiply(other.numerator), both);
  }

  /** For a negative exponent the numerator must not vanish. */
  Quotient power(long exponent) {
    if (exponent < 0) {
      return reciprocal().power(-exponent);
    }
    Polynomial top = numerator.power(exponent);
    Map<Polynomial, Integer> raised = new LinkedHashMap<>();
    divisors.forEach((divisor, power) -> raised.put(divisor, Math.toIntExact(power * exponent)));
    return cancelled(top, raised);
  }

  /** The image under a map of rings, such as σ. */
  Quotient map(UnaryOperator<Polynomial> image) {
    Quotient result = of(image.apply(numerator));
    for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
      result = result.multiply(of(image.apply(divisor.getKey())).power(-divisor.getValue()));
    }
    return result;
  }

  /** Each variable that divides the numerator becomes a divisor of its own. */
  private Quotient reciprocal() {
    Monomial common = numerator.commonMonomial();
    Polynomial rest = numerator.over(common);
    Map<Polynomial, Integer> below = new LinkedHashMap<>();
    common.variables().forEach(v -> below.put(rest.variable(v), common.exponent(v)));
    below.merge(rest, 1, Integer::sum);
    return cancelled(denominator(), below);
  }

  private Polynomial numeratorOver(Map<Polynomial, Integer> multiple) {
    Polynomial top = numerator;
    for (Map.Entry<Polynomial, Integer> divisor : multiple.entrySet()) {
      int missing = divisor.getValue() - divisors.getOrDefault(divisor.getKey(), 0);
      top = top.multiply(divisor.getKey().power(missing));
    }
    return top;
  }

  private static Quotient cancelled(Polynomial numerator, Map<Polynomial, Integer> divisors) {
    Polynomial top = numerator;
    Map<Polynomial, Integer> left = new LinkedHashMap<>();
    for (Map.Entry<Polynomial, Integer> divisor : divisors.entrySet()) {
      int power = divisor.getValue();
      for (Polynomial less; power > 0 && (less = top.over(divisor.getKey())) != null; power--) {
        top = less;
      }
      if (power > 0) {
        left.put(divisor.getKey(), power);
      }
    }
    return new Quotient(top, left);
  }
}
