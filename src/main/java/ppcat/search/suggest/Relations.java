package ppcat.search.suggest;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.search.suggest.ConjugateMonomials.Term;

/**
 * Polynomial relations among the parameters and their conjugates, with small integer coefficients.
 *
 * <p>A relation joins monomials of one weight. Their values at a match give as many equations over
 * F_p as the field's degree, so the relations that hold at a few matches are the null space of a
 * small matrix. A sample may mix matches from several algebraic sets, so it is drawn again and
 * again.
 */
final class Relations implements TestKind {
  private static final int MOST_MONOMIALS = 40;
  private static final int MOST_TERMS = 8;
  private static final int DRAWS = 10;
  private static final int FIELDS_DRAWN_FROM = 3;
  private static final int MOST_PROPOSED = 10;

  private final ConjugateMonomials variables;

  /** The monomials of each weight, shortest first. */
  private final Collection<List<List<Integer>>> classes;

  private final int degree;
  private final RelationFactors factors;

  Relations(ConjugateMonomials variables, List<Examples> fields) {
    this.variables = variables;
    degree = variables.size() <= 4 ? 6 : Math.max(2, 24 / variables.size());
    classes =
        variables.monomials(0, degree, degree).stream()
            .sorted(Comparator.comparingInt(ConjugateMonomials::length))
            .collect(groupingBy(variables::weight, LinkedHashMap::new, Collectors.toList()))
            .values();
    factors =
        new RelationFactors(fields.stream().map(field -> field.domain().p()).collect(toSet()));
  }

  @Override
  public List<Proposal> propose(Focus focus) {
    Set<List<Term>> found = new LinkedHashSet<>();
    SplittableRandom random = new SplittableRandom(2);
    focus.parts().stream()
        .filter(part -> !part.wanted().cases().isEmpty() && variables.size() > 0)
        .sorted(
            Comparator.comparingDouble(
                part ->
                    -part.wanted().weight()
                        * Math.log((double) part.examples().domain().units() + 1)))
        .limit(FIELDS_DRAWN_FROM)
        .forEach(part -> classes.forEach(monomials -> drawFrom(part, monomials, random, found)));
    Set<List<Term>> components = new LinkedHashSet<>();
    best(found, focus, 2 * MOST_PROPOSED)
        .forEach(relation -> components.addAll(factors.of(relation)));
    return best(components, focus, MOST_PROPOSED).stream().map(this::proposal).toList();
  }

  private void drawFrom(
      Focus.Part part, List<List<Integer>> all, SplittableRandom random, Set<List<Term>> found) {
    Domain domain = part.examples().domain();
    LogField field = domain.field();
    List<long[]> matches = part.wanted().cases();
    int former = 1;
    for (int longest = 1; longest <= degree; longest++) {
      int most = longest;
      List<List<Integer>> monomials =
          all.stream()
              .filter(each -> ConjugateMonomials.length(each) <= most)
              .limit(MOST_MONOMIALS)
              .toList();
      for (int draw = 0; monomials.size() > former && draw < DRAWS; draw++) {
        Cancellation.poll();
        // A relation within F_q gives only half of the equations, so some draws are larger.
        int rows = (1 + draw % 2) * monomials.size() / domain.degree() + 1;
        int[][] matrix =
            new int[Math.min(rows, matches.size()) * domain.degree()][monomials.size()];
        int start = random.nextInt(matches.size());
        long stride =
            draw < 2
                ? 1
                : Residues.goldenStep(matches.size()) + (long) random.nextInt(matches.size());
        for (int row = 0; row * domain.degree() < matrix.length; row++) {
          long[] values = matches.get((int) ((start + row * stride) % matches.size()));
          for (int column = 0; column < monomials.size(); column++) {
            int[] digits =
                domain
                    .spec()
                    .digits(
                        field.code(variables.value(monomials.get(column), values, domain, field)));
            for (int i = 0; i < digits.length; i++) {
              matrix[row * digits.length + i][column] = digits[i];
            }
          }
        }
        nullSpace(matrix, domain.p())
            .forEach(vector -> lifted(vector, monomials, domain.p()).ifPresent(found::add));
      }
      former = Math.max(former, monomials.size());
    }
  }

