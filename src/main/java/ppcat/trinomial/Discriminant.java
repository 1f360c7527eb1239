package ppcat.trinomial;

import java.util.Arrays;
import java.util.Optional;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The cubic (2.8) of a pair for p = 3, and its Williams discriminant Δ(Y) = −(C₁³C₃ − C₁²C₂² +
 * C₀C₂³). The paper's E(Y) of (2.11) is k·Δ(Y).
 *
 * <p>It holds the results for one pair at a time, so it is not thread-safe.
 */
public final class Discriminant {
  private final Field field;
  private final Subfield sub;
  private final long z;

  /** The coefficient of Y^j in C_i, as an index of F_q. */
  private final int[][] cubic = new int[4][2];

  private final int[] delta = new int[5];
  private final int[] term = new int[5];

  /**
   * The discriminant for the catalogue's z = g^{(q+1)/2}, whose square is k.
   *
   * @param field the field
   * @throws IllegalArgumentException if p is not 3, or z does not fit
   */
  public Discriminant(Field field) {
    this(field, (field.q() + 1) / 2);
  }

  /**
   * The discriminant for any nonzero z for which z̄ = −z, as each case of the proof picks its own.
   *
   * @param field the field
   * @param zLog the log of z
   * @throws IllegalArgumentException if p is not 3, or z does not fit
   */
  public Discriminant(Field field, long zLog) {
    if (field.id().p() != 3 || zLog == Field.ZERO || field.trace(zLog) != Field.ZERO) {
      throw new IllegalArgumentException("the discriminant needs p = 3 and a z of trace zero");
    }
    this.field = field;
    sub = field.subfield();
    z = zLog;
  }

  /**
   * Works out the cubic and Δ for this pair.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @return this object
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public Discriminant of(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    // (2.6) with z̄ = −z is B = sX³ + zX² − z²X + (a − b − 1)z³, and A is its conjugate.
    long s = field.onePlus(field.add(aLog, bLog));
    long zSquared = field.multiply(z, z);
    long constant = field.subtract(aLog, field.onePlus(bLog));
    setCubic(3, s, s);
    setCubic(2, s, z);
    setCubic(1, s, field.negate(zSquared));
    setCubic(0, s, field.multiply(constant, field.multiply(zSquared, z)));
    Arrays.fill(delta, Subfield.ZERO);
    int minusOne = sub.negate(0);
    addProduct(minusOne, cubic[1], cubic[1], cubic[1], cubic[3]);
    addProduct(0, cubic[1], cubic[1], cubic[2], cubic[2]);
    addProduct(minusOne, cubic[0], cubic[2], cubic[2], cubic[2]);
    return this;
  }

  /**
   * {@return the coefficient of Y^power in C_i, for a power of 0 or 1}
   *
   * @param i from 0 to 3
   * @param power the power of Y
   * @throws IllegalArgumentException if there is no such coefficient
   */
  public long cubicCoefficient(int i, int power) {
    if (i < 0 || i > 3 || power < 0 || power > 1) {
      throw new IllegalArgumentException("there is no coefficient of Y^" + power + " in C" + i);
    }
    return field.embed(cubic[i][power]);
  }

  /**
   * {@return the coefficient of Y^power in Δ, for a power from 0 to 4}
   *
   * @param power the power of Y
   * @throws IllegalArgumentException if there is no such coefficient
   */
  public long coefficient(int power) {
    if (power < 0 || power > 4) {
      throw new IllegalArgumentException("power must be from 0 to 4, not " + power);
    }
    return field.embed(delta[power]);
  }

  /**
   * {@return the coefficients D₀, D₁, D₂ of a D over F_q with k·Δ = D², as in (2.12), if there is
   * one}
   */
  public Optional<long[]> squareRootOfE() {
    int[] e = new int[5];
    int top = -1;
    for (int i = 0; i < e.length; i++) {
      e[i] = sub.multiply(1, delta[i]);
      top = e[i] == Subfield.ZERO ? top : i;
    }
    int[] d = {Subfield.ZERO, Subfield.ZERO, Subfield.ZERO};
    if (top >= 0) {
      // Match the upper coefficients from the top down; the test below settles the rest.
      int degree = top / 2;
      d[degree] = e[top] / 2;
      for (int i = degree - 1; i >= 0; i--) {
        int missing = sub.subtract(e[degree + i], squareCoefficient(d, degree + i));
        d[i] = sub.divide(missing, sub.add(d[degree], d[degree]));
      }
    }
    for (int i = 0; i < e.length; i++) {
      if (squareCoefficient(d, i) != e[i]) {
        return Optional.empty();
      }
    }
    return Optional.of(Arrays.stream(d).mapToLong(field::embed).toArray());
  }

  private int squareCoefficient(int[] d, int power) {
    int sum = Subfield.ZERO;
    for (int i = Math.max(0, power - 2); i <= Math.min(2, power); i++) {
      sum = sub.add(sum, sub.multiply(d[i], d[power - i]));
    }
    return sum;
  }

  /** The left side of (2.7) is U − Ū for U = s·A(x)·(y + z); divided by z it is Tr(U/z). */
  private void setCubic(int i, long s, long coefficientOfB) {
    long product = field.multiply(s, field.conjugate(coefficientOfB));
    cubic[i][0] = field.traceIndex(product);
    cubic[i][1] = field.traceIndex(field.divide(product, z));
  }

  private void addProduct(int sign, int[] first, int[] second, int[] third, int[] fourth) {
    Arrays.fill(term, Subfield.ZERO);
    term[0] = sign;
    multiplyTerm(first, 1);
    multiplyTerm(second, 2);
    multiplyTerm(third, 3);
    multiplyTerm(fourth, 4);
    for (int i = 0; i < term.length; i++) {
      delta[i] = sub.add(delta[i], term[i]);
    }
  }

  private void multiplyTerm(int[] linear, int newDegree) {
    for (int i = newDegree; i > 0; i--) {
      term[i] = sub.add(sub.multiply(term[i], linear[0]), sub.multiply(term[i - 1], linear[1]));
    }
    term[0] = sub.multiply(term[0], linear[0]);
  }
}
