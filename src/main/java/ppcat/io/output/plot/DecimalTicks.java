package ppcat.io.output.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;

/**
 * Ticks 1, 2 or 5 times a power of ten apart, on any scale. JFreeChart's standard ones stop at
 * 1e-7, and then label every tick 0.
 *
 * @param whole whether they mark whole numbers, so that no two are closer than 1
 */
record DecimalTicks(boolean whole) implements TickUnitSource {

  @Override
  public TickUnit getLargerTickUnit(TickUnit unit) {
    return getCeilingTickUnit(1.5 * unit.getSize());
  }

  @Override
  public TickUnit getCeilingTickUnit(TickUnit unit) {
    return getCeilingTickUnit(unit.getSize());
  }

  @Override
  public TickUnit getCeilingTickUnit(double size) {
    double least = whole ? 1 : 1e-300;
    double wanted = size >= least ? Math.min(size, 1e307) : least;
    int exponent = (int) Math.floor(Math.log10(wanted));
    for (int digit : new int[] {1, 2, 5}) {
      if (BigDecimal.valueOf(digit, -exponent).doubleValue() >= wanted) {
        return new Spacing(digit, exponent);
      }
    }
    return new Spacing(1, exponent + 1);
  }

  /** A distance of digit·10^exponent, whose labels have just the digits that tell ticks apart. */
  private static final class Spacing extends NumberTickUnit {
    private final int exponent;

    Spacing(int digit, int exponent) {
      super(BigDecimal.valueOf(digit, -exponent).doubleValue());
      this.exponent = exponent;
    }

    @Override
    public String valueToString(double value) {
      BigDecimal tick = BigDecimal.valueOf(value).setScale(-exponent, RoundingMode.HALF_EVEN);
      if (exponent >= -6 && exponent <= 9) {
        return String.format(Locale.ROOT, "%,." + Math.max(0, -exponent) + "f", tick);
      }
      return tick.stripTrailingZeros().toString().replace("E+", "E");
    }
  }
}
