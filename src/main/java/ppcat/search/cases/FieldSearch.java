package ppcat.search.cases;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.base.work.SliceFeed;
import ppcat.language.ParsedCases;
import ppcat.language.eval.ConstantParts;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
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

  /** One thread makes and writes the rows of a list. This is about what it takes for CSV. */
  private static final double SECONDS_PER_ROW = 3.5e-6;

  private static final double MOST_SECONDS_TO_MEET_ROWS = 0.2;

  private final FieldCases field;
  private final ParsedCases cases;
  private final Map<LongBuffer, Integer> classes = new HashMap<>();
  private SearchRequest request;
  private SearchPlan plan;
  private CaseTally tally = new CaseTally();
  private @Nullable CasePolynomial polynomial;
  private @Nullable SliceFeed<CaseSlice> feed;
  private long slicesDone;
  private double seconds;
  private boolean hasAConfirmedMatch = true;

  /** Set while a list is made from orbits and has rows to come. */
  private @Nullable OrbitMerge merge;

  private boolean mergeNeedsOrbits = true;

  /** The rank of the last row that was handed over. */
  private long @Nullable [] lastRank;

  public FieldSearch(ParsedCases parsed, FieldCases field, SearchRequest request) {
    this.field = field;
    this.request = request;
    cases = field.narrow(parsed);
    plan =
        canHaveACase()
            ? SearchPlan.of(cases, field, request)
            : SearchPlan.empty(field, request, -1);
    if (request.rows() == SearchRequest.Rows.MATCHES
        && request.method() == SearchMethod.ORBITS
        && plan.order().cells() > 0) {
      merge = new OrbitMerge(cases, field.compiler(), request.classes());
    }
  }

  public Domain id() {
    return field.domain();
  }

  public ParsedCases cases() {
    return cases;
  }

  public SearchPlan plan() {
    return plan;
  }

  /**
   * For what is left of it. It tries some cases out, so most faults in the texts show before any
   * work.
   */
  public double estimatedSeconds(Runner runner) {
    CaseOrder order = plan.order();
    long left = LongStream.range(0, order.slices()).filter(runner.finished(order).negate()).count();
    if (left == 0) {
      return 0;
    }
    boolean lists = request.rows() == SearchRequest.Rows.MATCHES;
    double mostRows = lists ? plan.choices().doubleValue() : 0;
    // Matches may be rare, so a list that could be long is given time to meet some.
    double leastSeconds = Math.min(MOST_SECONDS_TO_MEET_ROWS, mostRows * SECONDS_PER_ROW / 100);
    CaseTiming.Estimate estimate =
        CaseTiming.of(new CaseWalker(order, cases), order.cells(), plan.row(), leastSeconds);
    return estimate.coreSeconds()
            * ((double) left / (double) order.slices())
            / (double) Math.min(runner.cores(), left)
        + Math.min(mostRows, estimate.matches()) * SECONDS_PER_ROW;
  }

  /** What this run has spent on it so far. */
  public double seconds() {
    return seconds;
  }

  public FieldCases field() {
    return field;
  }

  /** Once it is done: false if it has matches, and the second evaluator could finish none. */
  public boolean hasAConfirmedMatch() {
    return hasAConfirmedMatch;
  }

  /** The first parameter whose set is empty in this field, whatever the others are. */
  public Optional<Parameter> parameterWithoutValues() {
    return plan.emptySlot() < 0
        ? Optional.empty()
        : Optional.of(cases.parameters().get(plan.emptySlot()));
  }

  /** Once it is done: whether there were choices, and the polynomial was undefined for all. */
  public boolean isSkipped() {
    return !tally.has(Count.CASES) && tally.has(Count.UNDEFINED_CASES);
  }

  public boolean isDone() {
    return slicesDone == plan.order().slices() && merge == null;
  }

  /** The counts so far. */
  public CaseTally tally() {
    return tally;
  }

  /** The classes so far, if they were asked for. */
  public int classes() {
    return classes.size();
  }

  /** From 1, in the order in which classes turn up in the field. */
  public int classOf(DecidedCase match) {
    // A buffer compares by its contents, as an array does not.
    return classes.computeIfAbsent(LongBuffer.wrap(match.form()), absent -> classes.size() + 1);
  }

  /** Runs all that is left of a search that lists nothing. */
  public void runAll(Runner runner, Progress progress) {
    showing(progress, () -> run(plan.order().slices(), runner, progress, this::classOf));
  }

  /** Goes on a little, and gives the rows that it comes to. */
  public List<DecidedCase> runSome(Runner runner, Progress progress) {
    List<DecidedCase> rows = new ArrayList<>();
    showing(progress, () -> addSomeRows(rows, runner, progress));
    return rows;
  }

  /** The bar is cleared after each step, to make way for rows. The next step draws it again. */
  private void showing(Progress progress, Runnable step) {
    if (slicesDone == 0) {
      startProgress(progress);
    }
    try {
      step.run();
    } finally {
      progress.finish();
    }
  }

  private void startProgress(Progress progress) {
    progress.start(id().toString(), plan.choices().doubleValue(), "cases");
  }

  private void addSomeRows(List<DecidedCase> rows, Runner runner, Progress progress) {
    long slices = plan.order().slices();
    long end = Math.min(slices, slicesDone + slicesPerCore() * runner.cores());
    OrbitMerge orbits = merge;
    if (orbits == null) {
      run(end, runner, progress, rows::add);
      rows.removeIf(row -> lastRank != null && Arrays.compare(row.rank(), lastRank) <= 0);
      return;
    }
    if (mergeNeedsOrbits) {
      run(end, runner, progress, orbits::add);
    }
    DecidedCase row;
    while (rows.size() < ROWS_AT_A_TIME && (row = orbits.next(slicesDone == slices)) != null) {
      Cancellation.poll();
      rows.add(row);
      lastRank = row.rank();
    }
    mergeNeedsOrbits = rows.size() < ROWS_AT_A_TIME;
    if (orbits.isTooFull()) {
      startAgainWithoutSymmetry();
    } else if (mergeNeedsOrbits && slicesDone == slices) {
      merge = null;
    }
  }

  /**
   * Threads wait for each other after a stretch, so it is longer where slices prove quick and
   * small.
   */
  private long slicesPerCore() {
    double quick = SECONDS_AT_A_TIME * (double) slicesDone / Math.max(seconds, SECONDS_AT_A_TIME);
    return Math.max(
        SLICES_PER_CORE_AT_A_TIME,
        Math.min((long) quick, ROWS_AT_A_TIME / plan.order().cellsPerSlice()));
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

  /** So long a list is made case by case. The rows that were handed over already are passed by. */
  private void startAgainWithoutSymmetry() {
    merge = null;
    feed = null;
    slicesDone = 0;
    tally = new CaseTally();
    request = request.by(SearchMethod.SIEVE);
    plan = SearchPlan.of(cases, field, request);
  }

  /** Spares the walk through a field that --given rules out, or where a constant has no value. */
  private boolean canHaveACase() {
    ConstantParts constants = new ConstantParts(field.compiler());
    // Over F_{q²}, a test against a field that does not embed is merely false.
    Optional<Node> given = cases.given().filter(each -> cases.size().isPresent());
    Optional<Node> condition = cases.condition().filter(each -> cases.size().isPresent());
    if (given.flatMap(constants::strayField).isEmpty()
        && cases.given().filter(constants::neverHolds).isPresent()) {
      return false;
    }
    List<Node> trees = new ArrayList<>();
    Stream.of(given, condition, cases.property()).flatMap(Optional::stream).forEach(trees::add);
    trees.add(cases.polynomial());
    cases.parameters().forEach(parameter -> trees.add(parameter.set()));
    Optional<String> fault =
        trees.stream()
            .flatMap(tree -> constants.strayField(tree).stream())
            .findFirst()
            .or(() -> constants.neverDefined(cases.polynomial()).map(NodeText::of));
    if (fault.isPresent()) {
      tally.add(Count.UNDEFINED_CASES, BigInteger.ONE);
      tally.nameUndefinedPart(fault::get);
    }
    return fault.isEmpty();
  }

  private void run(long end, Runner runner, Progress progress, Consumer<DecidedCase> matches) {
    CaseOrder order = plan.order();
    Elapsed elapsed = Elapsed.fromNow();
    LongPredicate wasFinished = runner.finished(order);
    long[] number = {slicesDone};
    Consumer<CaseSlice> take =
        slice -> {
          tally.add(slice.tally());
          slice.matches().forEach(matches);
          DoubleConsumer count = wasFinished.test(number[0]++) ? progress::skip : progress::advance;
          count.accept(slice.covered() / (double) order.cells() * plan.choices().doubleValue());
        };
    if (order.cells() == 1 && slicesDone == 0) {
      take.accept(runner.runOnly(order, () -> watched(progress).walk(0, 1)));
    } else if (slicesDone < end) {
      feed = feed == null ? runner.feed(order, order.slices()) : feed;
      feed.take(slicesDone, end, take);
    }
    seconds += elapsed.seconds();
    if (slicesDone < end && end == order.slices() && request.stored() == null) {
      boolean byOrbits = request.method() == SearchMethod.ORBITS;
      hasAConfirmedMatch = new SecondOpinion(field, cases).onSample(tally, seconds, byOrbits);
    }
    slicesDone = end;
  }

  /** A single case has no slices to count, so it runs here and tells how far its long loops are. */
  private CaseWalker watched(Progress progress) {
    CaseWalker walker = new CaseWalker(plan.order(), cases);
    double[] shown = {0};
    walker
        .loops()
        .watch(
            share -> {
              if (share < shown[0]) {
                startProgress(progress);
                shown[0] = 0;
              }
              progress.advance((share - shown[0]) * plan.choices().doubleValue());
              shown[0] = share;
            });
    return walker;
  }
}
