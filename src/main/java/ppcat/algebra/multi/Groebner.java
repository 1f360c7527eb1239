package ppcat.algebra.multi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.WorkBudget;

/**
 * Buchberger's algorithm, with pairs chosen by sugar and pruned as Gebauer and Möller do, for
 * equations beside which some polynomials are known not to vanish.
 *
 * <p>Each polynomial that it makes vanishes wherever the given ones do and those others do not. It
 * only adds multiples, cancels those others, and divides by constants. Over the integers it forms
 * no fraction and records what it divides by, so its results hold modulo any other prime.
 */
public final class Groebner {
  /**
   * A reduced basis, which is the one polynomial 1 if the equations have no solution.
   *
   * @param divisor the results hold modulo each prime that does not divide this
   */
  public record Basis(List<Polynomial> elements, BigInteger divisor) {
    public static final Basis NO_EQUATIONS = new Basis(List.of(), BigInteger.ONE);

    public boolean hasNoSolution() {
      return elements.size() == 1 && elements.get(0).isConstant();
    }
  }

  /** The sugar is the degree that the polynomial would have if all were made homogeneous. */
  private record Element(Polynomial polynomial, Monomial lead, int sugar, BigInteger divisor) {}

  /** Two elements whose leading terms are to cancel, or a given polynomial with no second. */
  private record Pair(Element first, @Nullable Element second, Monomial lcm, int sugar)
      implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      return sugar == other.sugar ? lcm.compareTo(other.lcm) : Integer.compare(sugar, other.sugar);
    }
  }

  private final List<Polynomial> nonzero;
  private final WorkBudget budget;
  private final PriorityQueue<Pair> pairs = new PriorityQueue<>();

  /** The elements that reduce others, with the fewest terms first. */
  private final List<Element> active = new ArrayList<>();

  /** The divisor of the element that is being made. */
  private BigInteger divisor = BigInteger.ONE;

  private Groebner(Basis start, List<Polynomial> nonzero, WorkBudget budget) {
    this.nonzero = nonzero;
    this.budget = budget;
    for (Polynomial f : start.elements) {
      active.add(new Element(f, f.monomial(0), f.degree(), start.divisor));
    }
    active.sort(Comparator.comparingInt(each -> each.polynomial.size()));
  }

  /**
   * The basis with some more equations. The nonzero polynomials are normalised, and no constants.
   */
  public static Basis extend(
      Basis start, List<Polynomial> more, List<Polynomial> nonzero, WorkBudget budget) {
    Basis basis = new Groebner(start, nonzero, budget).complete(more, false);
    // Large divisors are mostly accidents of the order of the steps. If another order gives the
    // same basis, that is in doubt only for the primes that both divided by.
    for (int first = 0;
        first < more.size() && more.size() > 1 && hasALargeNewDivisor(basis, start);
        first++) {
      Basis other = oneAtATime(start, more, first, nonzero, budget);
      if (other.elements.equals(basis.elements)) {
        basis = new Basis(basis.elements, basis.divisor.gcd(other.divisor));
      }
    }
    return basis;
  }

  private static boolean hasALargeNewDivisor(Basis basis, Basis start) {
    return NumberTheory.primeTo(basis.divisor, start.divisor).bitLength() >= Integer.SIZE;
  }

  /** The basis with the equations added singly, going backwards round the list from the first. */
  private static Basis oneAtATime(
      Basis start, List<Polynomial> more, int first, List<Polynomial> nonzero, WorkBudget budget) {
    Basis basis = start;
    for (int i = 0; i < more.size() && !basis.hasNoSolution(); i++) {
      Polynomial next = more.get(Math.floorMod(first - i, more.size()));
      basis = new Groebner(basis, nonzero, budget).complete(List.of(next), false);
    }
    return basis;
  }

  /** The basis with every polynomial that has a power of u as a factor in the ideal, for u ≠ 0. */
  public static Basis saturate(
      Basis start, Polynomial u, List<Polynomial> nonzero, WorkBudget budget) {
    if (start.elements.stream().allMatch(f -> f.monomial(0).gcd(u.monomial(0)).degree() == 0)) {
      return start;
    }
    // The helper is 1/u. What follows without it holds wherever u is not 0.
    Polynomial inverse =
        u.multiply(u.term(BigInteger.ONE, Monomial.HELPER)).subtract(u.constant(1));
    return new Groebner(start, nonzero, budget).complete(List.of(inverse), true);
  }

  /** The normal form. Over the integers it is that of some multiple of f. */
  public static Polynomial remainder(Polynomial f, Basis basis, WorkBudget budget) {
    return new Groebner(basis, List.of(), budget).reduce(f.terms, 0);
  }

  /** The least equations D·t + N = 0 that follow for one variable t, which D and N do not use. */
  public static List<Polynomial> linearIn(int t, Basis basis, WorkBudget budget) {
    Polynomial one = basis.elements.get(0).constant(1);
    Polynomial helper = one.term(BigInteger.ONE, Monomial.HELPER);
    List<Polynomial> renamed =
        basis.elements.stream()
            .map(f -> f.substitute(v -> v == t ? helper : f.variable(v)))
            .toList();
    List<Polynomial> linear = new ArrayList<>();
    for (Polynomial f : extend(Basis.NO_EQUATIONS, renamed, List.of(), budget).elements) {
      if (f.monomial(0).helperExponent() == 1) {
        Polynomial back = f.constant(0);
        for (int i = 0; i < f.size(); i++) {
          Monomial m = f.monomial(i);
          m = m.helperExponent() == 0 ? m : m.over(Monomial.HELPER).times(Monomial.of(t));
          back = back.add(f.term(f.coefficient(i), m));
        }
        linear.add(back);
      }
    }
    return linear;
  }

  private Basis complete(List<Polynomial> more, boolean eliminatesTheHelper) {
    for (Polynomial f : more) {
      if (!f.isZero()) {
        Element given = new Element(f, f.monomial(0), f.degree(), BigInteger.ONE);
        pairs.add(new Pair(given, null, given.lead, given.sugar));
      }
    }
    while (!pairs.isEmpty()) {
      Pair pair = pairs.remove();
      Polynomial f = reduce(difference(pair), 0);
      if (f.isZero()) {
        continue;
      }
      f = withoutKnownFactors(normalised(f));
      if (f.isConstant()) {
        return new Basis(List.of(f), divisor);
      }
      insert(new Element(f, f.monomial(0), Math.max(pair.sugar, f.degree()), divisor));
    }
    if (eliminatesTheHelper) {
      active.removeIf(each -> each.lead.helperExponent() > 0);
    }
    divisor = BigInteger.ONE;
    List<Polynomial> elements = new ArrayList<>();
    for (Element each : active) {
      uses(each);
      elements.add(normalised(reduce(each.polynomial.terms, 1)));
    }
    elements.sort(Comparator.comparing(f -> f.monomial(0)));
    return new Basis(elements, divisor);
  }

  /** The S-polynomial, with which a new element begins. */
  private Terms difference(Pair pair) {
    divisor = pair.first.divisor;
    Polynomial first = pair.first.polynomial;
    if (pair.second == null) {
      return first.terms;
    }
    uses(pair.second);
    Polynomial raised = first.multiply(first.term(BigInteger.ONE, pair.lcm.over(pair.first.lead)));
    Terms difference = new Terms(first.terms.field, 0);
    difference.setCancelled(raised.terms, 0, pair.second.polynomial.terms);
    return difference;
  }

  /** Reduces every term but the first few. */
  private Polynomial reduce(Terms f, int kept) {
    Terms done = new Terms(f.field, 4);
    Terms[] spare = {new Terms(f.field, 0), new Terms(f.field, 0)};
    Terms rest = f;
    for (int index = 0, turn = 0; index < rest.size; ) {
      Element reducer = done.size < kept ? null : reducer(rest.high[index], rest.low[index]);
      if (reducer == null) {
        done.append(rest, index++);
        continue;
      }
      uses(reducer);
      Terms next = spare[turn++ & 1];
      BigInteger scale = next.setCancelled(rest, index, reducer.polynomial.terms);
      if (!scale.equals(BigInteger.ONE)) {
        done.multiply(scale);
      }
      budget.spend(next.cost() + active.size());
      rest = next;
      index = 0;
    }
    return new Polynomial(done);
  }

  private @Nullable Element reducer(long high, long low) {
    for (int i = 0; i < active.size(); i++) {
      Monomial lead = active.get(i).lead;
      if (Monomial.divides(lead.high(), lead.low(), high, low)) {
        return active.get(i);
      }
    }
    return null;
  }

  private void uses(Element element) {
    dividesBy(element.divisor);
  }

  /** Only the primes of a divisor matter, so powers of those that it has are left out. */
  private void dividesBy(BigInteger number) {
    if (!number.equals(BigInteger.ONE) && !number.equals(divisor)) {
      divisor = divisor.multiply(NumberTheory.primeTo(number, divisor));
    }
  }

  private Polynomial normalised(Polynomial f) {
    dividesBy(f.content());
    return f.normalised();
  }

  private Polynomial withoutKnownFactors(Polynomial f) {
    Polynomial rest = f;
    for (Polynomial factor : nonzero) {
      while (factor.monomial(0).divides(rest.monomial(0))) {
        Polynomial quotient = rest.over(factor);
        if (quotient == null) {
          break;
        }
        rest = quotient;
      }
    }
    return rest;
  }

  private void insert(Element added) {
    budget.spend(20L * (pairs.size() + 10L * active.size()));
    // A waiting pair follows from the two that its elements make with the new one.
    pairs.removeIf(
        pair ->
            pair.second != null
                && added.lead.divides(pair.lcm)
                && !added.lead.lcm(pair.first.lead).equals(pair.lcm)
                && !added.lead.lcm(pair.second.lead).equals(pair.lcm));
    List<Pair> fresh = new ArrayList<>();
    for (Element other : active) {
      Monomial lcm = added.lead.lcm(other.lead);
      int excess = Math.max(added.sugar - added.lead.degree(), other.sugar - other.lead.degree());
      fresh.add(new Pair(added, other, lcm, lcm.degree() + excess));
    }
    fresh.sort(Comparator.comparingInt(pair -> 2 * pair.lcm.degree() + (isCoprime(pair) ? 0 : 1)));
    List<Monomial> least = new ArrayList<>();
    for (Pair pair : fresh) {
      if (!isMultipleOfAny(pair.lcm, least)) {
        least.add(pair.lcm);
        if (!isCoprime(pair)) {
          pairs.add(pair);
        }
      }
    }
    active.removeIf(other -> added.lead.divides(other.lead));
    int place = 0;
    while (place < active.size()
        && active.get(place).polynomial.size() <= added.polynomial.size()) {
      place++;
    }
    active.add(place, added);
  }

  private static boolean isMultipleOfAny(Monomial monomial, List<Monomial> others) {
    for (Monomial other : others) {
      if (other.divides(monomial)) {
        return true;
      }
    }
    return false;
  }

  /** The S-polynomial of such a pair reduces to 0. */
  private static boolean isCoprime(Pair pair) {
    return pair.second != null
        && pair.lcm.degree() == pair.first.lead.degree() + pair.second.lead.degree();
  }
}
