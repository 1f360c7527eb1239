package ppcat.algebra;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.base.Cancellation;

/** Finds the one polynomial of degree at most N that gives a map, by a fast Fourier transform. */
public final class Interpolation {
  private Interpolation() {}

  /** About how many additions it takes: N times the sum of N's prime factors. */
  public static double steps(LogField field) {
    return (double) NumberTheory.primeFactors(field.units()).sum() * (double) field.units();
  }

  /**
   * The log of the coefficient of each power, for a map of logs. For 0 < k < N that is −Σ
   * f(x)·x^{−k} over the nonzero x, and the same sum for k = N lacks only −f(0).
   */
  public static long[] coefficients(LogField field, LongUnaryOperator map) {
    int units = (int) field.units();
    long[] sums = transform(field, LongStream.range(0, units).map(map).toArray());
    long[] logs = new long[units + 1];
    logs[0] = map.applyAsLong(LogField.ZERO);
    for (int k = 1; k <= units; k++) {
      logs[k] = field.negate(k < units ? sums[units - k] : field.add(sums[0], logs[0]));
    }
    return logs;
  }

  /** At each k, Σ values[i]·ω^{ik}, where ω has the order of their number. By Cooley and Tukey. */
  private static long[] transform(LogField field, long[] values) {
    int length = values.length;
    if (length == 1) {
      return values;
    }
    int parts = (int) NumberTheory.leastFactor(length);
    int size = length / parts;
    long[] sums = new long[length];
    Arrays.fill(sums, LogField.ZERO);
    for (int part = 0; part < parts; part++) {
      Cancellation.poll();
      int first = part;
      long[] own =
          transform(
              field, IntStream.range(0, size).mapToLong(i -> values[first + i * parts]).toArray());
      long step = field.units() / length * part;
      long twist = LogField.ONE;
      for (int k = 0; k < length; k++, twist = field.multiply(twist, step)) {
        sums[k] = field.add(sums[k], field.multiply(own[k % size], twist));
      }
    }
    return sums;
  }
}