  /**
   * With the columns in order of degree, each vector is the least relation that ends in its
   * monomial.
   */
  private static List<int[]> nullSpace(int[][] matrix, int p) {
    List<int[]> vectors = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    int columns = matrix[0].length;
    for (int column = 0; column < columns; column++) {
      int rank = pivots.size();
      int row = rank;
      while (row < matrix.length && matrix[row][column] == 0) {
        row++;
      }
      if (row == matrix.length) {
        int[] vector = new int[columns];
        vector[column] = 1;
        for (int i = 0; i < rank; i++) {
          vector[pivots.get(i)] = (p - matrix[i][column]) % p;
        }
        vectors.add(vector);
        continue;
      }
      int[] pivot = matrix[row];
      matrix[row] = matrix[rank];
      matrix[rank] = pivot;
      int inverse = (int) Residues.inverse(pivot[column], p);
      Arrays.setAll(pivot, i -> (int) ((long) pivot[i] * inverse % p));
      for (int other = 0; other < matrix.length; other++) {
        int factor = other == rank ? 0 : (p - matrix[other][column]) % p;
        for (int i = column; factor != 0 && i < columns; i++) {
          matrix[other][i] = (int) ((matrix[other][i] + (long) factor * pivot[i]) % p);
        }
      }
      pivots.add(column);
    }
    return vectors;
  }

  /** The multiple with the smallest integers, if it has few terms. */
  private static Optional<List<Term>> lifted(int[] vector, List<List<Integer>> monomials, int p) {
    int[] used = IntStream.range(0, vector.length).filter(i -> vector[i] != 0).toArray();
    if (used.length > MOST_TERMS) {
      return Optional.empty();
    }
    int scale = 1;
    long least = Long.MAX_VALUE;
    for (int multiple = 1; multiple <= p / 2; multiple++) {
      long size = 0;
      for (int i : used) {
        size += Math.abs(RelationFactors.centred((long) vector[i] * multiple, p));
      }
      scale = size < least ? multiple : scale;
      least = Math.min(least, size);
    }
    List<Term> relation = new ArrayList<>();
    for (int i : used) {
      relation.add(
          new Term(RelationFactors.centred((long) vector[i] * scale, p), monomials.get(i)));
    }
    return Optional.of(RelationFactors.normalised(relation));
  }

  /**
   * The relations that hold at the most matches for their cost, and fail at most of the other
   * cases.
   */
  private List<List<Term>> best(Set<List<Term>> relations, Focus focus, int most) {
    Map<List<Term>, Double> worth = new LinkedHashMap<>();
    for (List<Term> relation : relations) {
      Cancellation.poll();
      double kept =
          focus.parts().stream()
              .mapToDouble(part -> weightAt(relation, part, part.wanted(), 24))
              .sum();
      double admitted =
          kept == 0
              ? 0
              : focus.parts().stream()
                  .mapToDouble(part -> weightAt(relation, part, part.unwanted(), 8))
                  .sum();
      if (kept > 0 && admitted < 0.6 * focus.unwanted()) {
        worth.put(relation, 3 * kept - variables.cost(relation));
      }
    }
    return worth.keySet().stream()
        .sorted(Comparator.comparing(worth::get).reversed())
        .limit(most)
        .toList();
  }

  private double weightAt(List<Term> relation, Focus.Part part, Focus.Side side, int most) {
    Domain domain = part.examples().domain();
    LogField field = domain.field();
    int holds = 0;
    for (long[] values : side.sample(most)) {
      long sum = LogField.ZERO;
      for (Term term : relation) {
        long monomial = variables.value(term.exponents(), values, domain, field);
        sum = field.add(sum, field.multiply(field.constant(term.coefficient()), monomial));
      }
      holds += sum == LogField.ZERO ? 1 : 0;
    }
    return holds == 0 ? 0 : side.weight() * holds / side.sample(most).size();
  }

  /**
   * The negative terms go to the right; or if there are none, the constant or the first term does.
   */
  private Proposal proposal(List<Term> relation) {
    List<Term> left = new ArrayList<>();
    List<Term> right = new ArrayList<>();
    boolean isMixed = relation.stream().anyMatch(term -> term.coefficient() < 0);
    boolean endsInAConstant =
        ConjugateMonomials.length(relation.get(relation.size() - 1).exponents()) == 0;
    for (int i = 0; i < relation.size(); i++) {
      Term term = relation.get(i);
      boolean moves =
          isMixed
              ? term.coefficient() < 0
              : i > 0 && i == relation.size() - 1 && (endsInAConstant || factors.isBinary());
      int sign = moves && !factors.isBinary() ? -1 : 1;
      (moves ? right : left).add(new Term(sign * term.coefficient(), term.exponents()));
    }
    return new Proposal(
        variables.text(left) + " = " + variables.text(right), variables.cost(relation));
  }
}
