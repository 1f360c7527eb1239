package ppcat.search.family;

import org.jspecify.annotations.Nullable;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;

/** The integers x ≡ residue (mod modulus), where every modulus divides one number up to 2⁴². */
record ResidueClass(long residue, long modulus) {
  static final ResidueClass ALL = new ResidueClass(0, 1);

  /** The members with a·x ≡ b (mod m), or null if there are none. */
  @Nullable ResidueClass and(long a, long b, long m) {
    // With x = residue + modulus·t, this is a congruence for t.
    long factor = Math.floorMod(a, m);
    long slope = Residues.multiply(factor, modulus % m, m);
    long t = Residues.solve(slope, b - Residues.multiply(factor, residue % m, m), m);
    return t < 0
        ? null
        : new ResidueClass(residue + modulus * t, modulus * (m / NumberTheory.gcd(slope, m)));
  }
}
