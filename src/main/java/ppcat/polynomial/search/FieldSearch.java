package ppcat.polynomial.search;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.expression.ParsedCases;
import ppcat.expression.eval.ConstantParts;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Parameter;
import ppcat.galois.Domain;
import ppcat.polynomial.CasePolynomial;
import ppcat.support.Progress;
import ppcat.work.Runner;
import ppcat.work.SliceFeed;
import ppcat.work.ThreadRunner;

/**
 * The search of one field: planned first, then run to its end or a few slices at a time. It keeps
 * the counts and the classes, and nothing else that grows. One thread drives it, on one runner.
 */
public final class FieldSearch {
  /**
   * A permutation that was found.
   *
   * @param values those of the parameters: logs for elements, and integers as they are
   * @param shown as {@link CaseJudge#shown} gives them
   * @param classNumber from 1, in the order in which classes turn up in the field; 0 if not asked
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
  public record Find(long[] values, @Nullable Object[] shown, int classNumber) {}

  private static final double SECONDS_PER_SLICE = 0.05;
  private static final long MOST_CELLS_COUNTED = 1 << 22;

  /** These two bound the size of a slice's result, even if every case permutes. */
  private static final long MOST_CELLS_LISTED = 1 << 14;

  private static final long MOST_CELLS_CLASSIFIED = 1 << 12;
  private static final int SLICES_PER_CORE_AT_A_TIME = 8;

  private final FieldCases field;
  private final ParsedCases cases;
  private final CaseOrder order;
  private final double coreSeconds;
  private final int emptySlot;
  private final CaseTally tally = new CaseTally();
  private final Map<LongBuffer, Integer> classes = new HashMap<>();

  private @Nullable CasePolynomial polynomial;
  private @Nullable SliceFeed<CaseSlice> feed;
  private long slicesDone;

  /**
   * Tries some cases out, so most faults in the polynomial or the condition show before any work.
   */
  public FieldSearch(ParsedCases parsed, FieldCases field, boolean list, boolean findsClasses) {
    this.field = field;
    cases = field.narrow(parsed);
    boolean possible = canHaveACase();
    List<Long> sides = possible ? CaseBox.sides(cases.parameters(), field.compiler()) : List.of(0L);
    emptySlot = possible ? sides.indexOf(0L) : -1;
    CaseOrder whole = new CaseOrder(field, sides, 1, list, findsClasses);
    long cells = whole.cells();
    double perCell =
        cells == 0 ? 0 : CaseTiming.secondsPerCell(new CaseWalker(whole, cases), cells);
    coreSeconds = perCell * (double) whole.cells();
    long most =
        findsClasses ? MOST_CELLS_CLASSIFIED : list ? MOST_CELLS_LISTED : MOST_CELLS_COUNTED;
    order =
        whole.withCellsPerSlice(Math.max(1, Math.min(most, (long) (SECONDS_PER_SLICE / perCell))));
  }

  public Domain id() {
    return field.domain();
  }

  /** Adds this field to the search for traces that may be slips. */
  public void sampleTraces(TraceSlips slips) {
    slips.sample(cases.parameters(), cases.given(), field.compiler());
  }

  /** No fewer than the cases. */
  public long cells() {
    return order.cells();
  }

  public double estimatedSeconds(int cores) {
    return coreSeconds / (double) Math.max(1, Math.min(cores, order.slices()));
  }

  /** The first parameter whose set is empty in this field, whatever the others are. */
  public Optional<Parameter> parameterWithoutValues() {
    return emptySlot < 0 ? Optional.empty() : Optional.of(cases.parameters().get(emptySlot));
  }

  /** Once it is done: whether there were choices, and the polynomial was undefined for all. */
  public boolean isSkipped() {
    return tally.cases() == 0 && tally.undefinedCases() > 0;
  }

  public boolean isDone() {
    return slicesDone == order.slices();
  }

  /** The counts so far. */
  public CaseTally tally() {
    return tally;
  }

  /** The classes so far, if they were asked for. */
  public int classes() {
    return classes.size();
  }

  /** Runs all that is left. */
  public void runAll(Runner runner, Progress progress) {
    run(order.slices(), runner, progress, find -> {});
  }

  /** Runs a few more slices, and gives the permutations in them if a list was asked for. */
  public List<Find> runSome(Runner runner, Progress progress) {
    List<Find> finds = new ArrayList<>();
    long end = slicesDone + (long) SLICES_PER_CORE_AT_A_TIME * runner.cores();
    run(Math.min(order.slices(), end), runner, progress, finds::add);
    return finds;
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

  /** Spares the walk through a field that --given rules out, or where a constant has no value. */
  private boolean canHaveACase() {
    ConstantParts constants = new ConstantParts(field.compiler());
    // Over F_{q²}, a test against a field that does not embed is merely false.
    Optional<Node> given = cases.given().filter(each -> cases.size().isPresent());
    Optional<Node> condition = cases.condition().filter(each -> cases.size().isPresent());
    Optional<String> stray = given.flatMap(constants::strayField);
    if (stray.isEmpty() && cases.given().filter(constants::neverHolds).isPresent()) {
      return false;
    }
    Optional<String> fault =
        stray
            .or(() -> condition.flatMap(constants::strayField))
            .or(() -> cases.property().flatMap(constants::strayField))
            .or(() -> constants.strayField(cases.polynomial()))
            .or(
                () ->
                    cases.parameters().stream()
                        .flatMap(each -> constants.strayField(each.set()).stream())
                        .findFirst())
            .or(() -> constants.neverDefined(cases.polynomial()).map(NodeText::of));
    fault.ifPresent(part -> tally.recordUndefined(() -> part));
    return fault.isEmpty();
  }

  private void run(long end, Runner runner, Progress progress, Consumer<Find> finds) {
    if (order.cells() == 1 && runner instanceof ThreadRunner) {
      take(watched(progress).walk(0, 1), finds);
      slicesDone = 1;
      return;
    }
    if (feed == null) {
      feed = runner.feed(order, order.slices());
    }
    feed.take(
        slicesDone,
        end,
        slice -> {
          take(slice, finds);
          progress.advance((double) slice.cells());
        });
    slicesDone = end;
  }

  /** A single case has no slices to count, so it runs here and tells how far its long loops are. */
  private CaseWalker watched(Progress progress) {
    CaseWalker walker = new CaseWalker(order, cases);
    double[] shown = {0};
    walker
        .trial()
        .watch(
            share -> {
              if (share < shown[0]) {
                progress.start(id().toString(), 1, "cases");
                shown[0] = 0;
              }
              progress.advance(share - shown[0]);
              shown[0] = share;
            });
    return walker;
  }

  private void take(CaseSlice slice, Consumer<Find> finds) {
    tally.add(slice.tally());
    for (CaseSlice.Match match : slice.matches()) {
      int number = order.findsClasses() ? classNumber(match.form()) : 0;
      finds.accept(new Find(match.values(), match.shown(), number));
    }
  }

  /** A buffer compares by its contents, as an array does not. */
  private int classNumber(long[] form) {
    return classes.computeIfAbsent(LongBuffer.wrap(form), absent -> classes.size() + 1);
  }
}
