package ppcat.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ppcat.base.Cancellation;

/** Factors in one variable, by distinct degrees and then by Cantor and Zassenhaus's method. */
public final class Factoring {
  private Factoring() {}

  /** The monic irreducible factors of a polynomial that is not 0, each once, by degree. */
  public static List<Univariate> irreducibles(Univariate f) {
    SplittableRandom random = new SplittableRandom(1);
    List<Univariate> factors = new ArrayList<>();
    byDegree(f).forEach((degree, product) -> factors.addAll(split(product, degree, random)));
    return factors;
  }

  /** Some monic irreducible polynomial of a degree, and always the same one. */
  public static Univariate anIrreducible(FiniteField field, int degree) {
    SplittableRandom random = new SplittableRandom(degree);
    while (true) {
      Univariate f = Univariate.random(field, degree + 1, random).monic();
      if (f.degree() == degree && byDegree(f).containsKey(degree)) {
        return f;
      }
    }
  }

  /** For each degree, the product of the irreducible factors that have it, each taken once. */
  public static SortedMap<Integer, Univariate> byDegree(Univariate f) {
    SortedMap<Integer, Univariate> products = new TreeMap<>();
    FiniteField field = f.field();
    Univariate x = Univariate.x(field);
    UnaryOperator<Univariate> frobenius = frobeniusModulo(f);
    Univariate rest = f.monic();
    Univariate power = x;
    // The irreducible factors of x^(|K|^i) − x are those whose degree divides i.
    for (int degree = 1; 2 * degree <= rest.degree(); degree++) {
      Cancellation.poll();
      power = frobenius.apply(power);
      Univariate found = rest.gcd(power.subtract(x));
      if (found.degree() > 0) {
        products.put(degree, found);
      }
      for (; found.degree() > 0; found = rest.gcd(found)) {
        rest = rest.divide(found);
      }
    }
    if (rest.degree() > 0) {
      products.put(rest.degree(), rest);
    }
    return products;
  }

  /** The factors of a product of distinct irreducibles that all have this degree. */
  public static List<Univariate> split(Univariate product, int degree, SplittableRandom random) {
    FiniteField field = product.field();
    BigInteger p = BigInteger.valueOf(field.p());
    while (product.degree() > degree) {
      // The trace is a random element of F_p modulo each factor, and a square for some of them.
      Univariate conjugate = Univariate.random(field, product.degree(), random);
      Univariate trace = conjugate;
      for (int i = 1; i < degree * field.degree(); i++) {
        conjugate = conjugate.power(p, product);
        trace = trace.add(conjugate);
      }
      Univariate some =
          product.gcd(trace.power(p.shiftRight(1), product).subtract(new Univariate(field, 1)));
      if (some.degree() > 0 && some.degree() < product.degree()) {
        return Stream.of(some, product.divide(some))
            .flatMap(part -> split(part, degree, random).stream())
            .toList();
      }
    }
    return List.of(product);
  }

  /** Raising to the field's size is linear, so the images of the powers of x settle it. */
  private static UnaryOperator<Univariate> frobeniusModulo(Univariate f) {
    FiniteField field = f.field();
    int length = f.degree();
    Univariate step = Univariate.x(field).power(field.size(), f);
    long[][] images = new long[length][];
    Univariate image = new Univariate(field, 1);
    for (int i = 0; i < length; i++, image = step.multiply(image).mod(f)) {
      images[i] = image.toArray(length);
    }
    return g -> {
      long[] sum = new long[length];
      for (int i = 0; i <= g.degree(); i++) {
        field.addMultiple(sum, 0, images[i], length, g.get(i));
      }
      return new Univariate(field, sum);
    };
  }
}
