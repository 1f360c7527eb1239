package ppcat.field;

/**
 * F_q inside F_{q²}, on Zech logarithms. An element is its <em>index</em>: its exponent to base k =
 * g^{q+1}, from 0 to q − 2, or {@link #ZERO}. Immutable.
 */
public final class Subfield {
  /** The index that stands for the element 0. */
  public static final int ZERO = -1;

  private final int order;
  private final int minusOne;

  /** The index of 1 + k^i. */
  private final int[] zech;

  /** {@code powers[i]} is the code of k^i in the basis 1, k, k², …. */
  Subfield(int p, int[] powers) {
    order = powers.length;
    minusOne = p == 2 ? 0 : order / 2;
    int[] indexOf = new int[order + 1];
    indexOf[0] = ZERO;
    for (int i = 0; i < order; i++) {
      indexOf[powers[i]] = i;
    }
    zech = new int[order];
    for (int i = 0; i < order; i++) {
      zech[i] = indexOf[powers[i] % p == p - 1 ? powers[i] - (p - 1) : powers[i] + 1];
    }
  }

  /**
   * {@return x + y}
   *
   * @param x an index
   * @param y an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int add(int x, int y) {
    checkIndex(x);
    checkIndex(y);
    if ((x | y) < 0) {
      return Math.max(x, y);
    }
    int step = zech[wrap(y - x)];
    return step < 0 ? ZERO : wrap(x + step - order);
  }

  /**
   * {@return x − y}
   *
   * @param x an index
   * @param y an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int subtract(int x, int y) {
    return add(x, negate(y));
  }

  /**
   * {@return −x}
   *
   * @param x an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int negate(int x) {
    return multiply(x, minusOne);
  }

  /**
   * {@return x·y}
   *
   * @param x an index
   * @param y an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int multiply(int x, int y) {
    checkIndex(x);
    checkIndex(y);
    return times(x, y);
  }

  // The methods times, over and plusOne are for Field, which has checked its own arguments.
  int times(int x, int y) {
    return (x | y) < 0 ? ZERO : wrap(x + y - order);
  }

  /**
   * {@return x/y}
   *
   * @param x an index
   * @param y an index
   * @throws IllegalArgumentException if an argument is no index of this field
   * @throws ArithmeticException if y is zero
   */
  public int divide(int x, int y) {
    checkIndex(x);
    checkIndex(y);
    if (y == ZERO) {
      throw new ArithmeticException("division by zero");
    }
    return over(x, y);
  }

  int over(int x, int y) {
    return x < 0 ? ZERO : wrap(x - y);
  }

  /**
   * {@return 1 + x}
   *
   * @param x an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int onePlus(int x) {
    checkIndex(x);
    return plusOne(x);
  }

  int plusOne(int x) {
    return x < 0 ? 0 : zech[x];
  }

  /**
   * {@return the quadratic character: 0 at zero, 1 at other squares, −1 at nonsquares}
   *
   * @param x an index
   * @throws IllegalArgumentException if an argument is no index of this field
   */
  public int character(int x) {
    checkIndex(x);
    if (x < 0) {
      return 0;
    }
    // For p = 2 the order is odd, and every element is a square.
    return 1 - 2 * (x & ~order & 1);
  }

  void checkIndex(int x) {
    if (x < ZERO || x >= order) {
      throw new IllegalArgumentException(
          x + " is no index of the field with " + (order + 1) + " elements");
    }
  }

  /** Brings a number from −order to order − 1 into range, without a branch. */
  private int wrap(int index) {
    return index + ((index >> 31) & order);
  }
}
