package ppcat.prove.fixed.curve;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.base.Failure;
import ppcat.base.Texts;

/** A set of n that is periodic, with its least period. Immutable. */
public record Periodic(int period, List<Integer> residues) implements Serializable {
  public static final Periodic ALWAYS = new Periodic(1, List.of(0));
  public static final Periodic NEVER = new Periodic(1, List.of());

  public static final int LONGEST = 1_000_000;

  /**
   * The n that pass a test with this period. The test is asked of n = 1 to the period, in that
   * order.
   */
  public static Periodic of(long period, IntPredicate test) {
    if (period > LONGEST) {
      throw Failure.badInput("the answer needs a period in n of over " + Texts.count(LONGEST));
    }
    int length = (int) period;
    BitSet members = new BitSet();
    for (int n = 1; n <= length; n++) {
      members.set(n % length, test.test(n));
    }
    int least = 1;
    while (length % least != 0
        || !members.get(least, length).equals(members.get(0, length - least))) {
      least++;
    }
    return new Periodic(least, members.get(0, least).stream().boxed().toList());
  }

  /** The n for which pⁿ + step is prime to a number that is not 0. */
  public static Periodic primeTo(long number, int p, int step) {
    long rest = Math.abs(number);
    while (rest % p == 0) {
      rest /= p;
    }
    long modulus = rest;
    List<Long> powers = new ArrayList<>(List.of(1 % modulus));
    do {
      powers.add(Residues.multiply(powers.get(powers.size() - 1), p, modulus));
    } while (powers.get(powers.size() - 1) != 1 % modulus && powers.size() <= LONGEST + 1);
    return of(
        powers.size() - 1, n -> NumberTheory.gcd(powers.get(n) + modulus + step, modulus) == 1);
  }

  public boolean has(int n) {
    return Collections.binarySearch(residues, n % period) >= 0;
  }

  public boolean isEmpty() {
    return residues.isEmpty();
  }

  public Periodic not() {
    return of(period, n -> !has(n));
  }

  public Periodic and(Periodic other) {
    return of(NumberTheory.lcm(period, other.period), n -> has(n) && other.has(n));
  }

  public Periodic or(Periodic other) {
    return of(NumberTheory.lcm(period, other.period), n -> has(n) || other.has(n));
  }
}
