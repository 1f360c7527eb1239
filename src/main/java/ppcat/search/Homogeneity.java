package ppcat.search;

import java.util.List;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.language.tree.ValueTable;

/**
 * An r and a d with f(ζx) = ζ^r·f(x) whenever ζ^d = 1. At worst d is 1.
 *
 * @param r mod N
 * @param d a divisor of N
 * @param units N
 * @param isPartial whether f may have a value at some X and none at another
 */
public record Homogeneity(long r, long d, long units, boolean isPartial) {
  /** ℓ = N/d, the number of cosets of the d-th roots of unity. */
  public long cosets() {
    return units / d;
  }

  /** gcd(r, d): f takes so many elements of a coset to each of their values. */
  public long fibre() {
    return NumberTheory.gcd(r, d);
  }

  /** The homogeneity with the largest d, for a sum whose first terms have these exponents. */
  static Homogeneity of(long[] exponents, int terms, long units) {
    long d = units;
    for (int i = 1; i < terms; i++) {
      d = agreeing(d, exponents[0], exponents[i]);
    }
    return new Homogeneity(terms == 0 ? 0 : exponents[0], d, units, false);
  }

  /**
   * Read off the shape of f without multiplying it out. So X^3·(X^{q−1} + a)^s has r = 3 and d = q
   * − 1 whatever s is. f must be defined at 0 in the present case.
   */
  static Homogeneity of(Lowered f, long units) {
    return f.fold(new ByShape(units));
  }

  /** The largest divisor of d mod which two degrees are the same. */
  static long agreeing(long d, long r, long otherR) {
    return NumberTheory.gcd(Math.abs(r - otherR), d);
  }

  private record ByShape(long units) implements Algebra<Homogeneity> {
    @Override
    public Homogeneity unknown() {
      return new Homogeneity(1, units, units, false);
    }

    @Override
    public Homogeneity coefficient(Quantity log) {
      return new Homogeneity(0, units, units, false);
    }

    @Override
    public Homogeneity lookup(ValueTable table, Homogeneity argument) {
      return new Homogeneity(0, 1, units, argument.isPartial);
    }

    @Override
    public Homogeneity negation(Homogeneity operand) {
      return operand;
    }

    @Override
    public Homogeneity sum(List<Homogeneity> terms) {
      return terms.stream()
          .reduce((x, y) -> join(x, y, x.r, agreeing(x.d, x.r, y.r)))
          .orElseThrow();
    }

    @Override
    public Homogeneity product(List<Homogeneity> factors) {
      return factors.stream()
          .reduce((x, y) -> join(x, y, Residues.add(x.r, y.r, units), x.d))
          .orElseThrow();
    }

    private static Homogeneity join(Homogeneity x, Homogeneity y, long r, long d) {
      long common = y.d == x.units ? d : NumberTheory.gcd(d, y.d);
      return new Homogeneity(r, common, x.units, x.isPartial || y.isPartial);
    }

    @Override
    public Homogeneity power(Homogeneity base, Quantity exponent, boolean isFrobenius) {
      return new Homogeneity(
          Residues.multiply(base.r, exponent.value(), units), base.d, units, base.isPartial);
    }

    /** Only a trace or norm from a proper subfield can fail at some X and not at all. */
    @Override
    public Homogeneity conjugates(Lowered.Conjugates node, Homogeneity argument) {
      long top = node.top().value();
      Homogeneity value = node.writtenOut(this, argument);
      // Whether the argument lies in that subfield must not change with ζ either.
      long d = agreeing(value.d, argument.r, Residues.multiply(argument.r, top, units));
      return new Homogeneity(value.r, d, units, value.isPartial || top <= units);
    }
  }
}
