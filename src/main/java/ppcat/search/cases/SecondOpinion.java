package ppcat.search.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Sort;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetAction;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.orbits.OrbitCursor;
import ppcat.search.orbits.Symmetries;
import ppcat.search.slow.OutOfReach;
import ppcat.search.slow.SlowEvaluator;
import ppcat.search.slow.SlowMeasures;

/**
 * Holds what a search found of single cases against the second evaluator. A disagreement is a fault
 * in ppcat, and ends the run.
 */
public final class SecondOpinion {
  /** A second or two, in which a short polynomial can be evaluated at a million points. */
  private static final long STEPS_FOR_A_COUNTEREXAMPLE = 30_000_000;

  /** A sample gets these few milliseconds in any field, beside its share of the search's time. */
  private static final long LEAST_STEPS_FOR_A_SAMPLE = 20_000;

  private static final double SHARE_OF_THE_TIME = 0.02;
  private static final double SECONDS_FOR_A_STEP = 1e-7;

  private static final int POINTS_COMPARED = 16;

  private final FieldCases field;
  private final ParsedCases cases;
  private final TermCompiler compiler;
  private long stepsLeft;

  /** The cases must have been narrowed to the field. */
  public SecondOpinion(FieldCases field, ParsedCases cases) {
    this.field = field;
    this.cases = cases;
    compiler = field.compiler();
  }

  /** Works out a counterexample again, and returns a sentence on each part that it could not. */
  public List<String> onCounterexample(long[] values, Count kind) {
    stepsLeft = STEPS_FOR_A_COUNTEREXAMPLE;
    return check(
        values,
        kind == Count.PROPERTY_ONLY ? CaseOutcome.PROPERTY_ONLY : CaseOutcome.CONDITION_ONLY);
  }

  /**
   * Goes through the sample of a search that took so long, as far as its share of the time allows.
   * With {@code byOrbits}, another case of each one's orbit is taken, which tests the symmetries.
   *
   * @return false if there are matches, and none could be worked out to its end
   */
  boolean onSample(CaseTally tally, double seconds, boolean byOrbits) {
    long steps =
        LEAST_STEPS_FOR_A_SAMPLE + (long) (seconds * SHARE_OF_THE_TIME / SECONDS_FOR_A_STEP);
    int outcomesLeft = tally.sample().size();
    boolean hasAMatch = !tally.has(Count.MATCHES);
    for (Map.Entry<CaseOutcome, List<CaseTally.Example>> some : tally.sample().entrySet()) {
      // The matches come last, since they need the most steps, and get what the others leave.
      stepsLeft = steps / outcomesLeft--;
      steps -= stepsLeft;
      for (int i = 0; i < some.getValue().size() && stepsLeft > 0; i++) {
        long[] values = some.getValue().get(i).values();
        boolean isWhole =
            check(byOrbits && i % 2 == 1 ? moved(values) : values, some.getKey()).isEmpty();
        hasAMatch |= isWhole && some.getKey().matches();
      }
      steps += stepsLeft;
    }
    return hasAMatch;
  }

  private long[] moved(long[] values) {
    int first = Symmetries.firstMoving(cases);
    if (first == values.length) {
      return values;
    }
    compiler.point().set(values);
    List<OrbitCursor> orbit =
        new Symmetries(cases, compiler, false)
            .find()
            .orbitOf(Arrays.copyOfRange(values, first, values.length));
    OrbitCursor last = orbit.get(orbit.size() - 1);
    last.advance();
    return DecidedCase.withEnd(values, last.logs());
  }

