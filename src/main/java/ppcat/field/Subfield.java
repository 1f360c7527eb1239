package ppcat.field;

/**
 * F_q inside F_{q²}, on Zech logarithms. An element is its <em>index</em>: its exponent to base k =
 * g^{q+1}, from 0 to q − 2, or {@link #ZERO}. Arguments are not checked. Immutable.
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

  /** x + y. */
  public int add(int x, int y) {
    if ((x | y) < 0) {
      return Math.max(x, y);
    }
    int step = zech[wrap(y - x)];
    return step < 0 ? ZERO : wrap(x + step - order);
  }

  /** x − y. */
  public int subtract(int x, int y) {
    return add(x, negate(y));
  }

  /** −x. */
  public int negate(int x) {
    return multiply(x, minusOne);
  }

  /** x·y. */
  public int multiply(int x, int y) {
    return (x | y) < 0 ? ZERO : wrap(x + y - order);
  }

  /** x/y, for nonzero y. */
  public int divide(int x, int y) {
    return x < 0 ? ZERO : wrap(x - y);
  }

  /** 1 + x. */
  public int onePlus(int x) {
    return x < 0 ? 0 : zech[x];
  }

  /** The quadratic character: 0 at zero, 1 at other squares, −1 at nonsquares. */
  public int character(int x) {
    if (x < 0) {
      return 0;
    }
    // For p = 2 the order is odd, and every element is a square.
    return 1 - 2 * (x & ~order & 1);
  }

  /** Brings a number from −order to order − 1 into range, without a branch. */
  private int wrap(int index) {
    return index + ((index >> 31) & order);
  }
}
