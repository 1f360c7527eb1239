package ppcat.trinomial;

import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * The conditions of Theorem 1.1 for the paper's family: (1.2) and (1.3) for p = 2, (1.4) for p = 3,
 * and (1.5) or (1.6) above that. They are what the catalogue tests, and never decide PP status.
 * Immutable.
 */
public final class Theorem {
  private final Field field;
  private final Subfield sub;
  private final int p;

  /**
   * The theorem's conditions in this field.
   *
   * @param field the field
   */
  public Theorem(Field field) {
    this.field = field;
    sub = field.subfield();
    p = field.id().p();
  }

  /**
   * {@return (ab)^q − a(N(b) − N(a)); for p = 2, b(1 + N(a) + N(b)) + a^{2q}}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public long cond1Value(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    int normA = field.normIndex(aLog);
    int normB = field.normIndex(bLog);
    if (p == 2) {
      long sum = field.embed(sub.onePlus(sub.add(normA, normB)));
      return field.add(field.multiply(bLog, sum), field.conjugate(field.multiply(aLog, aLog)));
    }
    long difference = field.embed(sub.subtract(normB, normA));
    return field.subtract(
        field.conjugate(field.multiply(aLog, bLog)), field.multiply(aLog, difference));
  }

  /**
   * {@return whether {@link #cond1Value} is zero}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean cond1(long aLog, long bLog) {
    return cond1Value(aLog, bLog) == Field.ZERO;
  }

  /**
   * {@return 1 − 4·N(b/a), where 4 = 1 for p = 3; for p = 2, the argument of the trace in (1.3)}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public long cond2Value(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    long ratio = field.norm(field.divide(bLog, aLog));
    if (p == 2) {
      return field.norm(bLog) == Field.ONE ? field.onePlus(ratio) : ratio;
    }
    return field.onePlus(field.multiply(field.constant(-4), ratio));
  }

  /**
   * {@return whether {@link #cond2Value} is a nonzero square in F_q; for p = 2, whether its trace
   * is 0}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean cond2(long aLog, long bLog) {
    long value = cond2Value(aLog, bLog);
    return p == 2 ? field.absoluteTrace(value) == Field.ZERO : field.character(value) == 1;
  }

  /**
   * {@return the first line of (1.6), a^{q−1} + 3b = 0} False for p = 2 and 3.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean altCond1(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    return p > 3 && field.power(aLog, field.q() - 1) == field.multiply(field.constant(-3), bLog);
  }

  /**
   * {@return the second line of (1.6)} False for p = 2 and 3.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean altCond2(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    return p > 3
        && field.character(field.multiply(field.constant(-3), cond2Value(aLog, bLog))) == 1;
  }

  /**
   * {@return the theorem's verdict}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean predicted(long aLog, long bLog) {
    return (cond1(aLog, bLog) && cond2(aLog, bLog))
        || (altCond1(aLog, bLog) && altCond2(aLog, bLog));
  }

  /**
   * Finds every b that meets {@link #cond1} or {@link #altCond1} with this a.
   *
   * <p>Norms lie in F_q, so for odd p either equation needs b = λ·ā/a with λ in F_q, and the first
   * then reads λ² − λ = N(a). For p = 2 it needs b = λ·ā², and each λ is tried.
   *
   * @param aLog the log of a
   * @param bLogs takes the log of each b
   * @throws IllegalArgumentException if a is zero, or no log of the field
   */
  public void solveFirstConditions(long aLog, LongConsumer bLogs) {
    Logs.checkNonzero("aLog", aLog, field.units());
    long line = field.power(aLog, p == 2 ? 2L * field.q() : field.q() - 1);
    IntStream lambdas = p == 2 ? IntStream.range(0, field.q() - 1) : candidatesForOddP(aLog);
    lambdas
        .mapToLong(lambda -> field.multiply(line, field.embed(lambda)))
        .filter(bLog -> cond1(aLog, bLog) || altCond1(aLog, bLog))
        .forEachOrdered(bLogs);
  }

  /** The indexes of λ = (1 ± √(1 + 4N(a)))/2, and of the λ = −1/3 that (1.6) needs. */
  private IntStream candidatesForOddP(long aLog) {
    long radicand = field.onePlus(field.multiply(field.constant(4), field.norm(aLog)));
    long root = radicand == Field.ZERO ? Field.ZERO : radicand / 2;
    long two = field.constant(2);
    return LongStream.of(
            field.divide(field.onePlus(root), two),
            field.divide(field.onePlus(field.negate(root)), two),
            p > 3 ? field.divide(Field.ONE, field.constant(-3)) : Field.ZERO)
        .filter(lambda -> lambda != Field.ZERO && field.inSubfield(lambda))
        .mapToInt(field::scale)
        .sorted()
        .distinct();
  }
}
