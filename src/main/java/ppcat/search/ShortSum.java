package ppcat.search;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.algebra.TableField;
import ppcat.base.Cancellation;

/**
 * A sum of a few terms c·X^e with no constant, and the test of whether it permutes. One thread
 * fills it anew for each case.
 *
 * <p>Write the sum as X^r·h(X^d), where d divides N and is as large as can be, and let ℓ = N/d. It
 * permutes exactly when gcd(r, d) = 1 and the logs of its values at g^t, for 0 ≤ t < ℓ, exist and
 * differ mod ℓ.
 *
 * <p>From one case to the next, often only the last coefficient changes. So d is kept until an
 * exponent changes, and the values of the <em>head</em>, all terms but the last, until one of those
 * terms does. A point then costs one addition. Where the exponents change instead, coefficients
 * often lie in a subfield, and then the {@link CycleTest} takes over.
 */
final class ShortSum implements LongUnaryOperator {
  private static final int HEAD_POINTS_AT_A_TIME = 8;

  private final LogField field;
  private final long units;

  private final ImageWalk walk;

  private final long[] exponents;
  private final long[] coefficientLogs;
  private int terms;

  /** The terms of the sum that was tested before this one. */
  private final long[] formerExponents;

  private final long[] formerLogs;
  private int formerTerms;

  /** ℓ, or 0 if gcd(r, d) > 1. */
  private long length;

  /** The d of the head alone, or 0 if it has yet to be found. */
  private long headD;

  /** The log of each term at the point g^{nextPoint}. */
  private final long[] termLogs;

  private long nextPoint;

  /** The log of the head at g^t, for each t below {@link #nextPoint}. */
  private long[] headLogs = {};

  private int[] marks = {};
  private int mark;

  /** 2⁶³/ℓ, rounded up, with which a multiplication divides by ℓ. */
  private long reciprocal;

  private final CycleTest onCycles;

  ShortSum(LogField field, int mostTerms, ImageWalk walk) {
    this.field = field;
    this.walk = walk;
    units = field.units();

    exponents = new long[mostTerms];
    coefficientLogs = new long[mostTerms];
    formerExponents = new long[mostTerms];
    formerLogs = new long[mostTerms];
    termLogs = new long[mostTerms];
    onCycles = new CycleTest(field, exponents, coefficientLogs);
  }

  void clear() {
    terms = 0;
  }

  /** Adds a term whose exponent is from 0 to N. A constant is dropped: it changes no verdict. */
  void add(long coefficientLog, long exponent) {
    if (coefficientLog == LogField.ZERO || exponent == 0) {
      return;
    }
    for (int i = 0; i < terms; i++) {
      if (exponents[i] == exponent) {
        coefficientLogs[i] = field.add(coefficientLogs[i], coefficientLog);
        if (coefficientLogs[i] == LogField.ZERO) {
          terms--;
          exponents[i] = exponents[terms];
          coefficientLogs[i] = coefficientLogs[terms];
        }
        return;
      }
    }
    exponents[terms] = exponent;
    coefficientLogs[terms++] = coefficientLog;
  }

  void fill(ReducedPolynomial f) {
    terms = 0;
    for (int term = 0; term < f.terms(); term++) {
      if (f.exponent(term) != 0) {
        exponents[terms] = f.exponent(term);
        coefficientLogs[terms++] = f.coefficientLog(term);
      }
    }
  }

  boolean permutes() {
    if (terms == 0) {
      return false;
    }
    boolean hasNewExponents = compareWithFormer();
    if (length <= 1) {
      return length == 1;
    }
    if (hasNewExponents && onCycles.serves(terms, length)) {
      return onCycles.permutes(terms);
    }
    return length <= ImageWalk.MOST_MARKS
        ? imagesDiffer((int) length)
        : walk.firstRepeat(this, length) == ImageWalk.NO_REPEAT;
  }

  /** Gets ready to give its values in turn, rather than a verdict, and returns its r and d. */
  Homogeneity startWalk() {
    formerTerms = 0;
    System.arraycopy(coefficientLogs, 0, termLogs, 0, terms);
    nextPoint = 0;
    return Homogeneity.of(exponents, terms, units);
  }

