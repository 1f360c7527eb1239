package ppcat.catalogue.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Processes;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.work.ThreadRunner;
import ppcat.base.work.Work;
import ppcat.base.work.WorkspacePool;
import ppcat.field.FieldId;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Column;
import ppcat.trinomial.Trinomials;

/** The work of each depth, and what is made of its slices, with no catalogue. */
class WorkTest {
  private static List<Slice> run(Trinomials trinomials, Depth depth) {
    GenerationTask order =
        GenerationTask.of(trinomials, depth, CensusMethod.fastestFor(trinomials));
    List<Slice> slices = new ArrayList<>();
    new ThreadRunner(2).run(order, LongStream.range(0, order.prepare().slices()), slices::add);
    assertThat(slices).map(Slice::number).isSorted().doesNotHaveDuplicates();
    return slices;
  }

  private static List<long[]> rows(Trinomials trinomials, Depth depth) {
    return run(trinomials, depth).stream().flatMap(slice -> slice.rows().stream()).toList();
  }

  private static List<Long> logs(long[] row) {
    return List.of(row[Column.A_LOG.index()], row[Column.B_LOG.index()]);
  }

  @ParameterizedTest
  @CsvSource({"PAIRS,178", "ORBITS,178", "CENSUS,4"})
  void everyDepthCountsEachPairOnce(Depth depth, long stored) {
    assertThat(
            run(Trinomials.paper(new FieldId(3, 2)), depth).stream()
                .map(Slice::tally)
                .reduce(Tally.NONE, Tally::plus))
        .isEqualTo(new Tally(BigInteger.valueOf(6400), 30, 0, stored));
  }

