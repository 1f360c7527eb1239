package ppcat.search.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;

/**
 * The group that acts on the moving parameters for one choice of the others: translations of their
 * logs, and the powers of a Frobenius map. The first case of an orbit, in the order of the logs,
 * stands for it.
 *
 * @param first the translations, as they act on the first moving parameter
 * @param multiplier by which that Frobenius map multiplies a log
 */
public record Symmetry(Level first, long multiplier, int frobeniusOrder) {
  public Twist twist(int parameters) {
    return new Twist(multiplier, new long[parameters], frobeniusOrder);
  }

  public Symmetry withoutFrobenius() {
    return new Symmetry(first, 1, 1);
  }

  /** The number of translations, each of which moves a case that has no zero to another. */
  public BigInteger translations() {
    BigInteger order = BigInteger.valueOf(first.orbitLength());
    for (Level level = first; !level.isLast(); ) {
      level = level.next(LogField.ONE);
      order = order.multiply(BigInteger.valueOf(level.orbitLength()));
    }
    return order;
  }

  /** The orbit of a case, as one cursor for each of its orbits under the translations. */
  public List<OrbitCursor> orbitOf(long[] logs) {
    TreeSet<OrbitCursor> cursors = new TreeSet<>();
    long[] image = logs.clone();
    for (int i = 0; i < frobeniusOrder; i++) {
      cursors.add(new OrbitCursor(first, image));
      Arrays.setAll(
          image,
          j ->
              image[j] == LogField.ZERO
                  ? LogField.ZERO
                  : Residues.multiply(image[j], multiplier, first.units));
    }
    return List.copyOf(cursors);
  }
}
