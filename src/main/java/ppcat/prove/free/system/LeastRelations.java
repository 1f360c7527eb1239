package ppcat.prove.free.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import ppcat.algebra.Dependencies;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;

/**
 * Finds the polynomials of least degree that vanish on some samples, but not by the equations. They
 * are the linear dependencies among the monomials that no leading monomial divides.
 */
final class LeastRelations {
  /** A dependence must hold for so many more blocks than it was found from. */
  private static final int BLOCKS_TO_CONFIRM = 5;

  private static final PrimeField WEIGHTS = new PrimeField(Integer.MAX_VALUE);

  private final RandomPoints points;
  private final WorkBudget budget;
  private final PrimeField base;

  /** Random weights, under which every equation is homogeneous. Then each component is too. */
  private final long[] weights;

  LeastRelations(RandomPoints points) {
    this.points = points;
    budget = points.budget;
    base = new PrimeField(points.field.p());
    weights = weights(points.random);
  }

  /** The relations of least degree, or none if that needs more than about so many monomials. */
  List<Polynomial> on(Samples samples, int effort) {
    int highest = 4 + 2 * points.equations.stream().mapToInt(Polynomial::degree).max().orElse(0);
    Map<Long, List<Monomial>> byWeight = new LinkedHashMap<>();
    List<Monomial> latest = List.of();
    List<Polynomial> relations = new ArrayList<>();
    for (int degree = 0;
        degree <= Math.min(highest, Monomial.HIGHEST_EXPONENT) && relations.isEmpty();
        degree++) {
      latest = degree == 0 ? inTheConstants() : multiples(latest, each -> !isAConstant(each));
      Set<Long> grown = new LinkedHashSet<>();
      for (Monomial monomial : latest) {
        long weight = weight(monomial);
        byWeight.computeIfAbsent(weight, absent -> new ArrayList<>()).add(monomial);
        grown.add(weight);
      }
      if (byWeight.values().stream().mapToDouble(each -> Math.pow(each.size(), 2)).sum()
          > Math.pow(effort, 2)) {
        break;
      }
      grown.forEach(
          weight -> relations.addAll(among(byWeight.getOrDefault(weight, List.of()), samples)));
    }
    return relations;
  }

  /**
   * A variable that has an equation to itself, such as a root of unity, adds nothing to a degree.
   */
  private boolean isAConstant(int variable) {
    return points.equations.stream().anyMatch(f -> f.variables() == 1 << variable);
  }

  private List<Monomial> inTheConstants() {
    List<Monomial> all = new ArrayList<>();
    for (List<Monomial> next = List.of(Monomial.ONE);
        !next.isEmpty();
        next = multiples(next, this::isAConstant)) {
      all.addAll(next);
    }
    return all;
  }

  /** The products of each monomial with one of some variables, less those that can be reduced. */
  private List<Monomial> multiples(List<Monomial> monomials, IntPredicate chosen) {
    int[] factors = Arrays.stream(points.variables).filter(chosen).toArray();
    Set<Monomial> next = new LinkedHashSet<>();
    for (Monomial monomial : monomials) {
      for (int variable : factors) {
        next.add(monomial.times(Monomial.of(variable)));
      }
    }
    budget.spend((long) next.size() * (20 + points.equations.size()));
    for (Polynomial f : points.equations) {
      next.removeIf(f.monomial(0)::divides);
    }
    return next.stream().sorted().toList();
  }

  private List<Polynomial> among(List<Monomial> monomials, Samples samples) {
    for (int blocks = 1 + monomials.size() / samples.formsPerBlock(); ; blocks += 1 + blocks / 2) {
      Dependencies dependencies = new Dependencies(base, blocks * samples.formsPerBlock(), budget);
      List<Polynomial> relations = new ArrayList<>();
      boolean isConfirmed = true;
      for (int i = 0; i < monomials.size() && isConfirmed; i++) {
        long[] factors = dependencies.add(samples.at(monomials.get(i), blocks));
        if (factors != null) {
          relations.add(polynomial(factors, monomials));
          isConfirmed =
              vanishes(relations.get(relations.size() - 1), samples, blocks + BLOCKS_TO_CONFIRM);
        }
      }
      if (isConfirmed) {
        return relations;
      }
    }
  }

  private Polynomial polynomial(long[] factors, List<Monomial> monomials) {
    Polynomial sum = Polynomial.zero(base.p());
    for (int i = 0; i < factors.length; i++) {
      sum = factors[i] == 0 ? sum : sum.add(sum.term(factors[i], monomials.get(i)));
    }
    return sum;
  }

  private boolean vanishes(Polynomial f, Samples samples, int blocks) {
    long[] sum = new long[blocks * samples.formsPerBlock()];
    for (int i = 0; i < f.size(); i++) {
      base.addMultiple(sum, 0, samples.at(f.monomial(i), blocks), sum.length, f.handle(i));
    }
    return Arrays.stream(sum).allMatch(value -> value == 0);
  }

  private long weight(Monomial monomial) {
    long weight = 0;
    for (int i = 0; i < weights.length; i++) {
      weight += weights[i] * monomial.exponent(points.variables[i]);
    }
    return WEIGHTS.constant(weight);
  }

  /**
   * A random dependence among the variables' exponents, each taken relative to its leading term.
   */
  private long[] weights(SplittableRandom random) {
    int terms = points.equations.stream().mapToInt(Polynomial::size).sum();
    Dependencies dependencies = new Dependencies(WEIGHTS, terms, budget);
    long[] sum = new long[points.variables.length];
    for (int variable : points.variables) {
      long[] exponents = new long[terms];
      int place = 0;
      for (Polynomial f : points.equations) {
        for (int i = 0; i < f.size(); i++) {
          exponents[place++] =
              WEIGHTS.constant(f.monomial(i).exponent(variable) - f.monomial(0).exponent(variable));
        }
      }
      long[] factors = dependencies.add(exponents);
      if (factors != null) {
        WEIGHTS.addMultiple(sum, 0, factors, factors.length, WEIGHTS.random(random));
      }
    }
    return sum;
  }
}
