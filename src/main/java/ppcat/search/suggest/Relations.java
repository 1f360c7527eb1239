package ppcat.search.suggest;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.algebra.Dependencies;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.PrimeField;
import ppcat.algebra.Residues;
import ppcat.algebra.WorkBudget;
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
        int start = random.nextInt(matches.size());
        long stride =
            draw < 2
                ? 1
                : Residues.goldenStep(matches.size()) + (long) random.nextInt(matches.size());
        List<long[]> drawn =
            IntStream.range(0, Math.min(rows, matches.size()))
                .mapToObj(row -> matches.get((int) ((start + row * stride) % matches.size())))
                .toList();
        addRelations(monomials, drawn, domain, found);
      }
      former = Math.max(former, monomials.size());
    }
  }

  /**
   * With the monomials in order of degree, each dependency is the least relation that ends in its
   * monomial.
   */
  private void addRelations(
      List<List<Integer>> monomials, List<long[]> matches, Domain domain, Set<List<Term>> found) {
    LogField field = domain.field();
    int length = matches.size() * domain.degree();
    Dependencies earlier =
        new Dependencies(new PrimeField(domain.p()), length, WorkBudget.unlimited());
    for (List<Integer> monomial : monomials) {
      long[] digits = new long[length];
      int next = 0;
      for (long[] values : matches) {
        long code = field.code(variables.value(monomial, values, domain, field));
        for (int digit : field.spec().digits(code)) {
          digits[next++] = digit;
        }
      }
      long[] factors = earlier.add(digits);
      if (factors != null) {
        lifted(factors, monomials, domain.p()).ifPresent(found::add);
      }
    }
  }

  /** The multiple with the smallest integers, if it has few terms. */
  private static Optional<List<Term>> lifted(long[] vector, List<List<Integer>> monomials, int p) {
    int[] used = IntStream.range(0, vector.length).filter(i -> vector[i] != 0).toArray();
    if (used.length > MOST_TERMS) {
      return Optional.empty();
    }
    int scale = 1;
    long least = Long.MAX_VALUE;
    for (int multiple = 1; multiple <= p / 2; multiple++) {
      long size = 0;
      for (int i : used) {
        size += Math.abs(RelationFactors.centred(vector[i] * multiple, p));
      }
      scale = size < least ? multiple : scale;
      least = Math.min(least, size);
    }
    List<Term> relation = new ArrayList<>();
    for (int i : used) {
      relation.add(new Term(RelationFactors.centred(vector[i] * scale, p), monomials.get(i)));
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
      Function<Examples, Predicate<long[]>> test = field -> holds(relation, field.domain());
      double kept = focus.weightPassing(Focus.Part::wanted, 24, test);
      if (kept > 0 && focus.weightPassing(Focus.Part::unwanted, 8, test) < 0.6 * focus.unwanted()) {
        worth.put(relation, 3 * kept - variables.cost(relation));
      }
    }
    return worth.keySet().stream()
        .sorted(Comparator.comparing(worth::get).reversed())
        .limit(most)
        .toList();
  }

  private Predicate<long[]> holds(List<Term> relation, Domain domain) {
    LogField field = domain.field();
    return values -> {
      long sum = LogField.ZERO;
      for (Term term : relation) {
        long monomial = variables.value(term.exponents(), values, domain, field);
        sum = field.add(sum, field.multiply(field.constant(term.coefficient()), monomial));
      }
      return sum == LogField.ZERO;
    };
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