  private List<String> check(long[] values, CaseOutcome found) {
    compiler.point().set(values);
    List<String> unchecked = new ArrayList<>();
    BiConsumer<String, Predicate<SlowEvaluator>> confirm =
        (part, agrees) -> {
          SlowEvaluator slow =
              new SlowEvaluator(
                  field.domain(), name -> compiler.compile(name).value(), values, stepsLeft);
          try {
            if (!agrees.test(slow)) {
              throw disagreement(values, found, part);
            }
          } catch (OutOfReach | ExpressionException stopped) {
            unchecked.add(
                "The second evaluator did not check %s: %s.".formatted(part, stopped.getMessage()));
          }
          stepsLeft = slow.stepsLeft();
        };
    cases
        .given()
        .ifPresent(
            given ->
                confirm.accept(
                    "--given", slow -> slow.holds(given) != (found == CaseOutcome.LEFT_OUT)));
    if (found == CaseOutcome.UNDEFINED) {
      confirm.accept(
          "whether it is defined",
          slow ->
              slow.at(cases.polynomial(), LogField.ZERO) == SlowEvaluator.UNDEFINED
                  || SlowMeasures.of(cases.polynomial(), slow).isEmpty());
    } else if (found != CaseOutcome.LEFT_OUT) {
      cases
          .condition()
          .ifPresent(
              condition ->
                  confirm.accept(
                      "the condition", slow -> slow.holds(condition) == found.meetsCondition()));
      cases
          .shown()
          .forEach(
              column ->
                  confirm.accept(
                      "the column " + column.name(), slow -> showsTheSame(column.value(), slow)));
      cases
          .property()
          .ifPresentOrElse(
              property ->
                  confirm.accept("the property", slow -> slow.holds(property) == found.matches()),
              () ->
                  confirm.accept(
                      "whether it permutes",
                      slow -> permutes(slow, found.matches()) == found.matches()));
    }
    return unchecked;
  }

  /**
   * Decides by the definition where the steps allow that. Otherwise a collision from the first
   * evaluator settles it, once both points have been evaluated here. A permutation then stays
   * unchecked, but for its first few values.
   */
  private boolean permutes(SlowEvaluator slow, boolean isSaidTo) {
    Node f = cases.polynomial();
    if ((double) field.domain().units() * (double) f.facts().size() < (double) stepsLeft) {
      return SlowMeasures.permutes(f, null, slow);
    }
    CasePolynomial fast = new CasePolynomial(f, compiler);
    if (isSaidTo) {
      if (LongStream.range(LogField.ZERO, Math.min(POINTS_COMPARED, field.domain().units()))
          .anyMatch(x -> slow.at(f, x) != fast.valueAt(x))) {
        return false;
      }
      throw new OutOfReach("the field is too large for the definition");
    }
    return collision(fast, slow)
        .filter(
            clash ->
                clash.firstLog() != clash.secondLog()
                    && slow.at(f, clash.firstLog()) == slow.at(f, clash.secondLog()))
        .isEmpty();
  }

  /** The first evaluator may look for as long as the steps that are left would take. */
  private Optional<CosetAction.Clash> collision(CasePolynomial fast, SlowEvaluator slow) {
    Cancellation whole = Cancellation.current();
    Elapsed elapsed = Elapsed.fromNow();
    double seconds = (double) stepsLeft * SECONDS_FOR_A_STEP;
    try {
      return new Cancellation(() -> whole.isCancelled() || elapsed.seconds() > seconds)
          .govern(() -> fast.decider().load() ? new CosetAction(fast).clash() : Optional.empty());
    } catch (Failure tooLong) {
      whole.check();
      throw new OutOfReach("no collision turned up early");
    } finally {
      slow.spend(Math.min(slow.stepsLeft(), (long) (elapsed.seconds() / SECONDS_FOR_A_STEP)));
    }
  }

  private boolean showsTheSame(Node column, SlowEvaluator slow) {
    if (column.isInteger()) {
      return slow.integer(column).equals(compiler.integers().exact(column));
    }
    long value =
        column.sort() == Sort.BOOLEAN ? (slow.holds(column) ? 1 : 0) : slow.element(column);
    return value == compiler.compile(column).value();
  }

  private Failure disagreement(long[] values, CaseOutcome found, String part) {
    return Failure.environment(
        ("ppcat's two evaluators disagree on %s, so no result of this run may be used\n"
             + "The case: %s over %s, for %s%s. The search found that %s. Please report this fault")
            .formatted(
                part,
                Texts.excerpt(field.texts().polynomial(), 200),
                cases.reading().field(),
                field.domain(),
                values.length == 0 ? "" : ", where " + field.describe(cases.parameters(), values),
                found.words));
  }
}
