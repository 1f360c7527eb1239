package ppcat.search;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * For f = A(X) + b·B(X), where b is the last parameter: strikes out values of b that have a
 * collision. Only a real collision ever strikes, and whatever is left must still be decided.
 *
 * <p>Two points x and y collide for b = −(A(x) − A(y))/(B(x) − B(y)). If f(ζy) = ζ^r·f(y) whenever
 * ζ^d = 1, the values at two points give d strikes, as y runs through its coset. After k strikes
 * for each b, a share of about e^−k is left.
 */
public final class SlopeSieve {
  /** What things cost, roughly, in nanoseconds. They settle only whether and how long to sieve. */
  private static final double STRIKE = 12;

  private static final double STRIKE_FROM_A_TABLE = 3;
  private static final double POINT = 150;
  private static final double STEP_OF_THE_DECIDER = 5;
  private static final double START_OF_THE_DECIDER = 30;

  private static final long LONGEST_ROW = 1 << 28;
  private static final int LEAST_D_FOR_A_TABLE = 16;

  private final CaseDecider decider;
  private final Bindings point;
  private final LogField field;
  private final long units;
  private final int slot;

  /** The logs of A and B at the points so far, which lie in different cosets. */
  private long[] aLogs = new long[16];

  private long[] bLogs = new long[16];

  /** A bit for each log of b, mod {@link #modulus}. */
  private long[] struck = {};

  private long modulus;
  private long d;
  private long cosets;
  private @Nullable CosetZech table;

  private SlopeSieve(CasePolynomial f, TermCompiler compiler, int slot) {
    decider = f.decider();
    point = compiler.point();
    field = compiler.field();
    units = field.units();
    this.slot = slot;
  }

  /**
   * A sieve for a parameter, or empty unless the parameter at this slot enters the polynomial
   * linearly.
   */
  public static Optional<SlopeSieve> of(Node polynomial, TermCompiler compiler, int slot) {
    return degreeIn(polynomial, slot) == 1
        ? Optional.of(new SlopeSieve(new CasePolynomial(polynomial, compiler), compiler, slot))
        : Optional.empty();
  }

  /**
   * Sieves for the present values of the other parameters, if that pays. Whether it does depends on
   * those values and the arguments alone. It changes b in the bindings.
   *
   * @param modulus a divisor of N such that two b whose logs are the same mod it have one verdict
   * @param wanted about how many values of b would otherwise be decided
   * @return false if it did not sieve; if it did, f is defined for every b
   */
  public boolean sieve(long modulus, long wanted) {
    if (modulus > LONGEST_ROW || !isDefinedFor(LogField.ZERO) || !isDefinedFor(LogField.ONE)) {
      return false;
    }
    Homogeneity shape = decider.homogeneity();
    this.modulus = modulus;
    d = shape.d();
    cosets = shape.cosets();
    boolean hasTable =
        d >= LEAST_D_FOR_A_TABLE && units <= CosetZech.LARGEST && modulus >= units / 8;
    double strike = hasTable ? STRIKE_FROM_A_TABLE : STRIKE;
    double decision = START_OF_THE_DECIDER + STEP_OF_THE_DECIDER * Math.sqrt((double) cosets);
    double points = 2 + Math.sqrt(4.0 * (double) modulus / (double) d);
    if (2 * (double) modulus * strike + points * POINT > 0.8 * (double) wanted * decision) {
      return false;
    }
    int words = (int) (modulus / Long.SIZE) + 1;
    struck = struck.length < words ? new long[words] : struck;
    // Then f(ζx) = f(x) for some ζ ≠ 1, whatever b is.
    boolean alwaysCollides = shape.fibre() != 1;
    Arrays.fill(struck, 0, words, alwaysCollides ? -1L : 0);
    if (!alwaysCollides) {
      table = hasTable ? CosetZech.of(field, (int) d) : null;
      strikeWhileItPays(decision * (double) wanted / (double) modulus / strike, words);
    }
    return true;
  }

  /** The least log from this one on that is not struck. It may be past the modulus. */
  public long nextUnstruck(long log) {
    int word = (int) (log / Long.SIZE);
    long free = ~struck[word] & (-1L << log);
    while (free == 0 && (word + 1L) * Long.SIZE < modulus) {
      free = ~struck[++word];
    }
    return (long) word * Long.SIZE + Long.numberOfTrailingZeros(free);
  }

  public boolean isStruck(long log) {
    return (struck[(int) (log / Long.SIZE)] >>> log & 1) != 0;
  }

  /** Whether the last strikes were read from a {@link CosetZech}. */
  boolean hasUsedATable() {
    return table != null;
  }

