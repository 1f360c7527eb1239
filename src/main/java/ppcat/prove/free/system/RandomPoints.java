package ppcat.prove.free.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Dependencies;
import ppcat.algebra.Factoring;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Groebner;
import ppcat.algebra.multi.Groebner.Basis;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;

/**
 * Finds solutions of a basis in a finite field, on its components of the highest dimension. They
 * need not obey σ. It gives as many variables random values as it may, and solves for the others.
 */
final class RandomPoints {
  private static final int TRIES = 40;
  private static final int TRIES_WITHOUT_FREEDOM = 3;
  private static final int MOST_SOLUTIONS = 400;

  final FiniteField field;
  final List<Polynomial> equations;
  final int[] variables;
  final SplittableRandom random;
  final WorkBudget budget;

  /** The largest sets of variables that hold no leading monomial, each as bits. */
  private final List<Integer> freeSets = new ArrayList<>();

  RandomPoints(Basis basis, FiniteField field, SplittableRandom random, WorkBudget budget) {
    this.field = field;
    this.random = random;
    this.budget = budget;
    equations = basis.elements().stream().map(f -> f.in(field)).toList();
    int used = equations.stream().mapToInt(Polynomial::variables).reduce(0, (x, y) -> x | y);
    variables = IntStream.range(0, Monomial.VARIABLES).filter(v -> (used >> v & 1) != 0).toArray();
    int[] leads =
        equations.stream()
            .mapToInt(f -> f.monomial(0).variables().map(v -> 1 << v).sum())
            .toArray();
    findFreeSets(0, 0, leads);
  }

  /** How many variables the equations settle, on a component of the highest dimension. */
  int codimension() {
    return variables.length - Integer.bitCount(freeSets.get(0));
  }

  /** A handle for each variable, or null if the field seems to hold no solution. */
  long @Nullable [] next() {
    for (int tries = freeSets.get(0) == 0 ? TRIES_WITHOUT_FREEDOM : TRIES; tries > 0; tries--) {
      long[] point = tryOnce();
      if (point != null) {
        return point;
      }
    }
    return null;
  }

  private void findFreeSets(int set, int from, int[] leads) {
    if (!freeSets.isEmpty() && Integer.bitCount(set) > Integer.bitCount(freeSets.get(0))) {
      freeSets.clear();
    }
    if (freeSets.isEmpty() || Integer.bitCount(set) == Integer.bitCount(freeSets.get(0))) {
      freeSets.add(set);
    }
    for (int i = from; i < variables.length; i++) {
      int larger = set | 1 << variables[i];
      if (Arrays.stream(leads).allMatch(lead -> (lead & ~larger) != 0)) {
        findFreeSets(larger, i + 1, leads);
      }
    }
  }

  private long @Nullable [] tryOnce() {
    int free = freeSets.get(random.nextInt(freeSets.size()));
    long[] point = new long[Monomial.VARIABLES];
    List<Polynomial> fibre = new ArrayList<>();
    for (int v : variables) {
      if ((free >> v & 1) != 0) {
        fibre.add(equation(v, field.random(random)));
      }
    }
    Basis values = Groebner.extend(Basis.NO_EQUATIONS, fibre, List.of(), budget);
    Basis basis = Groebner.extend(values, equations, List.of(), budget);
    for (int v : variables) {
      Univariate least = basis.hasNoSolution() ? null : leastPolynomial(v, basis);
      Univariate roots = least == null ? null : withRootsInTheField(least);
      if (roots == null || roots.degree() == 0) {
        return null;
      }
      List<Univariate> linear = Factoring.split(roots, 1, random);
      point[v] = field.negate(linear.get(random.nextInt(linear.size())).monic().get(0));
      if (least != null && least.degree() > 1) {
        basis = Groebner.extend(basis, List.of(equation(v, point[v])), List.of(), budget);
      }
    }
    return point;
  }

  /** The product of the linear factors, each taken once. */
  private Univariate withRootsInTheField(Univariate f) {
    Univariate x = Univariate.x(field);
    budget.spend(4L * field.size().bitLength() * f.degree() * f.degree());
    return f.degree() == 1 ? f : f.gcd(x.power(field.size(), f).subtract(x));
  }

  /** The least polynomial that a variable satisfies, or null if that is too long. */
  private @Nullable Univariate leastPolynomial(int variable, Basis basis) {
    Polynomial x = equations.get(0).variable(variable);
    List<Polynomial> powers = new ArrayList<>(List.of(x.constant(1)));
    Map<Monomial, Integer> places = new HashMap<>(Map.of(Monomial.ONE, 0));
    // More powers than monomials in them are surely dependent.
    while (powers.size() <= places.size()) {
      if (places.size() > MOST_SOLUTIONS || powers.get(powers.size() - 1).degree() > 40) {
        return null;
      }
      Polynomial next =
          Groebner.remainder(powers.get(powers.size() - 1).multiply(x), basis, budget);
      powers.add(next);
      for (int i = 0; i < next.size(); i++) {
        places.putIfAbsent(next.monomial(i), places.size());
      }
    }
    Dependencies dependencies = new Dependencies(field, places.size(), budget);
    for (Polynomial power : powers) {
      long[] vector = new long[places.size()];
      for (int i = 0; i < power.size(); i++) {
        vector[places.getOrDefault(power.monomial(i), 0)] = power.handle(i);
      }
      long[] factors = dependencies.add(vector);
      if (factors != null) {
        return new Univariate(field, factors);
      }
    }
    throw new AssertionError("more vectors than their length are independent");
  }

  private Polynomial equation(int variable, long value) {
    Polynomial x = equations.get(0).variable(variable);
    return x.subtract(x.term(value, Monomial.ONE));
  }
}
