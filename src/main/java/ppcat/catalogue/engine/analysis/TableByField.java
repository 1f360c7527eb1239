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

  /** The table's constant, if it has one. A CTE that has taken one of these names has none. */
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
