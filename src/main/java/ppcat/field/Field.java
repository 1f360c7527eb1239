package ppcat.field;

/**
 * F_{q²} on tables of size O(q). An element is its <em>log</em>: its exponent to base g, from 0 to
 * q² − 2, or {@link #ZERO}. Every {@code long} here is a log unless its name says code. Immutable,
 * and no operation allocates.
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

  private final FieldId id;
  private final int q;
  private final long units;
  private final Subfield sub;
  private final Codes codes;
  private final Divisor byCircle;

  // PlaneTables says what these hold.
  private final int[] xOf;
  private final int[] yOf;
  private final int[] directionOfRatio;
  private final int[] traceOf;
  private final long[] codeOfX;
  private final long[] codeOfY;

  /** The logs of the elements whose codes are below q. */
  private final long[] logOfLowCode;

  Field(FieldId id) {
    this.id = id;
    q = id.q();
    units = id.units();
    byCircle = new Divisor(q + 1);
    PlaneTables tables = new PlaneTables(id);
    codes = tables.codes;
    sub = tables.sub;
    codeOfX = tables.codeOfX;
    codeOfY = tables.codeOfY;
    xOf = tables.xOf;
    yOf = tables.yOf;
    directionOfRatio = tables.directionOfRatio;
    traceOf = tables.traceOf;
    logOfLowCode = new long[q];
    fillLowCodes();
  }

  /**
   * {@return the field with this name} Its tables are shared, and kept while memory allows.
   *
   * @param id the name of the field
   */
  public static Field of(FieldId id) {
    return BuiltFields.get(id);
  }

  /**
   * {@return the field with q = pⁿ; see {@link FieldId} for the limits}
   *
   * @param p the characteristic
   * @param n the degree of F_q over F_p
   * @throws IllegalArgumentException if the field is not supported
   */
  public static Field of(int p, int n) {
    return of(new FieldId(p, n));
  }

  /** {@return this field's name} */
  public FieldId id() {
    return id;
  }

  /** {@return the size of the subfield} */
  public int q() {
    return q;
  }

  /** {@return q² − 1, the modulus of logs} */
  public long units() {
    return units;
  }

  /** {@return F_q, whose arithmetic is quicker} */
  public Subfield subfield() {
    return sub;
  }

  /**
   * {@return the log of the element with this code, which must be from 0 to q² − 1}
   *
   * @param code an element's code
   * @throws IllegalArgumentException if that is no code of this field
   */
  public long log(long code) {
    if (code < 0 || code > units) {
      throw id.noSuchCode(code);
    }
    long high = logOfLowCode[(int) (code / q)];
    return add(logOfLowCode[(int) (code % q)], multiply(high, id.n()));
  }

  /**
   * {@return the code of x}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long code(long x) {
    checkLog(x);
    if (x < 0) {
      return 0;
    }
    int scale = (int) byCircle.divide(x);
    int direction = (int) (x - (long) scale * (q + 1));
    int first = sub.times(scale, xOf[direction]);
    int second = sub.times(scale, yOf[direction]);
    long firstCode = first < 0 ? 0 : codeOfX[first];
    return second < 0 ? firstCode : codes.add(firstCode, codeOfY[second]);
  }

  /**
   * {@return the integer taken mod p, as an element}
   *
   * @param integer any integer
   */
  public long constant(long integer) {
    return logOfLowCode[Math.floorMod(integer, id.p())];
  }

  /**
   * {@return x + y}
   *
   * @param x a log
   * @param y a log
   * @throws IllegalArgumentException if an argument is no log of this field
   */
  public long add(long x, long y) {
    checkLog(x);
    checkLog(y);
    if ((x | y) < 0) {
      return Math.max(x, y);
    }
    return times(x, onePlus(wrap(y - x)));
  }

  /**
   * {@return 1 + x}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long onePlus(long x) {
    checkLog(x);
    if (x < 0) {
      return ONE;
    }
    int scale = (int) byCircle.divide(x);
    int direction = (int) (x - (long) scale * (q + 1));
    int first = sub.plusOne(sub.times(scale, xOf[direction]));
    if (direction == 0) {
      return embed(first);
    }
    int second = sub.times(scale, yOf[direction]);
    int sumDirection = directionOfRatio[sub.over(first, second) + 1];
    return (long) sub.over(second, yOf[sumDirection]) * (q + 1) + sumDirection;
  }

  /**
   * {@return the {@link #direction} of 1 + x for nonzero x, or −1 where that sum is zero}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is zero, or no log of this field
   */
  public int directionOfOnePlus(long x) {
    if (x < 0 || x >= units) {
      throw notA("the log of a nonzero element", x);
    }
    int scale = (int) byCircle.divide(x);
    int direction = (int) (x - (long) scale * (q + 1));
    int first = sub.plusOne(sub.times(scale, xOf[direction]));
    if (direction == 0) {
      return first < 0 ? -1 : 0;
    }
    return directionOfRatio[sub.over(first, sub.times(scale, yOf[direction])) + 1];
  }

  /**
   * {@return x − y}
   *
   * @param x a log
   * @param y a log
   * @throws IllegalArgumentException if an argument is no log of this field
   */
  public long subtract(long x, long y) {
    return add(x, negate(y));
  }

  /**
   * {@return −x}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long negate(long x) {
    checkLog(x);
    return id.p() == 2 ? x : multiply(x, units / 2);
  }

  /**
   * {@return x·y}
   *
   * @param x a log
   * @param y a log
   * @throws IllegalArgumentException if an argument is no log of this field
   */
  public long multiply(long x, long y) {
    checkLog(x);
    checkLog(y);
    return times(x, y);
  }

  /**
   * {@return x/y}
   *
   * @param x a log
   * @param y a log
   * @throws IllegalArgumentException if an argument is no log of this field
   * @throws ArithmeticException if y is zero
   */
  public long divide(long x, long y) {
    checkLog(x);
    checkLog(y);
    if (y < 0) {
      throw new ArithmeticException("division by zero");
    }
    return x < 0 ? ZERO : wrap(x - y);
  }

  /**
   * {@return x^exponent, where 0⁰ = 1}
   *
   * @param x a log
   * @param exponent an integer
   * @throws IllegalArgumentException if x is no log of this field
   * @throws ArithmeticException for a negative power of zero
   */
  public long power(long x, long exponent) {
    checkLog(x);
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

  /**
   * {@return the Frobenius image x^p}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long frobenius(long x) {
    return power(x, id.p());
  }

  /**
   * {@return the conjugate x̄ = x^q}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long conjugate(long x) {
    checkLog(x);
    return x < 0 ? ZERO : x * q % units;
  }

  /**
   * {@return N(x) = x·x̄}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long norm(long x) {
    return embed(normIndex(x));
  }

  /**
   * {@return Tr(x) = x + x̄}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public long trace(long x) {
    return embed(traceIndex(x));
  }

  /**
   * {@return N(x) as an index of the {@link #subfield}}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public int normIndex(long x) {
    checkLog(x);
    return x < 0 ? Subfield.ZERO : (int) (x % (q - 1));
  }

  /**
   * {@return Tr(x) as an index of the {@link #subfield}}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public int traceIndex(long x) {
    checkLog(x);
    return x < 0 ? Subfield.ZERO : sub.times((int) byCircle.divide(x), traceOf[direction(x)]);
  }

  /**
   * {@return the trace from F_q to F_p of x, which must be in F_q}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is not in F_q
   */
  public long absoluteTrace(long x) {
    if (!inSubfield(x)) {
      throw notA("the log of an element of F_q", x);
    }
    long sum = ZERO;
    long term = x;
    for (int i = 0; i < id.n(); i++, term = frobenius(term)) {
      sum = add(sum, term);
    }
    return sum;
  }

  /**
   * {@return whether x is in F_q, as zero is}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is no log of this field
   */
  public boolean inSubfield(long x) {
    checkLog(x);
    return x < 0 || direction(x) == 0;
  }

  /**
   * {@return the quadratic character of F_q at x, which must be in F_q: 0, 1 or −1}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is not in F_q
   */
  public int character(long x) {
    if (!inSubfield(x)) {
      throw notA("the log of an element of F_q", x);
    }
    return x < 0 ? 0 : sub.character((int) byCircle.divide(x));
  }

  /**
   * {@return the element of F_q with this {@link Subfield} index}
   *
   * @param index an index of F_q
   * @throws IllegalArgumentException if that is no index of F_q
   */
  public long embed(int index) {
    sub.checkIndex(index);
    return index < 0 ? ZERO : (long) index * (q + 1);
  }

  /**
   * {@return the l of nonzero x = k^l·g^j} For x in F_q it is x's {@link Subfield} index.
   *
   * @param x a log
   * @throws IllegalArgumentException if x is zero, or above 2⁴²
   */
  public int scale(long x) {
    checkNonzero(x);
    return (int) byCircle.divide(x);
  }

  /**
   * {@return the j of nonzero x = k^l·g^j, which is its log mod q + 1}
   *
   * @param x a log
   * @throws IllegalArgumentException if x is zero, or above 2⁴²
   */
  public int direction(long x) {
    checkNonzero(x);
    return (int) (x - byCircle.divide(x) * (q + 1));
  }

  @Override
  public String toString() {
    return "Field(" + id + ")";
  }

  private long times(long x, long y) {
    return (x | y) < 0 ? ZERO : wrap(x + y - units);
  }

  private void checkLog(long x) {
    if (x < ZERO || x >= units) {
      throw notA("a log", x);
    }
  }

  /** An exponent of g need not be reduced to have a direction, but it must suit the divisor. */
  private void checkNonzero(long x) {
    if (x < 0 || x > 1L << 42) {
      throw notA("the log of a nonzero element", x);
    }
  }

  private IllegalArgumentException notA(String wanted, long x) {
    return new IllegalArgumentException(x + " is not " + wanted + " for " + id);
  }

  private long wrap(long log) {
    return log + ((log >> 63) & units);
  }

  private void fillLowCodes() {
    int p = id.p();
    logOfLowCode[0] = ZERO;
    for (int code = 1; code < q; code++) {
      logOfLowCode[code] =
          code % p == 0 ? multiply(logOfLowCode[code / p], 1) : onePlus(logOfLowCode[code - 1]);
    }
  }
}
