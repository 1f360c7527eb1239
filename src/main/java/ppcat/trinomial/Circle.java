package ppcat.trinomial;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.field.Field;
import ppcat.field.Subfield;

/**
 * Decides PP status on the circle μ = {x : x^{q+1} = 1}, by (2.1): f permutes F_{q²} exactly when y
 * = 1 + a·x^{s₁} + b·x^{s₂} has no zero on μ and h(x) = x·y^{q−1} permutes μ.
 *
 * <p>Point t of μ is x = g^{t(q−1)}, so h(x) is point t + log y mod q + 1. The part that depends on
 * a alone is kept between calls, which makes a run over b quick. Not thread-safe.
 */
public final class Circle {
  /**
   * Two different elements with f(x₁) = f(x₂).
   *
   * @param x1Log the log of x₁
   * @param x2Log the log of x₂
   */
  public record Collision(long x1Log, long x2Log) {}

  private static final int ROOT = -1;

  /** From about here the field's tables outgrow the processor's nearer caches. */
  private static final int LEAST_LARGE_Q = 1 << 15;

  private final Trinomials trinomials;
  private final Field field;
  private final int points;

  /** Per point, with u = 1 + a·x^{s₁}: the log of x^{s₂}/u, or zero's where u = 0. */
  private final long[] ratio;

  /** Per point: t + log u mod q + 1, with x^{s₂} in place of u where u = 0. */
  private final int[] base;

  /** {@code seen[t] == visit} says that h has taken point t in the current test. */
  private final int[] seen;

  /**
   * A random pair fails after about √q points. One that passes this many goes to the other test.
   */
  private final int patience;

  private @Nullable WholeCircle wholeCircle;
  private int visit;
  private long preparedALog = Field.ZERO;
  private int prepared;

  /**
   * Prepares to decide these trinomials on the circle.
   *
   * @param trinomials the field and the exponents
   */
  public Circle(Trinomials trinomials) {
    this.trinomials = trinomials;
    field = trinomials.field();
    points = field.q() + 1;
    ratio = new long[points];
    base = new int[points];
    seen = new int[points];
    patience = field.q() < LEAST_LARGE_Q ? points : 8 * (int) Math.sqrt(points);
  }

  /**
   * {@return whether f permutes F_{q²}} A pair that does not takes about √q steps.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean permutes(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    int t = firstFault(aLog, bLog, patience);
    if (t < patience || t == points) {
      return t == points;
    }
    wholeCircle = wholeCircle == null ? new WholeCircle(trinomials) : wholeCircle;
    return wholeCircle.permutes(aLog, bLog);
  }

  /**
   * {@return whether 1 + a·x^{s₁} + b·x^{s₂} vanishes somewhere on the circle}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public boolean hasRoot(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    // At a root, 1 + a·x^{s₁} has the norm of b. That fixes a trace, which is quick to follow.
    Subfield sub = field.subfield();
    int wanted = sub.subtract(field.normIndex(bLog), sub.onePlus(field.normIndex(aLog)));
    long step = power(1, trinomials.s1());
    long first = aLog;
    for (int t = 0; t < points; t++, first = field.multiply(first, step)) {
      if (field.traceIndex(first) == wanted
          && field.onePlus(first)
              == field.negate(field.multiply(bLog, power(t, trinomials.s2())))) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@return the evidence that f is no permutation, or nothing if it is one}
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public Optional<Collision> collision(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    int t = firstFault(aLog, bLog, points);
    if (t == points) {
      return Optional.empty();
    }
    int image = image(t, bLog);
    if (image == ROOT) {
      return Optional.of(new Collision(Field.ZERO, t));
    }
    int earlier = 0;
    while (image(earlier, bLog) != image) {
      earlier++;
    }
    // f(g^earlier)/f(g^t) lies in F_q, and f(λx) = λ·f(x) for λ in F_q.
    Definition f = new Definition(trinomials);
    long lambda = field.divide(f.value(aLog, bLog, earlier), f.value(aLog, bLog, t));
    return Optional.of(new Collision(earlier, field.multiply(lambda, t)));
  }

  /** The first point where y vanishes or h repeats a value, or the end if none comes before it. */
  private int firstFault(long aLog, long bLog, int end) {
    select(aLog);
    if (++visit == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      visit = 1;
    }
    for (int t = 0; t < end; t++) {
      if (t == prepared) {
        prepareUpTo(Math.min(points, t + 8));
      }
      int image = image(t, bLog);
      if (image == ROOT || seen[image] == visit) {
        return t;
      }
      seen[image] = visit;
    }
    return end;
  }

  private int image(int t, long bLog) {
    int turn =
        ratio[t] == Field.ZERO
            ? field.direction(bLog)
            : field.directionOfOnePlus(field.multiply(bLog, ratio[t]));
    if (turn < 0) {
      return ROOT;
    }
    int image = base[t] + turn - points;
    return image + ((image >> 31) & points);
  }

  private void select(long aLog) {
    if (aLog != preparedALog) {
      preparedALog = aLog;
      prepared = 0;
    }
  }

  private void prepareUpTo(int end) {
    for (; prepared < end; prepared++) {
      long u = field.onePlus(field.multiply(preparedALog, power(prepared, trinomials.s1())));
      long second = power(prepared, trinomials.s2());
      ratio[prepared] = u == Field.ZERO ? Field.ZERO : field.divide(second, u);
      base[prepared] = field.direction(prepared + (u == Field.ZERO ? second : u));
    }
  }

  /** The log of x^exponent at point t. */
  private long power(int t, int exponent) {
    return (long) field.direction((long) t * exponent) * (points - 2);
  }
}
