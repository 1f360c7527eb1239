package ppcat.search;

import java.util.Optional;
import java.util.stream.IntStream;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.language.eval.LoopMonitor;

/**
 * How one polynomial acts on the cosets of the d-th roots of unity, where f(ζx) − f(0) = ζ^r·(f(x)
 * − f(0)) for each such root ζ. It gives the evidence for a verdict: a collision.
 */
public final class CosetAction {
  /** Two different elements with the same value, by their logs. */
  public record Clash(long firstLog, long secondLog) {}

  private final CasePolynomial f;
  private final LogField field;
  private final long constantLog;
  private final Homogeneity shape;

  public CosetAction(CasePolynomial f) {
    this.f = f;
    field = f.field();
    constantLog = f.valueAt(LogField.ZERO);
    long[] exponents =
        f.reduced().stream()
            .flatMapToLong(sum -> IntStream.range(0, sum.terms()).mapToLong(sum::exponent))
            .filter(exponent -> exponent != 0)
            .toArray();
    shape =
        exponents.length > 0
            ? Homogeneity.of(exponents, exponents.length, field.units())
            : f.decider().homogeneity();
  }

  public Homogeneity shape() {
    return shape;
  }

  /** A clash between cosets; empty exactly when the polynomial permutes. */
  public Optional<Clash> clash() {
    if (shape.fibre() != 1) {
      return Optional.of(new Clash(LogField.ONE, field.units() / shape.fibre()));
    }
    long second = new ImageWalk(new LoopMonitor()).firstRepeat(this::lessConstant, shape.cosets());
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
    long cosets = shape.cosets();
    long first = 0;
    while (ImageWalk.residue(lessConstant(first), cosets) != image % cosets) {
      Cancellation.poll();
      first++;
    }
    long steps = Residues.solve(shape.r(), (image - lessConstant(first)) / cosets, shape.d());
    return new Clash(first + steps * cosets, second);
  }

  private long lessConstant(long xLog) {
    return field.subtract(f.valueAt(xLog), constantLog);
  }
}