  /** See {@link TableField#addTerm}. */
  void addTo(int[] table, TableField binary) {
    for (int i = 0; i < terms; i++) {
      Cancellation.poll();
      binary.addTerm(table, coefficientLogs[i], exponents[i]);
    }
  }

  /** The log of the value at a point. It is quickest for consecutive points. */
  @Override
  public long applyAsLong(long pointLog) {
    if (pointLog == LogField.ZERO || terms == 0) {
      return LogField.ZERO;
    }
    if (pointLog != nextPoint) {
      for (int i = 0; i < terms; i++) {
        termLogs[i] = field.multiply(coefficientLogs[i], field.power(pointLog, exponents[i]));
      }
      nextPoint = pointLog;
    }
    return advance(terms);
  }

  /** Returns whether an exponent has changed. */
  private boolean compareWithFormer() {
    boolean sameExponents = terms == formerTerms;
    boolean sameHead = sameExponents;
    for (int i = 0; i < terms; i++) {
      boolean sameExponent = exponents[i] == formerExponents[i];
      sameExponents &= sameExponent;
      sameHead &= i == terms - 1 || (sameExponent && coefficientLogs[i] == formerLogs[i]);
      formerExponents[i] = exponents[i];
      formerLogs[i] = coefficientLogs[i];
    }
    formerTerms = terms;
    if (!sameHead) {
      headD = 0;
      onCycles.forgetHead();
    }
    if (!sameExponents) {
      findSubgroup();
    }
    if (!sameExponents || !sameHead || length > ImageWalk.MOST_MARKS) {
      System.arraycopy(coefficientLogs, 0, termLogs, 0, terms);
      nextPoint = 0;
    }
    return !sameExponents;
  }

  private void findSubgroup() {
    headD = headD == 0 ? Homogeneity.of(exponents, terms - 1, units).d() : headD;
    long d = headD == 1 ? 1 : Homogeneity.agreeing(headD, exponents[0], exponents[terms - 1]);
    length = d == 1 ? units : NumberTheory.gcd(exponents[0], d) == 1 ? units / d : 0;
    if (length > 1 && length <= ImageWalk.MOST_MARKS) {
      reciprocal = Long.MAX_VALUE / length + 1;
      if (marks.length < length) {
        marks = new int[(int) length];
        headLogs = new long[(int) length];
      }
    }
  }

  private boolean imagesDiffer(int points) {
    if (++mark == Integer.MAX_VALUE) {
      Arrays.fill(marks, 0);
      mark = 1;
    }
    for (int from = 0; from < points; ) {
      if (from == nextPoint) {
        for (int t = from; t < Math.min(points, from + HEAD_POINTS_AT_A_TIME); t++) {
          headLogs[t] = advance(terms - 1);
        }
      }
      if (!markImages(from, (int) nextPoint, points)) {
        return false;
      }
      from = (int) nextPoint;
    }
    return true;
  }

  /**
   * The innermost loop of a search. It stops at a zero, or at an image that has its mark already.
   */
  private boolean markImages(int from, int to, int points) {
    long lastExponent = exponents[terms - 1];
    long lastLog = coefficientLogs[terms - 1];
    if (from > 0) {
      lastLog = field.multiply(lastLog, field.power(from, lastExponent));
    }
    for (int t = from; t < to; t++) {
      long log = field.add(headLogs[t], lastLog);
      if (log == LogField.ZERO) {
        return false;
      }
      // The log is below 2⁴², so the quotient's error is below 2⁻²¹, which is less than 1/ℓ.
      int image = (int) (log - Math.multiplyHigh(2 * log, reciprocal) * points);
      if (marks[image] == mark) {
        return false;
      }
      marks[image] = mark;
      lastLog = plus(lastLog, lastExponent);
    }
    return true;
  }

  /** The log of the sum of the first terms at the next point; they then move on by one point. */
  private long advance(int count) {
    long sum = termLogs[0];
    termLogs[0] = plus(sum, exponents[0]);
    for (int i = 1; i < count; i++) {
      sum = field.add(sum, termLogs[i]);
      termLogs[i] = plus(termLogs[i], exponents[i]);
    }
    nextPoint++;
    return sum;
  }

  private long plus(long log, long exponent) {
    return Residues.add(log, exponent, units);
  }
}
