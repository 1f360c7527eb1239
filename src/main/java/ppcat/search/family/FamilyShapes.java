package ppcat.search.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.search.CasePolynomial;
import ppcat.search.ReducedPolynomial;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.ParameterWalk;

/**
 * The cases of a family in one field, as shapes. A parameter that is only a factor of one term is
 * <em>free</em>: it can be solved for. Each choice of the other parameters gives a shape, which is
 * a list of exponents with what their coefficients can be. One thread uses it.
 */
final class FamilyShapes {
  /** A free parameter, and what multiplies it in its term. */
  record Free(int slot, SetMembers set, long step, long factorLog) {}

  /** The coefficient of X^exponent: a fixed part, plus a multiple of each free parameter. */
  record Slot(long exponent, long fixedLog, List<Free> frees) {
    /** Whether the coefficient may be 0; false only if it plainly cannot. */
    boolean canVanish() {
      if (frees.size() == 1 && fixedLog == LogField.ZERO) {
        return frees.get(0).factorLog == LogField.ZERO || frees.get(0).set.contains(LogField.ZERO);
      }
      return !frees.isEmpty() || fixedLog == LogField.ZERO;
    }
  }

  final CasePolynomial member;
  final Bindings point;
  private final ParsedCases cases;
  private final LogField field;
  private final List<CasePolynomial.Summand> summands;
  private final Walk walk;
  private final List<SetMembers> sets;
  private final long freeSlots;
  private final Term given;
  private final boolean givenUsesFrees;
  private boolean hasACase;
  private @Nullable ExpressionException fault;

  FamilyShapes(ParsedCases parsed, FieldCases where) {
    cases = where.narrow(parsed);
    TermCompiler compiler = where.compiler();
    point = compiler.point();
    field = compiler.field();
    member = new CasePolynomial(cases.polynomial(), compiler);
    summands = member.summands();
    walk = new Walk(compiler);
    sets = walk.sets();
    freeSlots = freeSlots();
    given = cases.given().map(compiler::compile).orElse(() -> 1);
    givenUsesFrees = cases.given().filter(test -> (test.uses() & freeSlots) != 0).isPresent();
  }

  /** No member has more terms. */
  int mostTerms() {
    return summands.isEmpty() ? Integer.MAX_VALUE : summands.size();
  }

  boolean hasGiven() {
    return cases.given().isPresent();
  }

  /** Whether the parameters, as they are now, meet --given. */
  boolean isAdmitted() {
    return given.value() == 1;
  }

  /** Whether any shape so far was defined. */
  boolean hasACase() {
    return hasACase;
  }

  /**
   * The first fault in a choice that had to be passed over, such as an exponent that is no integer.
   */
  Optional<ExpressionException> fault() {
    return Optional.ofNullable(fault);
  }

  long[] values() {
    return point.values(sets.size());
  }

  /** About how many shapes there are, by the sizes of the sets at their first members. */
  double count() {
    double count = 1;
    try {
      for (int slot = 0; slot < sets.size(); slot++) {
        SetMembers set = sets.get(slot);
        if (!isFree(slot) && set.load() && set.size() > 0) {
          count *= (double) set.size();
          point.set(slot, Math.max(LogField.ZERO, set.get(0)));
        }
      }
    } catch (ExpressionException leftToTheSearch) {
      return count;
    }
    return count;
  }

  /** Tries the shapes in order, with their parameters bound, until one passes. */
  boolean anyShape(Predicate<List<Slot>> test) {
    return walk.anyMatch(
        () ->
            passesWithoutFault(
                () -> {
                  List<Slot> shape = givenUsesFrees || isAdmitted() ? shape() : null;
                  hasACase |= shape != null;
                  return shape != null && test.test(shape);
                }));
  }

  /** Leaves the free parameters unbound, and passes over a set that has a fault. */
  private final class Walk extends ParameterWalk {
    Walk(TermCompiler compiler) {
      super(cases.parameters(), compiler);
    }

    @Override
    protected boolean enters(Parameter parameter, SetMembers set) {
      return passesWithoutFault(set::load);
    }

    @Override
    protected boolean leavesUnbound(Parameter parameter) {
      return isFree(parameter.slot());
    }
  }

  private boolean passesWithoutFault(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (ExpressionException e) {
      fault = fault == null ? e : fault;
      return false;
    }
  }

  /** The shape for the present choice, or null if the polynomial is undefined. */
  private @Nullable List<Slot> shape() {
    if (summands.isEmpty()) {
      return member.decider().load() ? multipliedOut() : null;
    }
    List<Slot> slots = new ArrayList<>();
    for (CasePolynomial.Summand term : summands) {
      int free = Long.numberOfTrailingZeros(term.uses() & freeSlots);
      if (free < sets.size()) {
        point.set(free, LogField.ONE);
      }
      long exponent = term.exponent().value();
      long log = term.coefficientLog().value();
      if (exponent == Term.UNDEFINED || log == Term.UNDEFINED) {
        return null;
      }
      Slot same =
          slots.stream()
              .filter(each -> each.exponent == exponent)
              .findAny()
              .orElse(new Slot(exponent, LogField.ZERO, List.of()));
      slots.remove(same);
      List<Free> frees = new ArrayList<>(same.frees);
      if (free < sets.size()) {
        frees.add(new Free(free, sets.get(free), step(free), log));
      }
      slots.add(
          new Slot(
              exponent, free < sets.size() ? same.fixedLog : field.add(same.fixedLog, log), frees));
    }
    return slots;
  }

  private List<Slot> multipliedOut() {
    ReducedPolynomial terms =
        member
            .reduced()
            .orElseThrow(() -> new Undecided("a member has too many terms to multiply out"));
    return IntStream.range(0, terms.terms())
        .mapToObj(i -> new Slot(terms.exponent(i), terms.coefficientLog(i), List.of()))
        .toList();
  }

  /** The logs of a free parameter's nonzero values are multiples of this. */
  private long step(int slot) {
    boolean hasZero =
        ((Node.Subgroup) cases.parameters().get(slot).extent()).kind() == Node.Subgroup.Kind.FIELD;
    return field.units() / (sets.get(slot).size() - (hasZero ? 1 : 0));
  }

  private boolean isFree(int slot) {
    return (freeSlots & 1L << slot) != 0;
  }

  private long freeSlots() {
    long free = 0;
    for (Parameter each : cases.parameters()) {
      long bit = 1L << each.slot();
      List<Long> terms =
          summands.stream()
              .map(CasePolynomial.Summand::uses)
              .filter(uses -> (uses & bit) != 0)
              .toList();
      if (each.extent() instanceof Node.Subgroup
          && terms.size() == 1
          && (terms.get(0) & free) == 0
          && isAFactor(cases.polynomial(), each.slot())
          && cases.parameters().stream().noneMatch(other -> other.set().uses(each.slot()))) {
        free |= bit;
      }
    }
    return free;
  }

  /** Whether a parameter occurs once, and then only as a factor of a term. */
  private static boolean isAFactor(Node node, int slot) {
    List<Node> using = node.operands().stream().filter(operand -> operand.uses(slot)).toList();
    boolean keepsIt =
        node instanceof Node.Named
            || node.isUnary(Node.Unary.Kind.NEGATION)
            || node.isChain(Node.Chain.Link.PRODUCT)
            || (node.isChain(Node.Chain.Link.SUM) && node.usesX());
    return node instanceof Node.Variable
        || (keepsIt && using.size() == 1 && isAFactor(using.get(0), slot));
  }
}
