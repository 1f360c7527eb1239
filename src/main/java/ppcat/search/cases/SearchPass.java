package ppcat.search.cases;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import ppcat.base.Elapsed;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.base.work.SliceFeed;
import ppcat.language.ParsedCases;

/** One pass through the slices of a plan, in order, with its counts. One thread drives it. */
final class SearchPass {
  final SearchPlan plan;
  final CaseTally tally = new CaseTally();
  private final ParsedCases cases;
  private @Nullable SliceFeed<CaseSlice> feed;
  private long slicesDone;
  private double seconds;
  private boolean hasAConfirmedMatch = true;

  SearchPass(ParsedCases cases, SearchPlan plan) {
    this.cases = cases;
    this.plan = plan;
    String undefinedPart = plan.undefinedPart();
    if (undefinedPart != null) {
      tally.add(CaseTally.Count.UNDEFINED_CASES, BigInteger.ONE);
      tally.nameUndefinedPart(() -> undefinedPart);
    }
  }

  /** A new pass through the same cases by another method, whose time includes this one's. */
  SearchPass againBy(SearchMethod method) {
    CaseOrder order = plan.order();
    SearchPass again =
        new SearchPass(cases, SearchPlan.of(cases, order.field(), order.request().by(method)));
    again.seconds = seconds;
    return again;
  }

  long slicesDone() {
    return slicesDone;
  }

  boolean isDone() {
    return slicesDone == plan.order().slices();
  }

  double seconds() {
    return seconds;
  }

  boolean hasAConfirmedMatch() {
    return hasAConfirmedMatch;
  }

  /** Runs the slices before this one. After the last, the second evaluator checks a sample. */
  void runUpTo(long end, Runner runner, Progress progress, Consumer<DecidedCase> matches) {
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
    if (slicesDone < end && end == order.slices() && order.request().stored() == null) {
      boolean byOrbits = order.request().method() == SearchMethod.ORBITS;
      hasAConfirmedMatch =
          new SecondOpinion(order.field(), cases).onSample(tally, seconds, byOrbits);
    }
    slicesDone = end;
  }

  void startProgress(Progress progress) {
    progress.start(plan.order().field().domain().toString(), plan.choices().doubleValue(), "cases");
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
