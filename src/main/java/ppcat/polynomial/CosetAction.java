package ppcat.polynomial;

import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import ppcat.expression.eval.LoopMonitor;
import ppcat.galois.LogField;
import ppcat.support.Cancellation;
import ppcat.support.Failure;
import ppcat.support.Residues;
import ppcat.support.Texts;

/**
 * How one polynomial acts on the cosets of the d-th roots of unity, where f(ζx) − f(0) = ζ^r·(f(x)
 * − f(0)) for each such root ζ. It gives the evidence for a verdict: a collision, or the cycle
 * type.
 */
public final class CosetAction {
  /** Two different elements with the same value, by their logs. */
  public record Clash(long firstLog, long secondLog) {}

  private static final long MOST_COSETS_WITHOUT_AN_ESTIMATE = 1L << 30;

  private final CasePolynomial f;
  private final LogField field;
  private final long constantLog;
  private final long r;
  private final long d;

  public CosetAction(CasePolynomial f) {
    this.f = f;
    field = f.field();
    constantLog = f.valueAt(LogField.ZERO);
    long[] exponents =
        f.reduced().stream()
            .flatMapToLong(sum -> IntStream.range(0, sum.terms()).mapToLong(sum::exponent))
            .filter(exponent -> exponent != 0)
            .toArray();
    Homogeneity byShape = f.decider().homogeneity();
    boolean hasTerms = exponents.length > 0;
    r = hasTerms ? exponents[0] : byShape.r();
    d = hasTerms ? Homogeneity.order(exponents, exponents.length, field.units()) : byShape.d();
  }

  public long r() {
    return r;
  }

  public long d() {
    return d;
  }

  /** ℓ = N/d. */
  public long cosets() {
    return field.units() / d;
  }

  /** Empty exactly when the polynomial permutes. */
  public Optional<Clash> clash() {
    long common = Residues.gcd(r, d);
    if (common != 1) {
      return Optional.of(new Clash(LogField.ONE, field.units() / common));
    }
    ImageWalk walk = new ImageWalk(new LoopMonitor());
    boolean tooLong = cosets() > MOST_COSETS_WITHOUT_AN_ESTIMATE;
    long second =
        tooLong
            ? walk.firstEarlyRepeat(this::lessConstant, cosets())
            : walk.firstRepeat(this::lessConstant, cosets());
    if (tooLong && second == ImageWalk.NO_REPEAT) {
      throw Failure.badInput(
          "no collision turned up early, and a verdict needs all %s values; `search` decides it, and estimates the time first"
              .formatted(Texts.count(cosets())));
    }
    return second == ImageWalk.NO_REPEAT ? Optional.empty() : Optional.of(clashAt(second));
  }

  /**
   * An earlier point has its image in the same coset, and a root of unity makes up the difference.
   */
  private Clash clashAt(long second) {
    long image = lessConstant(second);
    if (image == LogField.ZERO) {
      return new Clash(LogField.ZERO, second);
    }
    long first = 0;
    while (ImageWalk.residue(lessConstant(first), cosets()) != image % cosets()) {
      Cancellation.poll();
      first++;
    }
    long steps = Residues.solve(r, (image - lessConstant(first)) / cosets(), d);
    return new Clash(first + steps * cosets(), second);
  }

  private long lessConstant(long xLog) {
    return field.subtract(f.valueAt(xLog), constantLog);
  }

  /** For a permutation: how many cycles it has of each length. Empty if that is too much work. */
  public Optional<SortedMap<Long, Long>> cycleType() {
    return CycleCount.of(f, r, constantLog == LogField.ZERO ? d : 1);
  }
}
