package ppcat.field;

/**
 * F_{q²} by schoolbook polynomial arithmetic on <em>codes</em>. It is the specification of {@link
 * Field} and shares no arithmetic with it, so the audit and the tests can hold one against the
 * other. Immutable.
 *
 * <p>A small field works out its addition and multiplication tables once, by the same schoolbook
 * rules, because the audit recomputes every pair there.
 */
public final class SlowField {
  private static final int LARGEST_TABULATED = 1024;

  private final FieldId id;
  private final int p;
  private final long largestCode;
  private final int degree;
  private final int[] modulus;

  /** The number of elements if the tables below are filled, else 0. */
  private final int tabulated;

  private final short[] sums;
  private final short[] products;

  /**
   * The field with this name.
   *
   * @param id the name of the field
   */
  public SlowField(FieldId id) {
    this.id = id;
    p = id.p();
    largestCode = id.units();
    degree = 2 * id.n();
    modulus = id.modulus();
    tabulated = id.units() < LARGEST_TABULATED ? (int) id.units() + 1 : 0;
    sums = new short[tabulated * tabulated];
    products = new short[tabulated * tabulated];
    int[][] elements = new int[tabulated][];
    for (int x = 0; x < tabulated; x++) {
      elements[x] = digits(x);
      for (int y = 0; y <= x; y++) {
        sums[x * tabulated + y] = (short) sum(elements[x], elements[y]);
        sums[y * tabulated + x] = sums[x * tabulated + y];
        products[x * tabulated + y] = (short) product(elements[x], elements[y]);
        products[y * tabulated + x] = products[x * tabulated + y];
      }
    }
  }

  /** {@return this field's name} */
  public FieldId id() {
    return id;
  }

  /** {@return the code of the generator g} */
  public long generator() {
    return p;
  }

  /**
   * {@return the integer taken mod p, as an element}
   *
   * @param integer any integer
   */
  public long constant(long integer) {
    return Math.floorMod(integer, p);
  }

  /**
   * {@return x + y}
   *
   * @param x a code
   * @param y a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long add(long x, long y) {
    checkCode(x);
    checkCode(y);
    return tabulated > 0 ? sums[(int) (x * tabulated + y)] : sum(digits(x), digits(y));
  }

  /**
   * {@return x − y}
   *
   * @param x a code
   * @param y a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long subtract(long x, long y) {
    return add(x, negate(y));
  }

  /**
   * {@return −x}
   *
   * @param x a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long negate(long x) {
    return multiply(p - 1, x);
  }

  /**
   * {@return x·y}
   *
   * @param x a code
   * @param y a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long multiply(long x, long y) {
    checkCode(x);
    checkCode(y);
    return tabulated > 0 ? products[(int) (x * tabulated + y)] : product(digits(x), digits(y));
  }

  /**
   * {@return x/y}
   *
   * @param x a code
   * @param y a code
   * @throws IllegalArgumentException if an argument is no code of this field
   * @throws ArithmeticException if y is zero
   */
  public long divide(long x, long y) {
    if (y == 0) {
      throw new ArithmeticException("division by zero");
    }
    return multiply(x, power(y, id.units() - 1));
  }

  /**
   * {@return x^exponent for an exponent that is not negative, where 0⁰ = 1}
   *
   * @param x a code
   * @param exponent an integer
   * @throws IllegalArgumentException if x is no code of this field, or the exponent is negative
   */
  public long power(long x, long exponent) {
    checkCode(x);
    if (exponent < 0) {
      throw new IllegalArgumentException("exponent " + exponent + " is negative");
    }
    long result = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, x);
      }
    }
    return result;
  }

  /**
   * {@return the conjugate x̄ = x^q}
   *
   * @param x a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long conjugate(long x) {
    return power(x, id.q());
  }

  /**
   * {@return N(x) = x·x̄}
   *
   * @param x a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long norm(long x) {
    return multiply(x, conjugate(x));
  }

  /**
   * {@return Tr(x) = x + x̄}
   *
   * @param x a code
   * @throws IllegalArgumentException if an argument is no code of this field
   */
  public long trace(long x) {
    return add(x, conjugate(x));
  }

  /**
   * {@return the trace from F_q to F_p of x, which must be in F_q}
   *
   * @param x a code
   * @throws IllegalArgumentException if x is not in F_q
   */
  public long absoluteTrace(long x) {
    checkInSubfield(x);
    long sum = 0;
    for (long exponent = 1; exponent < id.q(); exponent *= p) {
      sum = add(sum, power(x, exponent));
    }
    return sum;
  }

  /**
   * {@return the quadratic character of F_q at x, which must be in F_q, by Euler's criterion}
   *
   * @param x a code
   * @throws IllegalArgumentException if x is not in F_q
   */
  public int character(long x) {
    checkInSubfield(x);
    if (x == 0) {
      return 0;
    }
    return p == 2 || power(x, (id.q() - 1) / 2) == 1 ? 1 : -1;
  }

  private void checkCode(long x) {
    if (x < 0 || x > largestCode) {
      throw id.noSuchCode(x);
    }
  }

  private void checkInSubfield(long x) {
    if (conjugate(x) != x) {
      throw new IllegalArgumentException("the code " + x + " is not in F_q for " + id);
    }
  }

  private long sum(int[] x, int[] y) {
    long code = 0;
    for (int i = degree - 1; i >= 0; i--) {
      code = code * p + (x[i] + y[i]) % p;
    }
    return code;
  }

  /** Nothing overflows: a coefficient gathers at most 2·degree terms, each below p². */
  private long product(int[] x, int[] y) {
    int[] product = new int[2 * degree - 1];
    for (int i = 0; i < degree; i++) {
      for (int j = 0; x[i] != 0 && j < degree; j++) {
        product[i + j] += x[i] * y[j];
      }
    }
    for (int i = product.length - 1; i >= degree; i--) {
      int leading = product[i] % p;
      for (int j = 0; leading != 0 && j < degree; j++) {
        product[i - degree + j] += (p - leading) * modulus[j];
      }
    }
    long code = 0;
    for (int i = degree - 1; i >= 0; i--) {
      code = code * p + product[i] % p;
    }
    return code;
  }

  private int[] digits(long code) {
    int[] digits = new int[degree];
    long rest = code;
    for (int i = 0; rest > 0; i++, rest /= p) {
      digits[i] = (int) (rest % p);
    }
    return digits;
  }
}
