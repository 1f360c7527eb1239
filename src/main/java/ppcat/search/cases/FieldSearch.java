package ppcat.search.cases;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Parameter;
import ppcat.search.CasePolynomial;
import ppcat.search.cases.CaseTally.Count;

/**
 * The search of one field: planned first, then run to its end or a few slices at a time. It keeps
 * the counts and the classes, and nothing else that grows. One thread drives it, on one runner.
 */
public final class FieldSearch {
  private static final int SLICES_PER_CORE_AT_A_TIME = 8;
  private static final int ROWS_AT_A_TIME = 1 << 12;
  private static final double SECONDS_AT_A_TIME = 0.05;

  private final FieldCases field;
  private final ParsedCases cases;
  private final Map<LongBuffer, Integer> classes = new HashMap<>();
  private SearchPass pass;
  private @Nullable CasePolynomial polynomial;

  /** Set while a list is made from orbits and has rows to come. */
  private @Nullable OrbitMerge merge;

  private boolean mergeNeedsOrbits = true;

  /** The rank of the last row that was handed over. */
  private long @Nullable [] lastRank;

  public FieldSearch(ParsedCases parsed, FieldCases field, SearchRequest request) {
    this.field = field;
    cases = field.narrow(parsed);
    pass = new SearchPass(cases, SearchPlan.of(cases, field, request));
    if (request.rows() == SearchRequest.Rows.MATCHES
        && request.method() == SearchMethod.ORBITS
        && pass.plan.order().cells() > 0) {
      merge = new OrbitMerge(cases, field.compiler(), request.classes());
    }
  }

  public Domain domain() {
    return field.domain();
  }

  public ParsedCases cases() {
    return cases;
  }

  public SearchPlan plan() {
    return pass.plan;
  }

  /**
   * The time for the slices that are left. It tries some cases, so most faults in the texts show
   * before any work.
   */
  public double estimatedSeconds(Runner runner) {
    return estimatedSeconds(runner, 1);
  }

  /** The time for one of so many fields, which share the time for their trials. */
  public double estimatedSeconds(Runner runner, int fields) {
    return CaseTiming.secondsLeft(pass.plan, cases, runner, fields);
  }

  /** The time that this run has spent on the field so far. */
  public double seconds() {
    return pass.seconds();
  }

  public FieldCases field() {
    return field;
  }

  /**
   * Once the search is done: false if it has matches, and the second evaluator could finish none.
   */
  public boolean hasAConfirmedMatch() {
    return pass.hasAConfirmedMatch();
  }

  /** The first parameter whose set is empty in this field, whatever the others are. */
  public Optional<Parameter> parameterWithoutValues() {
    return pass.plan.emptySlot() < 0
        ? Optional.empty()
        : Optional.of(cases.parameters().get(pass.plan.emptySlot()));
  }

  /**
   * Once the search is done: whether there were choices, and the polynomial was undefined for all.
   */
  public boolean isSkipped() {
    return !pass.tally.has(Count.CASES) && pass.tally.has(Count.UNDEFINED_CASES);
  }

  public boolean isDone() {
    return pass.isDone() && merge == null;
  }

  /** The counts so far. */
  public CaseTally tally() {
    return pass.tally;
  }

  /** The classes so far, if they were asked for. */
  public int classes() {
    return classes.size();
  }

  /** A match's class, numbered from 1 in the order in which classes turn up in the field. */
  public int classOf(DecidedCase match) {
    // A buffer compares by its contents, as an array does not.
    return classes.computeIfAbsent(LongBuffer.wrap(match.form()), absent -> classes.size() + 1);
  }

  /** Runs all that is left of a search that lists nothing. */
  public void runAll(Runner runner, Progress progress) {
    showing(
        progress, () -> pass.runUpTo(pass.plan.order().slices(), runner, progress, this::classOf));
  }

  /** Goes on a little, and gives the rows that it comes to. */
  public List<DecidedCase> runSome(Runner runner, Progress progress) {
    List<DecidedCase> rows = new ArrayList<>();
    showing(progress, () -> addSomeRows(rows, runner, progress));
    return rows;
  }

  /** The bar is cleared after each step, to make way for rows. The next step draws it again. */
  private void showing(Progress progress, Runnable step) {
    if (pass.slicesDone() == 0) {
      pass.startProgress(progress);
    }
    try {
      step.run();
    } finally {
      progress.finish();
    }
  }

  private void addSomeRows(List<DecidedCase> rows, Runner runner, Progress progress) {
    long end =
        Math.min(pass.plan.order().slices(), pass.slicesDone() + slicesPerCore() * runner.cores());
    OrbitMerge orbits = merge;
    if (orbits == null) {
      pass.runUpTo(end, runner, progress, rows::add);
      rows.removeIf(row -> lastRank != null && Arrays.compare(row.rank(), lastRank) <= 0);
      return;
    }
    if (mergeNeedsOrbits) {
      pass.runUpTo(end, runner, progress, orbits::add);
    }
    DecidedCase row;
    while (rows.size() < ROWS_AT_A_TIME && (row = orbits.next(pass.isDone())) != null) {
      Cancellation.poll();
      rows.add(row);
      lastRank = row.rank();
    }
    mergeNeedsOrbits = rows.size() < ROWS_AT_A_TIME;
    if (orbits.isTooFull()) {
      // So long a list is made case by case. The rows that were handed over already are passed by.
      merge = null;
      pass = pass.againBy(SearchMethod.SIEVE);
    } else if (mergeNeedsOrbits && pass.isDone()) {
      merge = null;
    }
  }

  /**
   * Threads wait for each other after a stretch, so it is longer where slices prove quick and
   * small.
   */
  private long slicesPerCore() {
    double quick =
        SECONDS_AT_A_TIME
            * (double) pass.slicesDone()
            / Math.max(pass.seconds(), SECONDS_AT_A_TIME);
    return Math.max(
        SLICES_PER_CORE_AT_A_TIME,
        Math.min((long) quick, ROWS_AT_A_TIME / pass.plan.order().cellsPerSlice()));
  }

  /** The polynomial for these values of the parameters, until the next call. */
  public CasePolynomial polynomialFor(long[] values) {
    if (polynomial == null) {
      polynomial = new CasePolynomial(cases.polynomial(), field.compiler());
    }
    return polynomial.at(values);
  }

  /** A new compiler, with these values of the parameters. */
  public TermCompiler compilerFor(long[] values) {
    TermCompiler compiler = field.compiler();
    compiler.point().set(values);
    return compiler;
  }
}
