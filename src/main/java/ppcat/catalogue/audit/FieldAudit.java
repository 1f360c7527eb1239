package ppcat.catalogue.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import ppcat.base.Cancellation;
import ppcat.base.Parallel;
import ppcat.base.Progress;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.trinomial.Column;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.PairValues;

/** Gathers the evidence on one field. One thread reads each table once, and all cores examine. */
final class FieldAudit {
  private static final int ROWS_PER_BATCH = 2048;
  private static final double MOST_ORBITS_DERIVED = 100_000;

  /** From this q up a row takes long enough on the slow field to be a task of its own. */
  private static final int LEAST_Q_FOR_SINGLE_ROWS = 2000;

  private final StoredField field;
  private final StoredRows stored;
  private final StoredRows.Summary summary;
  private final Audit audit;
  private final Progress progress;

  private final Evidence evidence = new Evidence();
  private final Completeness completeness;
  private final RowsToRecompute sampling;
  private final PaperChecks paper;
  private final SlowRows slow;
  private final SymmetryCheck symmetry;
  private final SeededSample derivationSample;

  /** The permuting orbits that a census stores. */
  private final Set<Orbit> permuting = new HashSet<>();

  FieldAudit(StoredField field, StoredRows stored, Audit audit) {
    this.audit = audit;
    boolean full = audit.full();
    this.field = field;
    this.stored = stored;
    progress = audit.progress();
    summary = stored.summary(field.id());
    SlowField slowField = new SlowField(field.id());
    completeness = new Completeness(field, evidence);
    sampling = new RowsToRecompute(field, summary.tally().permutations(), full);
    paper = new PaperChecks(field.trinomials(), slowField);
    slow = new SlowRows(field.trinomials(), slowField);
    symmetry = new SymmetryCheck(field.trinomials());
    derivationSample =
        full
            ? SeededSample.all()
            : new SeededSample((double) field.storedOrbits(), MOST_ORBITS_DERIVED);
  }

  FieldReport run() {
    boolean hasPairs = field.depth() == Depth.PAIRS;
    double rows = (double) field.storedOrbits() + (hasPairs ? field.id().pairs().doubleValue() : 0);
    progress.start("audit " + field.id(), rows, "rows");
    try {
      read(stored::forEachOrbit);
      symmetry.seal();
      if (hasPairs) {
        read(stored::forEachPair);
      }
      completeness.finish(summary);
      if (field.depth() == Depth.CENSUS) {
        SpotCheck.run(field.trinomials(), permuting, evidence);
      }
    } finally {
      progress.finish();
    }
    SecondSearch search = null;
    if (field.depth() == Depth.CENSUS) {
      search =
          new SecondSearch(
              field, permuting, SecondSearch.USUAL_EFFORT, evidence, audit.threads(), progress);
      search.run(seconds -> audit.wholeSearch().test(field.id(), seconds));
    }
    return new FieldReport(field, evidence, completeness.tally(), search);
  }

  private record Examined(Evidence evidence, int rows) {}

  private void read(BiConsumer<FieldId, Consumer<long[]>> table) {
    Consumer<Examined> collect =
        examined -> {
          evidence.add(examined.evidence());
          progress.advance(examined.rows());
        };
    int batchSize = field.id().q() < LEAST_Q_FOR_SINGLE_ROWS ? ROWS_PER_BATCH : 1;
    try (Parallel<Examined> workers = new Parallel<>(audit.threads(), collect)) {
      List<long[]> batch = new ArrayList<>();
      table.accept(
          field.id(),
          row -> {
            batch.add(row);
            if (batch.size() == batchSize) {
              submit(batch, workers);
            }
          });
      submit(batch, workers);
      workers.finish();
    }
  }

  private void submit(List<long[]> batch, Parallel<Examined> workers) {
    if (batch.isEmpty()) {
      return;
    }
    List<long[]> rows = completeness.accept(batch);
    if (field.depth() == Depth.CENSUS) {
      rows.stream()
          .filter(row -> row[Column.IS_PP.index()] == 1)
          .map(Rows::orbitOf)
          .forEach(permuting::add);
    } else if (field.depth() == Depth.PAIRS && Rows.isOrbit(batch.get(0))) {
      symmetry.remember(rows);
    }
    List<long[]> sample = new ArrayList<>();
    List<long[]> toDerive = new ArrayList<>();
    for (long[] row : rows) {
      if (sampling.takes(row)) {
        sample.add(row);
      }
      if (Rows.isOrbit(row)
          && field.trinomials().hasDiscriminant()
          && derivationSample.takesNext()) {
        toDerive.add(row);
      }
    }
    batch.clear();
    workers.submit(() -> new Examined(examine(rows, sample, toDerive), rows.size()));
  }

  private Evidence examine(List<long[]> rows, List<long[]> sample, List<long[]> toDerive) {
    Evidence found = new Evidence();
    for (long[] row : rows) {
      paper.examine(row, found);
      if (!Rows.isOrbit(row)) {
        symmetry.examinePair(row, found);
      }
    }
    PairValues values = new PairValues(field.trinomials());
    for (long[] row : sample) {
      Cancellation.poll();
      recompute(row, found);
      if (field.depth() != Depth.PAIRS) {
        symmetry.examineOrbit(row, values, found);
      }
    }
    toDerive.forEach(row -> Derivation.examine(field.trinomials().field(), row, found));
    return found;
  }

  private void recompute(long[] row, Evidence found) {
    long[] right = slow.recompute(row);
    found.examined(AuditCheck.RECOMPUTE, row);
    int i = Arrays.mismatch(row, right);
    if (i == Rows.SIZE) {
      found.fault(AuditCheck.RECOMPUTE, row, "size is " + right[i] + ", not " + row[i]);
    } else if (i >= 0) {
      Column column = Column.ALL.get(i);
      String is = right[i] == SlowRows.SOME_OTHER_LOG ? "" : Rows.boxed(column, right[i]) + ", ";
      found.fault(
          AuditCheck.RECOMPUTE,
          row,
          column.label() + " is " + is + "not " + Rows.boxed(column, row[i]));
    }
  }
}
