package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.multi.Polynomial;

/**
 * The map of the circle that belongs to f(x) = f(0) + x^r·h(z), where z^v = x^{q−1}. f permutes
 * F_{q²} just when r is prime to q − 1, k is prime to q + 1, Q has no root on the circle, and P/Q
 * permutes the circle.
 *
 * <p>Up to a factor in F_q^* and a power of z, h(z) is Q(z^k). P is Q conjugated and reversed.
 * Nothing is cancelled, so the degree is a formal one.
 *
 * @param denominator the coefficients of Q, from the constant term up to the formal degree
 * @param numerator those of P
 */
public record CircleMap(
    long r,
    long v,
    int k,
    boolean hasConstantTerm,
    List<Polynomial> denominator,
    List<Polynomial> numerator) {
  /**
   * The map for the coefficients of h, of which the first is that of z^lowest. Neither end is 0.
   */
  static CircleMap of(
      long r, long v, boolean hasConstantTerm, long lowest, List<Polynomial> h, Setting setting) {
    // z^{vr}·h^{q−1} is z^excess times h, conjugated and reversed, over h.
    int excess = Math.toIntExact(v * r - 2 * lowest - (h.size() - 1));
    List<Polynomial> whole = new ArrayList<>(h);
    whole.addAll(
        excess < 0 ? 0 : h.size(), Collections.nCopies(Math.abs(excess), setting.variables.zero));
    int d = whole.size() - 1;
    long step = d;
    for (int i = 0; i < d; i++) {
      step = whole.get(i).isZero() ? step : NumberTheory.gcd(step, i);
    }
    int k = (int) Math.max(1, step);
    return new CircleMap(
        r,
        v,
        k,
        hasConstantTerm,
        IntStream.rangeClosed(0, d / k).mapToObj(i -> whole.get(i * k)).toList(),
        IntStream.rangeClosed(0, d / k)
            .mapToObj(i -> setting.conjugate(whole.get(d - i * k)))
            .toList());
  }

  public int degree() {
    return denominator.size() - 1;
  }

  /** The coefficient of x^i·y^j in F(x, y) = (P(x)Q(y) − P(y)Q(x))/(x − y). */
  public Polynomial coefficient(int i, int j) {
    Polynomial sum = denominator.get(0).constant(0);
    for (int low = i, high = j + 1; low >= 0 && high <= degree(); low--, high++) {
      sum = sum.add(numerator.get(high).multiply(denominator.get(low)));
      sum = sum.subtract(numerator.get(low).multiply(denominator.get(high)));
    }
    return sum;
  }
}
