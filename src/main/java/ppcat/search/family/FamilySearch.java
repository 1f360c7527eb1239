package ppcat.search.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.base.Cancellation;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.search.CanonicalForm;
import ppcat.search.CasePolynomial;
import ppcat.search.Equivalence;
import ppcat.search.PolynomialSyntax;
import ppcat.search.ReducedPolynomial;
import ppcat.search.Substitution;
import ppcat.search.cases.FieldCases;
import ppcat.search.family.FamilyShapes.Slot;

/**
 * Holds one polynomial against one family, in one field. It matches the exponents of each {@link
 * FamilyShapes shape} first, and then solves for u, v and the coefficients. Every witness is
 * checked by evaluation. One thread uses it.
 */
public final class FamilySearch {
  /** Members that it tries one by one before it gives up, unless it may take any time. */
  private static final long USUAL_STEPS = 50_000_000;

  /**
   * Rough times, for an estimate: of a short sum's shape, of multiplying one out, and of one k on
   * the circle.
   */
  private static final double SECONDS_PER_SHAPE = 2e-6;

  private static final double SECONDS_PER_EXPANSION = 1e-4;
  private static final double SECONDS_PER_NULL_SPACE = 1e-5;

  /**
   * A member that matches.
   *
   * @param values the values of the family's parameters: logs for elements, and integers as they
   *     are
   * @param familyTerms the terms of a general member; or of this one, if that number is not known
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
  public record Member(long[] values, String text, Substitution witness, int familyTerms) {}

  private final CasePolynomial f;
  private final ReducedPolynomial terms;
  private final FamilyShapes shapes;
  private final CoefficientSolver solver;
  private final long units;

  /** The polynomial is over the same field as the family's cases. */
  public FamilySearch(
      CasePolynomial f, ParsedCases family, FieldCases field, boolean mayTakeAnyTime) {
    this.f = f;
    terms = f.reducedOrRefused();
    shapes = new FamilyShapes(family, field);
    solver = new CoefficientSolver(shapes, mayTakeAnyTime ? Long.MAX_VALUE : USUAL_STEPS);
    units = f.field().units();
  }

  /** The time that the search takes if no member matches; one that does ends the search early. */
  public double estimatedSeconds(boolean withCircle) {
    double count = shapes.count();
    double each =
        count
            * (shapes.mostTerms() == Integer.MAX_VALUE ? SECONDS_PER_EXPANSION : SECONDS_PER_SHAPE);
    double seconds = terms.terms() > shapes.mostTerms() ? 0 : each;
    if (withCircle && CircleRelation.fits(f) && !isAllMonomials()) {
      // A family that multiplies by X^{l(q+1)} has one system for every q − 1 shapes.
      double q = (double) f.domain().q();
      seconds += each + Math.max(Math.min(count, 64), count / q) * q * SECONDS_PER_NULL_SPACE;
    }
    return seconds;
  }

  /** A member G with f(X) = u·G(vX^d). It may throw {@link Undecided}. */
  public Optional<Member> equivalent() {
    if (terms.terms() > shapes.mostTerms()) {
      shapes.anyShape(shape -> true);
      return Optional.empty();
    }
    List<Member> found = new ArrayList<>();
    shapes.anyShape(
        shape -> {
          long[] wanted = new long[shape.size()];
          Arrays.fill(wanted, LogField.ZERO);
          place(0, shape, wanted, ResidueClass.ALL).map(this::member).ifPresent(found::add);
          return !found.isEmpty();
        });
    found.forEach(member -> Equivalence.check(member.witness, f, shapes.member));
    return found.stream().findFirst();
  }

  /** A member that permutes, with the same map of the circle up to u, v and d. f must permute. */
  public Optional<Member> sameOnTheCircle() {
    if (!CircleRelation.fits(f)) {
      return Optional.empty();
    }
    CircleRelation relation = new CircleRelation(f, shapes, solver);
    List<Member> found = new ArrayList<>();
    shapes.anyShape(
        shape -> {
          relation.find(shape).map(this::member).ifPresent(found::add);
          // Monomials that permute are all equivalent, so one of them stands for the rest.
          return !found.isEmpty() || (isAllMonomials() && hasAPermutation(shape.get(0)));
        });
    return found.stream().findFirst();
  }

  /** After a search that found nothing: whether the family had a meaning in this field. */
  public boolean hasACase() {
    return shapes.hasACase();
  }

  /** After a search that found nothing: a fault for which some choices were passed over. */
  public Optional<ExpressionException> fault() {
    return shapes.fault();
  }

  private boolean isAllMonomials() {
    return shapes.mostTerms() == 1 && !shapes.hasGiven();
  }

  private boolean hasAPermutation(Slot slot) {
    return slot.exponent() != 0
        && NumberTheory.gcd(slot.exponent(), units) == 1
        && solver.solve(List.of(slot), new long[] {LogField.ONE}).isPresent();
  }

  private Member member(Substitution witness) {
    int most = shapes.mostTerms();
    return new Member(
        shapes.values(),
        shapes.member.text().apply(PolynomialSyntax.PLAIN),
        witness,
        most == Integer.MAX_VALUE ? shapes.member.reducedOrRefused().terms() : most);
  }

  /**
   * Finds a slot for each term of f from this one on, such that one d takes the slots' exponents to
   * the terms'.
   */
  private Optional<Substitution> place(int term, List<Slot> shape, long[] wanted, ResidueClass ds) {
    Cancellation.poll();
    if (term == terms.terms()) {
      long d = Math.max(1, CanonicalForm.leastUnit(ds.residue(), ds.modulus(), units));
      return solver
          .solve(shape, wanted)
          .map(found -> new Substitution(found.uLog(), found.vLog(), d));
    }
    long exponent = terms.exponent(term);
    long shared = NumberTheory.gcd(exponent, units);
    Optional<Substitution> found = Optional.empty();
    for (int i = 0; i < shape.size() && found.isEmpty(); i++) {
      long own = shape.get(i).exponent();
      // A unit d keeps an exponent's gcd with N, and the constant term.
      boolean mayFit = wanted[i] == LogField.ZERO && (own == 0) == (exponent == 0);
      ResidueClass narrowed = mayFit ? ds.and(own, exponent, units) : null;
      if (narrowed != null && NumberTheory.gcd(own, units) == shared) {
        wanted[i] = terms.coefficientLog(term);
        found = place(term + 1, shape, wanted, narrowed);
        wanted[i] = LogField.ZERO;
      }
    }
    return found;
  }
}
