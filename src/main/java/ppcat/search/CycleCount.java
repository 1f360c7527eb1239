package ppcat.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.base.Cancellation;

/**
 * Counts the cycles of a permutation with f(ζx) = ζ^r·f(x) whenever ζ^d = 1, without visiting every
 * element.
 *
 * <p>f permutes the ℓ cosets {g^{t + kℓ} : k mod d}. If it comes back to one after m steps, then
 * f^m acts on that coset as k ↦ r^m·k + b, and each cycle of that map stands for a cycle of f that
 * is m times as long.
 */
public final class CycleCount {
  /** The map k ↦ a·k + b mod d. Its cycle type depends on b only through gcd(b, a − 1, d). */
  private record AffineMap(long a, long b) {}

  /** The most cosets, and the most elements in one, that are walked through. */
  private static final long MOST_WALKED = 1 << 24;

  private final CasePolynomial f;
  private final long r;
  private final long d;
  private final long cosets;
  private final Map<AffineMap, Map<Long, Long>> known = new HashMap<>();

  /** How many cycles a permutation has of each length, or empty if that is too much work. */
  public static Optional<SortedMap<Long, Long>> of(CasePolynomial f, Homogeneity shape) {
    // A constant term spoils the symmetry.
    long d = f.valueAt(LogField.ZERO) == LogField.ZERO ? shape.d() : 1;
    // Any divisor of d serves. So large a field has even degree, and the square root of its size
    // less 1 splits the work evenly.
    long units = f.field().units();
    long size =
        d <= MOST_WALKED ? d : NumberTheory.gcd(d, Math.round(Math.sqrt((double) units + 1)) - 1);
    return units / size > MOST_WALKED
        ? Optional.empty()
        : Optional.of(new CycleCount(f, shape.r(), size).byLength());
  }

  private CycleCount(CasePolynomial f, long r, long d) {
    this.f = f;
    this.r = r % d;
    this.d = d;
    cosets = f.field().units() / d;
  }

  private SortedMap<Long, Long> byLength() {
    SortedMap<Long, Long> counts = new TreeMap<>();
    // The element 0 counts as one more coset, with the number ℓ and one element.
    BitSet seen = new BitSet();
    for (int start = 0; start <= cosets; start = seen.nextClearBit(start)) {
      long xLog = start == cosets ? LogField.ZERO : start;
      long steps = 0;
      long a = 1 % d;
      for (int coset = start; !seen.get(coset); coset = (int) ImageWalk.residue(xLog, cosets)) {
        Cancellation.poll();
        seen.set(coset);
        xLog = f.valueAt(xLog);
        a = a * r % d;
        steps++;
      }
      long b =
          NumberTheory.gcd(
              Math.max(0, xLog) / cosets, NumberTheory.gcd(Math.floorMod(a - 1, d), d));
      Map<Long, Long> within =
          start == cosets
              ? Map.of(1L, 1L)
              : known.computeIfAbsent(new AffineMap(a, b), this::cycles);
      for (Map.Entry<Long, Long> entry : within.entrySet()) {
        counts.merge(steps * entry.getKey(), entry.getValue(), Long::sum);
      }
    }
    return counts;
  }

  private Map<Long, Long> cycles(AffineMap map) {
    Cancellation.poll();
    Map<Long, Long> counts = new HashMap<>();
    BitSet seen = new BitSet();
    for (int start = 0; start < d; start = seen.nextClearBit(start)) {
      long length = 0;
      for (int k = start; !seen.get(k); k = (int) ((map.a() * k + map.b()) % d)) {
        seen.set(k);
        length++;
      }
      counts.merge(length, 1L, Long::sum);
    }
    return counts;
  }
}
