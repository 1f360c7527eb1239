package ppcat.search.orbits;

import java.util.Arrays;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;

/**
 * A subgroup of (Z/N)^k, by generators. A member says by how much each of k logs is moved.
 * Immutable, once no more constraints are put on it.
 */
final class Translations {
  private final long units;
  private final long[][] generators;

  private Translations(long units, long[][] generators) {
    this.units = units;
    this.generators = generators;
  }

  static Translations all(int coordinates, long units) {
    long[][] generators = new long[coordinates][coordinates];
    for (int i = 0; i < coordinates; i++) {
      generators[i][i] = 1 % units;
    }
    return new Translations(units, generators);
  }

  Translations copy() {
    long[][] copies = new long[generators.length][];
    Arrays.setAll(copies, i -> generators[i].clone());
    return new Translations(units, copies);
  }

  /**
   * Keeps only the members at which a linear form is 0 mod N.
   *
   * @return a former member at which the form has its least positive value, a divisor of N; or one
   *     at which it is 0, if it was so at all
   */
  long[] constrain(long[] form) {
    // Euclid's algorithm on the form's values leaves one generator at which it is not 0.
    long value = apply(form, generators[0]);
    for (int i = 1; i < generators.length; i++) {
      long other = apply(form, generators[i]);
      while (other != 0) {
        addMultiple(generators[0], generators[i], units - value / other, units);
        long[] reduced = generators[0];
        generators[0] = generators[i];
        generators[i] = reduced;
        long rest = value % other;
        value = other;
        other = rest;
      }
    }
    long least = NumberTheory.gcd(value, units);
    long[] pivot = times(generators[0], Residues.solve(value, least, units), units);
    generators[0] = times(generators[0], units / least, units);
    return pivot;
  }

  static long[] times(long[] vector, long factor, long units) {
    long[] product = new long[vector.length];
    addMultiple(product, vector, factor, units);
    return product;
  }

  /** The factor is from 0 to N. */
  static void addMultiple(long[] target, long[] vector, long factor, long units) {
    for (int i = 0; i < target.length; i++) {
      if (vector[i] != 0) {
        target[i] = Residues.add(target[i], Residues.multiply(vector[i], factor, units), units);
      }
    }
  }

  private long apply(long[] form, long[] member) {
    long sum = 0;
    for (int i = 0; i < form.length; i++) {
      if (form[i] != 0 && member[i] != 0) {
        sum = Residues.add(sum, Residues.multiply(form[i], member[i], units), units);
      }
    }
    return sum;
  }
}