  /** Strikes in rounds, while a round saves more strikes' worth of decisions than it makes. */
  private void strikeWhileItPays(double strikesWorthADecision, int words) {
    // Points that are spread over the cosets repeat each other's strikes less than neighbours do.
    long stride = Residues.goldenStep(cosets);
    int points = 0;
    long strikes = 0;
    long left = modulus;
    for (long i = 0, t = 0; i < cosets && i < 64 + 2L * points; i++, t = (t + stride) % cosets) {
      Cancellation.poll();
      if (!evaluate(t, points)) {
        continue;
      }
      for (int earlier = 0; earlier < points; earlier++) {
        strikes += table == null ? strike(earlier, points) : strike(earlier, points, table.table());
      }
      points++;
      if (strikes > modulus / 2) {
        long stillLeft = modulus - Arrays.stream(struck, 0, words).map(Long::bitCount).sum();
        if ((double) Math.min(stillLeft, left - stillLeft + 2) * strikesWorthADecision
            < (double) strikes) {
          return;
        }
        left = stillLeft;
        strikes = 0;
      }
    }
  }

  /** Evaluates A and B at g^t, and returns false if either is 0. */
  private boolean evaluate(long t, int index) {
    if (index == aLogs.length) {
      aLogs = Arrays.copyOf(aLogs, 2 * index);
      bLogs = Arrays.copyOf(bLogs, 2 * index);
    }
    point.set(slot, LogField.ZERO);
    aLogs[index] = decider.withoutConstant().applyAsLong(t);
    point.set(slot, LogField.ONE);
    bLogs[index] = field.subtract(decider.withoutConstant().applyAsLong(t), aLogs[index]);
    return aLogs[index] != LogField.ZERO && bLogs[index] != LogField.ZERO;
  }

  /** b = −(A₁ − ωA₂)/(B₁ − ωB₂), where ω = ζ^r runs over the d-th roots of unity too. */
  private long strike(int first, int second) {
    long count = Math.min(d, 2 * modulus);
    long minusA = field.negate(aLogs[first]);
    long a = aLogs[second];
    long minusB = field.negate(bLogs[second]);
    for (long j = 0; j < count; j++) {
      long above = field.add(minusA, a);
      long below = field.add(bLogs[first], minusB);
      if (above != LogField.ZERO && below != LogField.ZERO) {
        long log = field.divide(above, below);
        log = log < modulus ? log : log % modulus;
        struck[(int) (log / Long.SIZE)] |= 1L << log;
      }
      a = Residues.add(a, cosets, units);
      minusB = Residues.add(minusB, cosets, units);
    }
    return count;
  }

  /**
   * The colliding b, written as −(A₁/B₁)·(1 − ωA₂/A₁)/(1 − ωB₂/B₁), which reads two rows of the
   * table in turn.
   */
  private long strike(int first, int second, int[] zech) {
    int length = (int) d;
    int quotient = (int) field.negate(field.divide(aLogs[first], bLogs[first]));
    long above = field.negate(field.divide(aLogs[second], aLogs[first]));
    long below = field.negate(field.divide(bLogs[second], bLogs[first]));
    int aboveRow = (int) (above % cosets) * length;
    int belowRow = (int) (below % cosets) * length;
    // The second row is so far ahead of the first, and wraps around.
    int lead = Math.floorMod(below / cosets - above / cosets, length);
    strikeRun(zech, aboveRow, belowRow + lead, length - lead, quotient);
    strikeRun(zech, aboveRow + length - lead, belowRow, lead, quotient);
    return length;
  }

  private void strikeRun(int[] zech, int aboveFrom, int belowFrom, int count, int quotient) {
    int n = (int) units;
    int m = (int) modulus;
    long[] bits = struck;
    for (int j = 0; j < count; j++) {
      int above = zech[aboveFrom + j];
      int below = zech[belowFrom + j];
      if ((above | below) >= 0) {
        int log = above - below;
        log += quotient - n + ((log >> 31) & n);
        log += (log >> 31) & n;
        log = m == n ? log : log % m;
        bits[log >>> 6] |= 1L << log;
      }
    }
  }

  private boolean isDefinedFor(long bLog) {
    point.set(slot, bLog);
    return decider.isDefined();
  }

  /** 2 stands for anything that is not plainly of degree 0 or 1. */
  private static int degreeIn(Node node, int slot) {
    if (!node.uses(slot) || node instanceof Node.Variable) {
      return node.uses(slot) ? 1 : 0;
    } else if (node instanceof Node.Composition call && !call.inner().uses(slot)) {
      return degreeIn(call.outer(), slot);
    }
    boolean isProduct = node.isChain(Node.Chain.Link.PRODUCT);
    boolean isLinear =
        node instanceof Node.Chain
            || node instanceof Node.Named
            || node.isUnary(Node.Unary.Kind.NEGATION);
    int degree = isLinear && !node.isInteger() ? 0 : 2;
    for (int i = 0; i < node.operands().size() && degree < 2; i++) {
      int part = degreeIn(node.operands().get(i), slot);
      degree = isProduct ? degree + part : Math.max(degree, part);
    }
    return Math.min(degree, 2);
  }
}
