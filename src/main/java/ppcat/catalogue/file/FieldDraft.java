package ppcat.catalogue.file;

import static ppcat.catalogue.jooq.Tables.FIELD;
import static ppcat.catalogue.jooq.Tables.ORBIT;
import static ppcat.catalogue.jooq.Tables.PAIR;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jooq.DSLContext;
import ppcat.base.Resources;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.engine.table.BulkLoader;
import ppcat.catalogue.jooq.tables.records.FieldRecord;
import ppcat.field.FieldId;

/** Adds one field to a {@link Draft}, in place of what that has of it at a lesser depth. */
public final class FieldDraft {
  private final Draft draft;
  private final Family family;
  private final FieldId id;
  private final BulkLoader pairs;
  private final BulkLoader orbits;
  private long rowsExpected;

  public FieldDraft(Draft draft, Family family, FieldId id) {
    this.draft = draft;
    this.family = family;
    this.id = id;
    rowsExpected = draft.write(() -> clear(draft.sql(), id));
    pairs = draft.loader(PAIR.getName());
    orbits = draft.loader(ORBIT.getName());
  }

  /** Stores rows of pair or of orbit, which the caller gives in the order of their index. */
  public void add(List<long[]> rows) {
    rowsExpected +=
        draft.write(
            () -> {
              for (long[] row : rows) {
                (Rows.isOrbit(row) ? orbits : pairs).add(row);
              }
              return rows.size();
            });
  }

  /** Records the field, and makes the draft the live catalogue. */
  public void publish(Depth depth, Tally tally, String method, double seconds) {
    draft.write(
        () ->
            draft
                .sql()
                .insertInto(FIELD)
                .set(FIELD.P, id.p())
                .set(FIELD.N, id.n())
                .set(FIELD.Q, id.q())
                .set(FIELD.MODULUS, id.modulusText("x"))
                .set(FIELD.DEPTH, depth.toString())
                .set(FIELD.PAIRS, tally.pairs())
                .set(
                    FIELD.ORBITS, depth == Depth.CENSUS ? null : Long.valueOf(tally.storedOrbits()))
                .set(FIELD.PERMUTATIONS, tally.permutations())
                .set(
                    FIELD.DISAGREEMENTS,
                    family.isPaper() ? Long.valueOf(tally.disagreements()) : null)
                .set(FIELD.STORED_ORBITS, tally.storedOrbits())
                .set(FIELD.METHOD, method)
                .set(FIELD.VERSION, Resources.version())
                .set(FIELD.GENERATED_AT, OffsetDateTime.now(ZoneOffset.UTC))
                .set(FIELD.SECONDS, BigDecimal.valueOf(seconds).setScale(2, RoundingMode.HALF_UP))
                .execute());
    draft.write(() -> sortFields(draft.sql()));
    draft.publish(
        written -> {
          StoredRows rows = new StoredRows(written);
          return rows.rowCount() == rowsExpected && rows.summary(id).tally().equals(tally);
        });
  }

  /** Returns the number of rows that are left in pair and orbit. */
  private static long clear(DSLContext sql, FieldId id) {
    // Only a field of less depth can be there, and it has no rows in pair.
    if (sql.deleteFrom(FIELD).where(FIELD.P.eq(id.p()), FIELD.N.eq(id.n())).execute() > 0) {
      sql.deleteFrom(ORBIT).where(ORBIT.N.eq(id.n()), ORBIT.P.eq(id.p())).execute();
    }
    return (long) sql.fetchCount(PAIR) + sql.fetchCount(ORBIT);
  }

  /** H2 lists rows as they were inserted, and users read this table without ORDER BY. */
  private static int sortFields(DSLContext sql) {
    List<FieldRecord> fields = sql.selectFrom(FIELD).orderBy(FIELD.P, FIELD.N).fetch();
    sql.deleteFrom(FIELD).execute();
    fields.forEach(field -> field.changed(true));
    return sql.insertInto(FIELD).set(fields).execute();
  }
}
