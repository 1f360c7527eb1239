package ppcat.catalogue.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ppcat.catalogue.jooq.Tables.FIELD;
import static ppcat.catalogue.jooq.Tables.ORBIT;
import static ppcat.catalogue.jooq.Tables.PAIR;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.jooq.ResultQuery;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.jooq.tables.records.FieldRecord;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Streams what is stored to the product's own jobs. Rows are as in {@link Rows}. */
public final class StoredRows {
  /** A row of the table field. */
  public record Summary(
      int q, String modulus, Tally tally, @Nullable Long orbits, boolean hasDisagreements) {}

  private final Catalogue catalogue;
  private final DSLContext sql;

  public StoredRows(Catalogue catalogue) {
    this.catalogue = catalogue;
    sql = catalogue.sql();
  }

  public Summary summary(FieldId id) {
    FieldRecord row = reading(() -> sql.fetchSingle(FIELD, FIELD.P.eq(id.p()), FIELD.N.eq(id.n())));
    Optional<Long> disagreements = Optional.ofNullable(row.getDisagreements());
    Tally tally =
        new Tally(
            row.getPairs(), row.getPermutations(), disagreements.orElse(0L), row.getStoredOrbits());
    return new Summary(
        row.getQ(), row.getModulus(), tally, row.getOrbits(), disagreements.isPresent());
  }

  /** The field's rows of pair, in the order of a, b. */
  public void forEachPair(FieldId id, Consumer<long[]> consumer) {
    stream(
        sql.selectFrom(PAIR.useIndex("PAIR_BY_CODE"))
            .where(PAIR.N.eq(id.n()), PAIR.P.eq(id.p()))
            .orderBy(PAIR.N, PAIR.A, PAIR.B),
        consumer);
  }

  /** The field's rows of orbit, in the order of a_log, b_log. */
  public void forEachOrbit(FieldId id, Consumer<long[]> consumer) {
    stream(
        sql.selectFrom(ORBIT.useIndex("ORBIT_BY_LOG"))
            .where(ORBIT.N.eq(id.n()), ORBIT.P.eq(id.p()))
            .orderBy(ORBIT.N, ORBIT.A_LOG, ORBIT.B_LOG),
        consumer);
  }

  public void forEachPermutingPair(FieldId id, Consumer<long[]> consumer) {
    stream(
        sql.selectFrom(PAIR.useIndex("PAIR_BY_VERDICT"))
            .where(PAIR.IS_PP.eq(true), PAIR.N.eq(id.n()), PAIR.P.eq(id.p())),
        consumer);
  }

  public void forEachPermutingOrbit(FieldId id, Consumer<long[]> consumer) {
    stream(
        sql.selectFrom(ORBIT.useIndex("ORBIT_BY_VERDICT"))
            .where(ORBIT.IS_PP.eq(true), ORBIT.N.eq(id.n()), ORBIT.P.eq(id.p())),
        consumer);
  }

  /**
   * A digest of a field's permutations that is the same at every depth, and by every method:
   * SHA-256, in hexadecimal, of the CSV of the permuting orbits that docs/reference/generate.md
   * describes.
   */
  public String fingerprint(FieldId id) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
    digest.update("p,n,a_log,b_log,size\n".getBytes(UTF_8));

    stream(
        sql.select(ORBIT.A_LOG, ORBIT.B_LOG, ORBIT.SIZE)
            .from(ORBIT.useIndex("ORBIT_BY_VERDICT"))
            .where(ORBIT.IS_PP.eq(true), ORBIT.N.eq(id.n()), ORBIT.P.eq(id.p()))
            .orderBy(ORBIT.A_LOG, ORBIT.B_LOG),
        row ->
            digest.update(
                (id.p() + "," + id.n() + "," + row[0] + "," + row[1] + "," + row[2] + "\n")
                    .getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The rows of pair and orbit together, in all fields. H2 knows this without reading them. */
  public long rowCount() {
    return count(PAIR) + count(ORBIT);
  }

  private long count(Table<?> table) {
    return reading(
        () -> sql.select(DSL.count().coerce(Long.class)).from(table).fetchSingle().value1());
  }

  private <T> T reading(Supplier<T> query) {
    try {
      return query.get();
    } catch (DataAccessException e) {
      throw ReadFailures.of(catalogue.path(), e);
    }
  }

  private void stream(ResultQuery<?> query, Consumer<long[]> consumer) {
    try (ResultSet rows =
        catalogue
            .database()
            .connection()
            .createStatement()
            .executeQuery(sql.renderInlined(query))) {
      int width = rows.getMetaData().getColumnCount();
      while (rows.next()) {
        consumer.accept(read(rows, width));
      }
    } catch (SQLException | DataAccessException e) {
      throw ReadFailures.of(catalogue.path(), e);
    }
  }

  private static long[] read(ResultSet rows, int width) throws SQLException {
    long[] row = new long[width];
    for (int i = 0; i < width; i++) {
      row[i] =
          i == Column.PROOF_CASE.index()
              ? Rows.proofCase(rows.getString(i + 1))
              : rows.getLong(i + 1);
      if (rows.wasNull()) {
        row[i] = Column.NULL;
      }
    }
    return row;
  }
}
