package ppcat.catalogue.engine.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.LongUnaryOperator;
import org.h2.engine.SessionLocal;
import org.h2.index.Cursor;
import org.h2.index.Index;
import org.h2.mvstore.db.MVPrimaryIndex;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.table.Table;
import org.h2.value.Value;
import org.h2.value.ValueNull;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.engine.tree.LazyRow;
import ppcat.catalogue.scan.IndexedRows;
import ppcat.catalogue.scan.PartialRow;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Reads the stored tables from inside a running statement, straight through their indexes. */
public record StoredTables(SessionLocal session) implements IndexedRows {
  private static final int ROWS_PER_PART = 1 << 14;

  /** The catalogued fields, in order. */
  public List<StoredField> fields() {
    Table about = table("CATALOGUE");
    Cursor only = about.getScanIndex(session).find(session, null, null, false);
    Family family =
        only.next() ? Family.parse(get(about, only, "FAMILY").getString()) : Family.paper();
    Table table = table("FIELD");
    List<StoredField> fields = new ArrayList<>();
    for (Cursor rows = table.getPrimaryKey().find(session, null, null, false); rows.next(); ) {
      FieldId id = new FieldId(get(table, rows, "P").getInt(), get(table, rows, "N").getInt());
      Depth depth = Depth.stored(get(table, rows, "DEPTH").getString());
      fields.add(
          new StoredField(
              family.over(id),
              depth,
              get(table, rows, "METHOD").getString(),
              get(table, rows, "STORED_ORBITS").getLong()));
    }
    return fields;
  }

  @Override
  public Iterator<long[]> pairs(FieldId id, long aCode, long firstBCode, long lastBCode) {
    PartialRow a = PartialRow.field(id).with(Column.A, aCode);
    return between("PAIR_BY_CODE", a.with(Column.B, firstBCode), a.with(Column.B, lastBCode));
  }

  @Override
  public Iterator<long[]> find(VerdictIndex index, PartialRow verdict) {
    return between(index.name(), verdict, verdict);
  }

  /** Rows that lie close together in the table are read straight from it, past the index. */
  @Override
  public List<Iterable<long[]>> orbitsInParts(PartialRow verdict) {
    MVSecondaryIndex index = (MVSecondaryIndex) index(VerdictIndex.ORBIT_BY_VERDICT.name());
    long start = position(index, verdict, Long.MIN_VALUE);
    long end = position(index, verdict, Long.MAX_VALUE);
    LongUnaryOperator rowNumber = position -> index.getMVMap().getKey(position).getKey();
    if (end - start <= ROWS_PER_PART
        || rowNumber.applyAsLong(end - 1) - rowNumber.applyAsLong(start) > 2 * (end - start)) {
      return List.of(() -> find(VerdictIndex.ORBIT_BY_VERDICT, verdict));
    }
    MVPrimaryIndex table = (MVPrimaryIndex) index.getTable().getScanIndex(session);
    List<Iterable<long[]>> parts = new ArrayList<>();
    for (long from = start; from < end; from += ROWS_PER_PART) {
      long first = rowNumber.applyAsLong(from);
      long last = rowNumber.applyAsLong(Math.min(end, from + ROWS_PER_PART) - 1);
      parts.add(() -> rowsBetween(table, first, last, index, verdict).iterator());
    }
    return parts;
  }

  @Override
  public BigInteger pairsDecided(FieldId id) {
    Table table = table("FIELD");
    SearchRow key = bound(table.getPrimaryKey(), PartialRow.field(id));
    Cursor row = table.getPrimaryKey().find(session, key, key, false);
    return row.next() ? get(table, row, "PAIRS").getBigDecimal().toBigInteger() : BigInteger.ZERO;
  }

  /** The B-tree knows each key's position, so this reads no row. */
  @Override
  public long count(VerdictIndex which, PartialRow verdict) {
    MVSecondaryIndex index = (MVSecondaryIndex) index(which.name());
    return position(index, verdict, Long.MAX_VALUE) - position(index, verdict, Long.MIN_VALUE);
  }

  /** The rows in this range of numbers that have the known values in the index's columns. */
  private List<long[]> rowsBetween(
      MVPrimaryIndex table, long first, long last, Index index, PartialRow known) {
    List<long[]> found = new ArrayList<>();
    var cursor = table.getMVMap().cursor(first, last, false);
    while (cursor.hasNext()) {
      cursor.next();
      long[] row = longs((Row) cursor.getValue().getCommittedValue());
      boolean matches = true;
      for (var indexed : index.getColumns()) {
        matches &= row[indexed.getColumnId()] == known.get(Column.ALL.get(indexed.getColumnId()));
      }
      if (matches) {
        found.add(row);
      }
    }
    return found;
  }

  /** No row has either extreme as its number, so H2 gives -1 less the place where it would be. */
  private static long position(MVSecondaryIndex index, PartialRow known, long rowNumber) {
    SearchRow key = index.getRowFactory().createRow();
    key.copyFrom(bound(index, known));
    key.setKey(rowNumber);
    return -index.getMVMap().getKeyIndex(key) - 1;
  }

  private Index index(String name) {
    return session.getDatabase().getMainSchema().getIndex(name);
  }

  private Iterator<long[]> between(String indexName, PartialRow first, PartialRow last) {
    Index index = index(indexName);
    Cursor cursor = index.find(session, bound(index, first), bound(index, last), false);
    long p = first.get(Column.P);
    return new Iterator<>() {
      private boolean found = advance();

      /** Where p comes last in the index, a range also holds other characteristics. */
      private boolean advance() {
        while (cursor.next()) {
          if (cursor.getSearchRow().getValue(Column.P.index()).getInt() == p) {
            return true;
          }
        }
        return false;
      }

      @Override
      public boolean hasNext() {
        return found;
      }

      @Override
      public long[] next() {
        if (!found) {
          throw new NoSuchElementException();
        }
        session.checkCanceled();
        long[] row = longs(cursor.get());
        found = advance();
        return row;
      }
    };
  }

  private static SearchRow bound(Index index, PartialRow known) {
    SearchRow bound = index.getTable().getTemplateRow();
    for (var indexed : index.getColumns()) {
      Column column = Column.ALL.get(indexed.getColumnId());
      bound.setValue(column.index(), LazyRow.value(column, known.get(column)));
    }
    return bound;
  }

  private static long[] longs(Row stored) {
    long[] row = new long[stored.getColumnCount()];
    for (int i = 0; i < row.length; i++) {
      Value value = stored.getValue(i);
      if (value instanceof ValueNull) {
        row[i] = Column.NULL;
      } else {
        row[i] =
            i == Column.PROOF_CASE.index() ? Rows.proofCase(value.getString()) : value.getLong();
      }
    }
    return row;
  }

  private Table table(String name) {
    return session.getDatabase().getMainSchema().getTableOrView(session, name);
  }

  private static Value get(Table table, Cursor cursor, String column) {
    return cursor.get().getValue(table.getColumn(column).getColumnId());
  }
}
