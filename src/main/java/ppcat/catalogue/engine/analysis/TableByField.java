package ppcat.catalogue.engine.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import org.h2.table.Table;

/** The catalogue's tables and views in which each row belongs to one field. */
public enum TableByField {
  TRINOMIAL,
  PAIR,
  ORBIT,
  DISAGREEMENT,
  FIELD;

  /**
   * The constant for a table, or nothing for any other, such as a CTE that has taken one of these
   * names.
   */
  static Optional<TableByField> of(Table table) {
    boolean stored =
        table.getTableType() != null
            && table.getSchema().equals(table.getDatabase().getMainSchema());
    return Stream.of(values())
        .filter(own -> stored && own.name().equals(table.getName()))
        .findAny();
  }

  boolean mayBeLarge() {
    return this == TRINOMIAL || this == PAIR || this == ORBIT;
  }
}
