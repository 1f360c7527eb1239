package ppcat.prove.free.system;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.multi.Polynomial;

/**
 * Proposes where to split a system: at the shortest polynomial that vanishes on one of its
 * components, and is not in its ideal. That one step finds factors, roots of powers, and the
 * relations among square or cube roots. It is seeded, and nothing is trusted that it says.
 *
 * @param effort about the most monomials of one weight that it looks through
 */
public record Proposer(int effort) implements Function<PointSystem, Optional<Polynomial>> {
  /** Three obstructed arcs are taken as a sign of a multiple component. */
  private static final int ARCS_BEFORE_POINTS = 3;

  /**
   * Over the integers it works modulo these in turn. Modulo some, a component falls into conjugate
   * parts, whose relations have no small fractions as coefficients. Later tries join several parts.
   * None is close to a power of 2, since there a number such as √2 looks like a small fraction.
   */
  static final int[] LARGE_PRIMES = {
    2038868219,
    1624132507,
    2078769029,
    1792285343,
    1639200403,
    2071291297,
    1769360849,
    1822432037,
    2048071943,
    1885648679,
    2080878073,
    1731507763,
    2079213949,
    1850471849,
    2046080957,
    1809227779
  };

  private static final int TRIES_WITH_ONE_ARC = 4;
  private static final int TRIES = 48;

  /** The most that a coefficient's numerator times its denominator may be. */
  private static final long SMALL_FRACTION = 1 << 18;

  @Override
  public Optional<Polynomial> apply(PointSystem system) {
    List<Polynomial> equations = system.vanishing().elements();
    for (Polynomial f : equations) {
      if (f.degree() > 1 && f.commonMonomial().degree() > 0) {
        return Optional.of(f.variable(f.commonMonomial().variables().min().orElseThrow()));
      }
    }
    if (equations.stream().allMatch(f -> f.degree() == 1)) {
      return Optional.empty();
    } else if (equations.get(0).p() > 0) {
      return relations(system, equations.get(0).p(), 1, 0).stream().min(Polynomial.SHORTEST_FIRST);
    }
    for (int i = 0; i < TRIES; i++) {
      int arcs = i < TRIES_WITH_ONE_ARC ? 1 : i % 4 == 3 ? 3 : 2;
      List<Polynomial> relations =
          relations(system, LARGE_PRIMES[i % LARGE_PRIMES.length], arcs, i);
      Optional<Polynomial> whole =
          relations.stream()
              .flatMap(f -> overTheIntegers(f).stream())
              .filter(f -> !isSpent(f, system))
              .min(Polynomial.SHORTEST_FIRST);
      if (whole.isPresent() || (relations.isEmpty() && arcs == 1)) {
        return whole;
      }
    }
    return Optional.empty();
  }

  /** Whether a split at f has been made and gained nothing, as when its fractions were chance. */
  private static boolean isSpent(Polynomial f, PointSystem system) {
    return system.nonzero().contains(f) && system.cancelled().hasTheEquationsOf(system);
  }

  private List<Polynomial> relations(PointSystem system, int p, int arcs, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (Supplier<SampleField> next : SampleField.toTry(p, system.budget())) {
      SampleField field = next.get();
      RandomPoints points =
          new RandomPoints(system.vanishing(), field.field(), random, system.budget());
      LeastRelations least = new LeastRelations(points);
      for (int tries = 0; tries <= ARCS_BEFORE_POINTS; tries++) {
        try {
          int count = tries < ARCS_BEFORE_POINTS ? arcs : Samples.POINTS_ONLY;
          return least.on(new Samples(field, points, count), effort);
        } catch (Arc.Obstructed singular) {
          // Another point may be smooth.
        } catch (Samples.NoSolution elsewhere) {
          break;
        }
      }
    }
    return List.of();
  }

  /** A relation with whole coefficients, if each residue is that of a small fraction. */
  private static Optional<Polynomial> overTheIntegers(Polynomial f) {
    Polynomial whole = Polynomial.zero(0);
    long scale = 1;
    for (int i = 0; i < f.size(); i++) {
      // Euclid's algorithm keeps each remainder congruent to its factor times the residue.
      long[] remainders = {f.p(), f.handle(i)};
      long[] factors = {0, 1};
      while (remainders[1] * Math.abs(factors[1]) > SMALL_FRACTION) {
        long quotient = remainders[0] / remainders[1];
        remainders = new long[] {remainders[1], remainders[0] - quotient * remainders[1]};
        factors = new long[] {factors[1], factors[0] - quotient * factors[1]};
      }
      long common = remainders[1] == 0 ? 0 : NumberTheory.lcm(scale, Math.abs(factors[1]));
      if (common == 0 || common > SMALL_FRACTION) {
        return Optional.empty();
      }
      BigInteger coefficient = BigInteger.valueOf(remainders[1] * (common / factors[1]));
      whole =
          whole
              .multiply(whole.constant(common / scale))
              .add(whole.term(coefficient, f.monomial(i)));
      scale = common;
    }
    return Optional.of(whole.normalised());
  }
}