  @Test
  void aDisagreementCountsForItsWholeOrbit() {
    long[] row = rows(Trinomials.paper(new FieldId(3, 2)), Depth.CENSUS).get(0);
    row[Column.PREDICTED.index()] ^= 1;
    Tally one = Tally.of(List.of(row));
    assertThat(one.plus(one).disagreements()).isEqualTo(2 * Rows.weight(row)).isGreaterThan(2);
    row[Column.PREDICTED.index()] = Column.NULL;
    assertThat(Tally.of(List.of(row)).disagreements()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3,2", "2,3", "5,1"})
  void aCensusKeepsEverySolutionOfAFirstCondition(int p, int n) {
    Trinomials trinomials = Trinomials.paper(new FieldId(p, n));
    List<List<Long>> solutions =
        rows(trinomials, Depth.ORBITS).stream()
            .filter(row -> row[Column.COND1.index()] == 1 || row[Column.ALT_COND1.index()] == 1)
            .map(WorkTest::logs)
            .toList();
    assertThat(rows(trinomials, Depth.CENSUS)).map(WorkTest::logs).containsAll(solutions);
  }

  @ParameterizedTest
  @CsvSource({"3,2,'q,2'", "2,3,'1,3'", "5,1,'2,3'"})
  void anIndexOfOrbitsGivesBackTheirPairsByAOrByB(int p, int n, String family) {
    Trinomials trinomials = Family.parse(family).over(new FieldId(p, n));
    ClassIndex byA = ClassIndex.byA(trinomials);
    ClassIndex byB = ClassIndex.byB(trinomials);
    List<List<Long>> expected = new ArrayList<>();
    for (long[] row : rows(trinomials, Depth.PAIRS)) {
      if (row[Column.HAS_ROOT.index()] == 1 && Rows.isOrbit(row)) {
        byA.add(row);
        byB.add(row);
      } else if (row[Column.HAS_ROOT.index()] == 1) {
        expected.add(logs(row));
      }
    }
    List<List<Long>> fromA = new ArrayList<>();
    List<List<Long>> fromB = new ArrayList<>();
    long most = 0;
    for (long log : LongStream.range(0, trinomials.id().units()).toArray()) {
      int before = fromA.size();
      byA.forEachPartner(log, (bLog, orbit) -> fromA.add(List.of(log, bLog)));
      byB.forEachPartner(log, (aLog, orbit) -> fromB.add(List.of(aLog, log)));
      assertThat(byA.residues().contains(log % byA.period())).isEqualTo(fromA.size() > before);
      most = Math.max(most, fromA.size() - before);
    }
    assertThat(fromA).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    assertThat(fromB).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(byA.mostPartners()).isEqualTo(most);
  }

  @Test
  void aSampleWithTimeEnoughTakesEachSliceOnceAndOneWithoutStopsEarly() {
    Work<Slice> tenSlices =
        new Work<>() {
          @Override
          public long slices() {
            return 10;
          }

          @Override
          public Slice run(long number) {
            return new Slice(number, Tally.NONE.withPairs(BigInteger.TWO), List.of());
          }
        };
    SliceSample whole = SliceSample.take(tenSlices, 2, 1e6, Integer.MAX_VALUE);
    assertThat(whole.slices()).map(Slice::number).hasSize(10).doesNotHaveDuplicates();
    assertThat(whole.tally().pairs()).isEqualTo(20);
    assertThat(SliceSample.take(tenSlices, 2, 0, Integer.MAX_VALUE).slices()).hasSize(1);
    assertThat(
            new SliceSample(whole.slices().subList(0, 4), List.of(9.0, 9.0, 1.0, 2.0), 0)
                .secondsPerPair())
        .hasValue(0.75);
    assertThat(new SliceSample(List.of(), List.of(), 0).secondsPerPair()).isEmpty();
  }

  @Test
  void aSampleGivesUpASliceThatNeverEnds() {
    Work<Slice> endless =
        new Work<>() {
          @Override
          public long slices() {
            return 1;
          }

          @Override
          public Slice run(long number) {
            Processes.poll(Cancellation.current()::isCancelled, cancelled -> cancelled);
            throw Failure.interrupted();
          }
        };
    assertThat(SliceSample.take(endless, 1, 1e6, 0).slices()).isEmpty();
    assertThat(Cancellation.current().isCancelled()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 79})
  void theRowsDoNotDependOnWhereSlicesEnd(int pairsPerSlice) {
    Trinomials trinomials = Trinomials.paper(new FieldId(3, 2));
    OrbitSearch cutFiner =
        new OrbitSearch() {
          @Override
          public long pairsPerSlice() {
            return pairsPerSlice;
          }

          @Override
          public BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs) {
            return new CircleSearch(trinomials).run(aLog, fromBLog, toBLog, bLogs);
          }
        };
    Work<Slice> work = new CensusWork(trinomials, cutFiner);
    assertThat(
            LongStream.range(0, work.slices())
                .mapToObj(work::run)
                .flatMap(slice -> slice.rows().stream()))
        .containsExactlyElementsOf(rows(trinomials, Depth.CENSUS));
  }

  @Test
  void aWorkspaceThatFillsTheHeapIsLentAgainEvenAfterAFailure() {
    WorkspacePool<Object> pool = new WorkspacePool<>(Long.MAX_VALUE, Object::new);
    Object first = pool.use(workspace -> workspace);
    assertThat(pool.<Object>use(workspace -> workspace)).isSameAs(first);
    assertThatThrownBy(
            () ->
                pool.use(
                    workspace -> {
                      throw Failure.interrupted();
                    }))
        .isInstanceOf(Failure.class);
    assertThat(pool.<Object>use(workspace -> workspace)).isNotSameAs(first);
  }

  @Test
  void theMirrorKeepsItsAxisAndPermutations() {
    Trinomials trinomials = Trinomials.paper(new FieldId(3, 2));
    Circle circle = new Circle(trinomials);
    for (long aLog = 0; aLog < 8; aLog++) {
      Mirror mirror = Mirror.of(trinomials, aLog).orElseThrow();
      assertThat(mirror.image(mirror.axis())).isEqualTo(mirror.axis());
      for (long bLog = 0; bLog < 80; bLog++) {
        assertThat(circle.permutes(aLog, mirror.image(bLog)))
            .isEqualTo(circle.permutes(aLog, bLog));
      }
    }
  }
}
