package ppcat.search;

import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.PlainField;

/**
 * Makes up a polynomial as text, together with its values on a plain field. It shares neither the
 * parser nor the arithmetic with the product. Its parameters are an element a and an integer k.
 */
final class RandomPolynomial {
  /** A map from the codes of a and X, and the integer k, to the code of a value. */
  interface Values {
    long at(long a, long k, long x);
  }

  record Part(String text, Values values) {}

  private final Random random;
  private final PlainField f;
  private final long q;
  private final long units;
  private final String size;

  RandomPolynomial(Random random, Domain domain) {
    this.random = random;
    f = PlainField.of(domain.p(), domain.degree());
    q = domain.q();
    units = f.units();
    size = domain.sizeText();
  }

  /** Wholly random shapes seldom permute, so half are X^r times a function of X^d. */
  Part next() {
    if (random.nextBoolean()) {
      return part(3, 1);
    }
    long[] divisors = LongStream.rangeClosed(1, units).filter(d -> units % d == 0).toArray();
    Part inner = part(2, divisors[random.nextInt(divisors.length)]);
    Part product = join("%s*(%s)", power(unknown(1), 1 + random.nextInt(5)), inner, f::multiply);
    return random.nextBoolean() ? product : join("%s + %s", product, coefficient(), f::add);
  }

  private Part part(int depth, long d) {
    if (depth == 0) {
      return join("%s*%s", coefficient(), anyPower(unknown(d)), f::multiply);
    }
    Part x = part(depth - 1, d);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> join("%s + %s", x, part(0, d), f::add);
      case 3 -> join("%s - (%s)", coefficient(), x, f::subtract);
      case 4 -> join("(%s)(%s)", x, part(depth - 1, d), f::multiply);
      case 5 -> anyPower(x);
      case 6 -> map("trace(%s)", x, y -> f.trace(y, units + 1, q));
      case 7 -> map("\\overline{%s}", x, y -> f.power(y, q));
      case 8 ->
          map(
              "Tr_{q/p}(N_{" + size + "/q}(%s))",
              x,
              y -> f.trace(f.power(y, units / (q - 1)), q, f.p()));
      case 9 -> map("\\frac{1}{%s}", x, y -> power(y, -1));
      case 10 -> choice(x, part(0, d));
      default -> x;
    };
  }

  private static Part choice(Part yes, Part no) {
    return new Part(
        "(if k is even then %s else %s)".formatted(yes.text(), no.text()),
        (a, k, x) -> (k % 2 == 0 ? yes : no).values().at(a, k, x));
  }

  private Part coefficient() {
    int e = random.nextInt((int) units);
    long constant = f.power(f.generator(), e);
    return switch (random.nextInt(4)) {
      case 0 -> new Part("a", (a, k, x) -> a);
      case 1 -> new Part("(a^q + k)", (a, k, x) -> f.add(f.power(a, q), f.constant(k)));
      case 2 -> new Part("1", (a, k, x) -> 1);
      default -> new Part("g^{" + e + "}", (a, k, x) -> constant);
    };
  }

  private Part unknown(long d) {
    return new Part("X^{" + d + "}", (a, k, x) -> f.power(x, d));
  }

  private Part anyPower(Part base) {
    long[] exponents = {0, 1, 1, f.p(), q, -1, units, random.nextLong(3 * units)};
    if (random.nextInt(4) > 0) {
      return power(base, exponents[random.nextInt(exponents.length)]);
    }
    return new Part(
        "(" + base.text() + ")^{k(q-1)+k^2}",
        (a, k, x) -> power(base.values().at(a, k, x), k * (q - 1) + k * k));
  }

  private Part power(Part base, long exponent) {
    return map("(%s)^{" + exponent + "}", base, x -> power(x, exponent));
  }

  private long power(long x, long exponent) {
    return x == 0 && exponent != 0 ? 0 : f.power(x, Math.floorMod(exponent, units));
  }

  private static Part map(String form, Part part, LongUnaryOperator function) {
    return new Part(
        form.formatted(part.text()), (a, k, x) -> function.applyAsLong(part.values().at(a, k, x)));
  }

  private static Part join(String form, Part left, Part right, LongBinaryOperator function) {
    return new Part(
        form.formatted(left.text(), right.text()),
        (a, k, x) -> function.applyAsLong(left.values().at(a, k, x), right.values().at(a, k, x)));
  }
}
