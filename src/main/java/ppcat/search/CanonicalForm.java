package ppcat.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;

/**
 * One polynomial u·f(vX^d) that is the same for every f of a quasi-multiplicative class, and so
 * names the class. Immutable.
 *
 * <p>The substitution turns a term g^c·X^e into g^{c + log u + e·log v}·X^{ed}. So d alone settles
 * the exponents, and then log u and log v solve linear congruences mod N.
 *
 * <ol>
 *   <li>An exponent e has order m = N/gcd(e, N) mod N, which no d changes, and where it goes
 *       depends only on d mod m. Among the terms that can still move, take one of the largest
 *       order, and send it to the least exponent that it can reach. That fixes d mod m. Repeat
 *       until no term can move, and try every tie.
 *   <li>For each such d, let u make the first coefficient 1. A change of log v by δ then moves the
 *       log of the coefficient of X^e by (e − e₁)δ. Make each least in turn, with the δ that keep
 *       the earlier ones.
 * </ol>
 *
 * <p>The least result is the same for every member of a class, since no choice depended on it.
 */
public final class CanonicalForm {
  private final ReducedPolynomial f;
  private final long units;

  /** The order of each exponent in the additive group mod N. Multiplying by d keeps it. */
  private final long[] orders;

  private long[] best = {};
  private Substitution substitution = new Substitution(LogField.ONE, LogField.ONE, 1);

  CanonicalForm(ReducedPolynomial f) {
    this.f = f;
    units = f.field().units();
    orders = new long[f.terms()];
    Arrays.setAll(orders, term -> units / NumberTheory.gcd(f.exponent(term), units));
    if (f.terms() > 0) {
      chooseD(0, 1, new HashSet<>());
    }
  }

  /** The exponents of the form, and then the logs of its coefficients. */
  public long[] key() {
    return best.clone();
  }

  /** What turns f into the form. */
  Substitution substitution() {
    return substitution;
  }

  /**
   * Goes on from a d that is settled mod {@code modulus}. Among the terms that can still move, one
   * of the largest order is sent to the least exponent that it can reach. Nothing in this rule
   * depends on which member of the class f is, as long as every tie is tried.
   */
  private void chooseD(long d, long modulus, Set<List<Long>> visited) {
    if (!visited.add(List.of(d, modulus))) {
      return;
    }
    Cancellation.poll();
    long order = Arrays.stream(orders).filter(each -> modulus % each != 0).max().orElse(0);
    if (order == 0) {
      offer(leastUnit(d, modulus, units));
      return;
    }
    long shared = NumberTheory.gcd(modulus, order);
    for (int term = 0; term < orders.length; term++) {
      if (orders[term] == order) {
        long unit = f.exponent(term) / (units / order);
        long target = leastUnit(Residues.multiply(unit, d, shared), shared, order);
        long dModOrder = Residues.solve(unit, target, order);
        long lifted = d + modulus * Residues.solve(modulus, dModOrder - d, order);
        chooseD(lifted, modulus / shared * order, visited);
      }
    }
  }

  /** The least number prime to m that is congruent to a unit mod {@code step}, a divisor of m. */
  public static long leastUnit(long unit, long step, long m) {
    long candidate = unit % step;
    while (NumberTheory.gcd(candidate, m) != 1) {
      candidate += step;
    }
    return candidate;
  }

  /** Makes the coefficients least for this d, one after another, and keeps the least form. */
  private void offer(long d) {
    int terms = f.terms();
    long[] moved = new long[terms];
    Arrays.setAll(moved, term -> Exponents.multiply(f.exponent(term), d, units));
    long[] form = Arrays.copyOf(moved, 2 * terms);
    Arrays.sort(form, 0, terms);
    if (best.length > 0 && Arrays.compare(form, 0, terms, best, 0, terms) > 0) {
      return;
    }
    int[] termAt = new int[terms];
    for (int term = 0; term < terms; term++) {
      termAt[Arrays.binarySearch(form, 0, terms, moved[term])] = term;
    }
    // u makes the first coefficient 1. Then log v may still change by any multiple of the stride.
    long firstExponent = f.exponent(termAt[0]);
    long firstLog = f.coefficientLog(termAt[0]);
    long vLog = 0;
    long stride = 1;
    for (int place = 1; place < terms; place++) {
      long gap = Math.floorMod(f.exponent(termAt[place]) - firstExponent, units);
      long log =
          Math.floorMod(f.coefficientLog(termAt[place]) - firstLog + times(vLog, gap), units);
      long change = times(stride, gap);
      long reach = NumberTheory.gcd(change, units);
      form[terms + place] = log % reach;
      vLog = (vLog + times(stride, Residues.solve(change, log % reach - log, units))) % units;
      stride = times(stride, units / reach);
    }
    if (best.length == 0 || Arrays.compare(form, best) < 0) {
      best = form;
      long uLog = Math.floorMod(-firstLog - times(vLog, firstExponent), units);
      substitution = new Substitution(uLog, vLog, d);
    }
  }

  private long times(long x, long y) {
    return Residues.multiply(x, y, units);
  }
}
