package ppcat.catalogue.census.williams;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ppcat.field.Field;

/**
 * The point b₀ through which the sieve lays its rows, and the points W of the circle where δ
 * vanishes there. Any b₀ with a²b₀ in F_q would give the same survivors. Each zero halves the work,
 * and δ can have four.
 *
 * @param zeros their logs
 */
record Centre(long bLog, List<Long> zeros) {
  /** About every second try succeeds, but N(a) = −1 or a tiny field may have no such centre. */
  private static final int TRIES = 40;

  /**
   * With N = N(a), T = Tr(āW) and b₀ = v·ā², δ(W) = 1 + T − v·(T² − 2N). Each try picks v to make
   * one T a root. The other is 1/v − T, and each root that the circle reaches gives it two zeros.
   */
  static Centre of(Field field, long aLog) {
    long aBar = field.conjugate(aLog);
    long twoNorms = field.multiply(field.constant(2), field.norm(aLog));
    Centre best = new Centre(Field.ZERO, List.of());
    for (int i = 0; i < TRIES && best.zeros.size() < 4; i++) {
      // Far from the first points, whose strings would otherwise repeat what the zeros say.
      long w = (long) ((field.q() / 8 + i) % (field.q() + 1)) * (field.q() - 1);
      long root = field.trace(field.multiply(aBar, w));
      long divisor = field.subtract(field.multiply(root, root), twoNorms);
      if (divisor != Field.ZERO && field.onePlus(root) != Field.ZERO) {
        long v = field.divide(field.onePlus(root), divisor);
        Set<Long> zeros = new TreeSet<>(pointsWithTrace(field, aLog, root));
        zeros.addAll(
            pointsWithTrace(field, aLog, field.subtract(field.divide(Field.ONE, v), root)));
        if (zeros.size() > best.zeros.size()) {
          best = new Centre(field.multiply(v, field.multiply(aBar, aBar)), List.copyOf(zeros));
        }
      }
    }
    return best;
  }

  /** āW and its conjugate solve Z² − TZ + N = 0, so in characteristic 3 they are −T ± √(T² − N). */
  private static List<Long> pointsWithTrace(Field field, long aLog, long trace) {
    long radicand = field.subtract(field.multiply(trace, trace), field.norm(aLog));
    if (field.character(radicand) > 0) {
      return List.of();
    }
    long z = field.subtract(radicand == Field.ZERO ? Field.ZERO : radicand / 2, trace);
    long aBar = field.conjugate(aLog);
    return List.of(field.divide(z, aBar), field.divide(field.conjugate(z), aBar));
  }
}
