package ppcat.catalogue.engine.analysis;

import java.util.EnumMap;
import java.util.Map;
import org.h2.table.Table;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.scan.Restriction;
import ppcat.trinomial.Column;

/**
 * A place where a statement reads a kept table. A {@link Restriction} speaks only of the
 * catalogue's columns, so three of those stand in for the ones that the catalogue lacks.
 *
 * @param headings of the columns that name a row's field, as H2 stores them
 * @param names the rows that the user has in mind
 */
public record KeptUse(String table, Map<Column, String> headings, Restriction names) {
  public static final Column Q = Column.A_LOG;
  public static final Column SIZE = Column.B_LOG;

  /** A parameter in the field's size, such as the m of F_{2^m}. */
  public static final Column LETTER = Column.A;

  /** The place of the size, after p and n. A column of that name elsewhere is from --show. */
  public static final int SIZE_POSITION = 2;

  /** The columns that name a row's field. A table that is not kept has none. */
  static Map<Column, String> headings(Table table) {
    Map<Column, String> headings = new EnumMap<>(Column.class);
    String comment = String.valueOf(table.getComment());
    if (!comment.startsWith(PrivateDatabase.KEPT_FROM)
        || !table.getSchema().equals(table.getDatabase().getMainSchema())) {
      return headings;
    }
    for (var column : table.getColumns()) {
      String name = column.getName();
      if (name.matches("[PNQ]")) {
        headings.put(Column.named(name).orElse(Q), name);
      } else if (name.equals("SIZE") && column.getColumnId() == SIZE_POSITION) {
        headings.put(SIZE, name);
      } else if (name.matches("[A-Z]_?")
          && comment.matches("(?s).*; field: F_[^;]*(?i:" + name.charAt(0) + ").*")) {
        headings.putIfAbsent(LETTER, name);
      }
    }
    return headings;
  }
}
