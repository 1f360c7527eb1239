package ppcat.field;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * F_{q²} on tables of size O(q). An element is its <em>log</em>: its exponent to base g, from 0 to
 * q² − 2, or {@link #ZERO}. Every {@code long} here is a log unless its name says code. Only {@link
 * #log} checks its argument's range. Immutable, and no operation allocates.
 *
 * <p>The model: F_{q²} is a plane over F_q with basis 1, g. A nonzero element is k^l·g^j with k =
 * g^{q+1}, so its log is l(q+1) + j. Its {@linkplain #direction direction} j, from 0 to q, names
 * the line through the origin that it lies on, and its {@linkplain #scale scale} l the point on
 * that line. To add, go to coordinates, add those in F_q, and read the direction off their ratio.
 */
public final class Field {
  /** The log that stands for the element 0. */
  public static final long ZERO = -1;

  /** The log of the element 1. */
  public static final long ONE = 0;

  private static final Map<FieldId, SoftReference<Field>> BUILT = new ConcurrentHashMap<>();

  private final FieldId id;
  private final int q;
  private final long units;
  private final Subfield sub;
  private final Codes codes;
  private final Divisor byCircle;

  /** g^j = k^xOf[j] + k^yOf[j]·g. */
  private final int[] xOf;

  private final int[] yOf;

  /** The direction of k^(i−1) + g at i, and of g at 0. */
  private final int[] directionOfRatio;

  /** The index of Tr(g^j). */
  private final int[] traceOf;

  /** The codes of k^i and of k^i·g. */
  private final long[] codeOfX;

  private final long[] codeOfY;

  /** The logs of the elements whose codes are below q. */
  private final long[] logOfLowCode;

  private Field(FieldId id) {
    this.id = id;
    q = id.q();
    units = id.units();
    byCircle = new Divisor(q + 1);
    codes = new Codes(id.p(), id.modulus());
    int[] powersOfK = powersOfK(id);
    sub = new Subfield(id.p(), powersOfK);
    codeOfX = codesOfMultiples(1, powersOfK);
    codeOfY = codesOfMultiples(id.p(), powersOfK);
    xOf = new int[q + 1];
    yOf = new int[q + 1];
    directionOfRatio = new int[q];
    traceOf = new int[q + 1];
    fillDirections();
    logOfLowCode = new long[q];
    fillLowCodes();
  }

  /** The field with this name. Its tables are shared, and kept while memory allows. */
  public static Field of(FieldId id) {
    Field field = built(id);
    return field != null ? field : build(id);
  }

  /** The field with q = pⁿ; see {@link FieldId} for the limits. */
  public static Field of(int p, int n) {
    return of(new FieldId(p, n));
  }

  /** This field's name. */
  public FieldId id() {
    return id;
  }

  /** The size of the subfield. */
  public int q() {
    return q;
  }

  /** q² − 1, the modulus of logs. */
  public long units() {
    return units;
  }

  /** F_q, whose arithmetic is quicker. */
  public Subfield subfield() {
    return sub;
  }

  /** The log of the element with this code, which must be from 0 to q² − 1. */
  public long log(long code) {
    if (code < 0 || code > units) {
      throw new IllegalArgumentException(
          code + " is no element's code for " + id + ": codes run from 0 to " + units);
    }
    long high = logOfLowCode[(int) (code / q)];
    return add(logOfLowCode[(int) (code % q)], multiply(high, id.n()));
  }

  /** The code of x. */
  public long code(long x) {
    if (x < 0) {
      return 0;
    }
    int scale = scale(x);
    int direction = direction(x);
    int first = sub.multiply(scale, xOf[direction]);
    int second = sub.multiply(scale, yOf[direction]);
    long firstCode = first < 0 ? 0 : codeOfX[first];
    return second < 0 ? firstCode : codes.add(firstCode, codeOfY[second]);
  }

  /** The integer taken mod p, as an element. */
  public long constant(long integer) {
    return logOfLowCode[Math.floorMod(integer, id.p())];
  }

  /** x + y. */
  public long add(long x, long y) {
    if ((x | y) < 0) {
      return Math.max(x, y);
    }
    return multiply(x, onePlus(wrap(y - x)));
  }

  /** 1 + x. */
  public long onePlus(long x) {
    if (x < 0) {
      return ONE;
    }
    int scale = scale(x);
    int direction = direction(x);
    int first = sub.onePlus(sub.multiply(scale, xOf[direction]));
    if (direction == 0) {
      return embed(first);
    }
    int second = sub.multiply(scale, yOf[direction]);
    int sumDirection = directionOfRatio[sub.divide(first, second) + 1];
    return (long) sub.divide(second, yOf[sumDirection]) * (q + 1) + sumDirection;
  }

  /** The {@link #direction} of 1 + x for nonzero x, or −1 where that sum is zero. */
  public int directionOfOnePlus(long x) {
    int scale = scale(x);
    int direction = direction(x);
    int first = sub.onePlus(sub.multiply(scale, xOf[direction]));
    if (direction == 0) {
      return first < 0 ? -1 : 0;
    }
    return directionOfRatio[sub.divide(first, sub.multiply(scale, yOf[direction])) + 1];
  }

  /** x − y. */
  public long subtract(long x, long y) {
    return add(x, negate(y));
  }

  /** −x. */
  public long negate(long x) {
    return id.p() == 2 ? x : multiply(x, units / 2);
  }

  /** x·y. */
  public long multiply(long x, long y) {
    return (x | y) < 0 ? ZERO : wrap(x + y - units);
  }

  /** x/y. Throws {@link ArithmeticException} if y is zero. */
  public long divide(long x, long y) {
    if (y < 0) {
      throw new ArithmeticException("division by zero");
    }
    return x < 0 ? ZERO : wrap(x - y);
  }

  /** x^exponent, where 0⁰ = 1. Throws {@link ArithmeticException} for a negative power of zero. */
  public long power(long x, long exponent) {
    if (exponent == 0) {
      return ONE;
    }
    if (x < 0) {
      return exponent > 0 ? ZERO : divide(ONE, x);
    }
    long reduced = exponent >= 0 && exponent < units ? exponent : Math.floorMod(exponent, units);
    if (reduced < 1 << 21) {
      return x * reduced % units;
    }
    // Logs are below 2⁴², so each half of the exponent keeps its product below 2⁶³.
    long high = x * (reduced >> 21) % units;
    return ((high << 21) % units + x * (reduced & ((1 << 21) - 1)) % units) % units;
  }

  /** The Frobenius image x^p. */
  public long frobenius(long x) {
    return power(x, id.p());
  }

  /** The conjugate x̄ = x^q. */
  public long conjugate(long x) {
    return x < 0 ? ZERO : x * q % units;
  }

  /** N(x) = x·x̄. */
  public long norm(long x) {
    return embed(normIndex(x));
  }

  /** Tr(x) = x + x̄. */
  public long trace(long x) {
    return embed(traceIndex(x));
  }

  /** N(x) as an index of the {@link #subfield}. */
  public int normIndex(long x) {
    return x < 0 ? Subfield.ZERO : (int) (x % (q - 1));
  }

  /** Tr(x) as an index of the {@link #subfield}. */
  public int traceIndex(long x) {
    return x < 0 ? Subfield.ZERO : sub.multiply(scale(x), traceOf[direction(x)]);
  }

  /** The trace from F_q to F_p of x, which must be in F_q. */
  public long absoluteTrace(long x) {
    long sum = ZERO;
    long term = x;
    for (int i = 0; i < id.n(); i++, term = frobenius(term)) {
      sum = add(sum, term);
    }
    return sum;
  }

  /** Whether x is in F_q, as zero is. */
  public boolean inSubfield(long x) {
    return x < 0 || direction(x) == 0;
  }

  /** The quadratic character of F_q at x, which must be in F_q: 0, 1 or −1. */
  public int character(long x) {
    return x < 0 ? 0 : sub.character(scale(x));
  }

  /** The element of F_q with this {@link Subfield} index. */
  public long embed(int index) {
    return index < 0 ? ZERO : (long) index * (q + 1);
  }

  /** The l of nonzero x = k^l·g^j. For x in F_q it is x's {@link Subfield} index. */
  public int scale(long x) {
    return (int) byCircle.divide(x);
  }

  /** The j of nonzero x = k^l·g^j, which is its log mod q + 1. */
  public int direction(long x) {
    return (int) (x - byCircle.divide(x) * (q + 1));
  }

  @Override
  public String toString() {
    return "Field(" + id + ")";
  }

  private long wrap(long log) {
    return log + ((log >> 63) & units);
  }

  private static @Nullable Field built(FieldId id) {
    SoftReference<Field> reference = BUILT.get(id);
    return reference == null ? null : reference.get();
  }

  private static synchronized Field build(FieldId id) {
    Field field = built(id);
    if (field == null) {
      field = new Field(id);
      BUILT.put(id, new SoftReference<>(field));
    }
    return field;
  }

  /** Conway polynomials are compatible, so k is a root of the one of degree n. */
  private static int[] powersOfK(FieldId id) {
    Codes small = new Codes(id.p(), Conway.polynomial(id.p(), id.n()));
    int[] powers = new int[id.q() - 1];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = (int) small.timesX(powers[i - 1]);
    }
    return powers;
  }

  /** The codes of k^i·factor for every i. The map is F_p-linear in the digits of k^i. */
  private long[] codesOfMultiples(long factorCode, int[] powersOfK) {
    long kCode = codes.powerOfX(q + 1);
    long[] image = new long[q];
    long basisCode = factorCode;
    for (int place = 1; place < q; place *= id.p()) {
      for (int digits = place; digits < place * id.p(); digits++) {
        image[digits] = codes.add(image[digits - place], basisCode);
      }
      basisCode = codes.multiply(basisCode, kCode);
    }
    long[] multiples = new long[q - 1];
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = image[powersOfK[i]];
    }
    return multiples;
  }

  /** Walks g^j by g² = Tr(g)·g − k. */
  private void fillDirections() {
    int traceOfG = indexOfCode(codes.add(id.p(), codes.powerOfX(q)));
    int minusK = sub.negate(1 % (q - 1));
    int two = sub.add(0, 0);
    int x = 0;
    int y = Subfield.ZERO;
    for (int j = 0; j <= q; j++) {
      xOf[j] = x;
      yOf[j] = y;
      traceOf[j] = sub.add(sub.multiply(two, x), sub.multiply(traceOfG, y));
      if (j > 0) {
        directionOfRatio[sub.divide(x, y) + 1] = j;
      }
      int nextX = sub.multiply(minusK, y);
      y = sub.add(x, sub.multiply(traceOfG, y));
      x = nextX;
    }
  }

  private void fillLowCodes() {
    int p = id.p();
    logOfLowCode[0] = ZERO;
    for (int code = 1; code < q; code++) {
      logOfLowCode[code] =
          code % p == 0 ? multiply(logOfLowCode[code / p], 1) : onePlus(logOfLowCode[code - 1]);
    }
  }

  private int indexOfCode(long code) {
    for (int i = 0; i < codeOfX.length; i++) {
      if (codeOfX[i] == code) {
        return i;
      }
    }
    return Subfield.ZERO;
  }
}
