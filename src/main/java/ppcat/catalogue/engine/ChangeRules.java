package ppcat.catalogue.engine;

import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.command.Prepared;
import org.h2.command.ddl.AlterTableAddConstraint;
import org.h2.command.ddl.CreateIndex;
import org.h2.command.ddl.CreateTable;
import org.h2.command.ddl.CreateTableData;
import org.h2.command.ddl.CreateView;
import org.h2.command.ddl.DropIndex;
import org.h2.command.ddl.DropTable;
import org.h2.command.ddl.DropView;
import org.h2.command.ddl.SchemaCommand;
import org.h2.command.ddl.TruncateTable;
import org.h2.command.dml.DataChangeStatement;
import org.h2.command.dml.Delete;
import org.h2.command.dml.Insert;
import org.h2.command.dml.Merge;
import org.h2.command.dml.MergeUsing;
import org.h2.command.dml.SetTypes;
import org.h2.command.dml.Update;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.message.DbException;
import org.h2.schema.Schema;
import org.h2.table.Table;
import org.h2.value.DataType;
import org.h2.value.Value;
import ppcat.base.Failure;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.scan.ElementColumn;

/**
 * Which statements may change a user's own objects, and how they run. The reader's rights and the
 * {@link Overlay} each protect the catalogue already; this gives the plain refusal, and keeps out
 * what would be run as admin when the database is opened again.
 */
final class ChangeRules {
  private static final Set<Class<?>> ADMITTED =
      Set.of(
          CreateTable.class,
          CreateView.class,
          CreateIndex.class,
          DropTable.class,
          DropView.class,
          DropIndex.class,
          TruncateTable.class,
          Insert.class,
          Update.class,
          Delete.class,
          Merge.class,
          MergeUsing.class,
          AlterTableAddConstraint.class,
          org.h2.command.dml.Set.class);

  private static final Set<String> VERBS =
      Set.of("CREATE", "ALTER", "DROP", "TRUNCATE", "INSERT", "UPDATE", "DELETE", "MERGE", "SET");

  private ChangeRules() {}

  /** H2 looks for these statements' objects in the user's schema alone, and would find none. */
  static void admit(StatementTokens statement, PrivateDatabase database) {
    List<String> tokens = statement.tokens();
    boolean namesOnly =
        tokens.get(0).equals("DROP")
            || tokens.get(0).equals("ALTER")
            || (tokens.get(0).equals("CREATE")
                && tokens.subList(0, Math.min(4, tokens.size())).contains("INDEX"));
    if (!VERBS.contains(tokens.get(0))
        || statement.code().isPresent()
        || (namesOnly && namesAKeptTable(tokens, database))
        || (namesOnly
            && tokens.stream()
                .takeWhile(token -> !token.equals("("))
                .anyMatch(token -> database.isCatalogueName(token.replace("\"", ""))))) {
      throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
    }
  }

  static void admit(Prepared statement, PrivateDatabase database) {
    Schema own = database.ownSchema();
    if (!ADMITTED.contains(statement.getClass())
        || (statement instanceof SchemaCommand
            && !own.equals(H2PrivateField.DDL_SCHEMA.get(statement)))
        || (statement instanceof DataChangeStatement change
            && !own.equals(change.getTable().getSchema()))
        || (statement instanceof CreateView
            && H2PrivateField.NEW_VIEW_FORCED.<Boolean>get(statement))
        || (statement instanceof org.h2.command.dml.Set
            && H2PrivateField.SET_TYPE.<Integer>get(statement) != SetTypes.VARIABLE)) {
      throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
    }
    newName(statement)
        .ifPresent(name -> database.refuseCatalogueName(name.toLowerCase(Locale.ROOT)));
    if (statement instanceof CreateTable create) {
      // Every table here is temporary. One that H2 took for such would be lost at the next opening.
      create.setTemporary(false);
      create.setGlobalTemporary(false);
      create.setPersistData(true);
      create.setPersistIndexes(true);
    } else if (statement instanceof Insert insert) {
      insert.setInsertFromSelect(true);
    }
  }

  static OptionalLong apply(
      Prepared statement,
      String sql,
      Map<Integer, ElementColumn> elements,
      PrivateDatabase database)
      throws SQLException {
    SessionLocal session = database.session();
    if (statement instanceof org.h2.command.dml.Set) {
      Value value = ((Expression) StatementParts.of(statement).get(0)).getValue(session);
      session.setVariable(H2PrivateField.SET_NAME.get(statement), value);
      return OptionalLong.empty();
    }
    if (statement instanceof CreateTable create) {
      StatementParts.subquery(create).ifPresent(query -> ColumnTypes.mend(create, query, session));
    }
    Optional<String> name = newName(statement);
    Optional<Long> versionBefore = name.flatMap(database::findOwn).map(Table::getModificationId);
    long rows =
        database.change(
            () -> {
              long count = OwnRows.execute(statement, sql, session);
              if (statement instanceof CreateTable && versionBefore.isEmpty()) {
                name.flatMap(database::findOwn).ifPresent(ChangeRules::refuseLargeObjects);
              }
              return count;
            });
    // IF NOT EXISTS may have left a table or a view as it was.
    if (!name.flatMap(database::findOwn).map(Table::getModificationId).equals(versionBefore)) {
      database.setElements(name.orElseThrow(), elements);
    } else if (statement instanceof DataChangeStatement change && !(statement instanceof Delete)) {
      Map<Integer, ElementColumn> after =
          new TreeMap<>(database.elementsOf(change.getTable().getName()));
      after.replaceAll((position, element) -> element.afterChanges());
      database.setElements(change.getTable().getName(), after);
    }
    return statement instanceof DataChangeStatement ? OptionalLong.of(rows) : OptionalLong.empty();
  }

  /** Whether the table that it drops, alters or indexes is a kept one, which no own one hides. */
  private static boolean namesAKeptTable(List<String> tokens, PrivateDatabase database) {
    int at =
        Math.max(
            tokens.indexOf("TABLE"), tokens.get(0).equals("CREATE") ? tokens.indexOf("ON") : -1);
    String name = at < 0 || at + 1 == tokens.size() ? "" : tokens.get(at + 1).replace("\"", "");
    return database.isKept(name) && !database.hasOwn(name);
  }

  /** The name of the table or the view that the statement would make. */
  private static Optional<String> newName(Prepared statement) {
    if (statement instanceof CreateTable) {
      return Optional.of(H2PrivateField.NEW_TABLE_DATA.<CreateTableData>get(statement).tableName);
    }
    return statement instanceof CreateView
        ? H2PrivateField.NEW_VIEW_NAME.find(statement)
        : Optional.empty();
  }

  /** Large objects live apart from their rows, and could not be carried over a generate. */
  private static void refuseLargeObjects(Table table) {
    if (Stream.of(table.getColumns())
        .anyMatch(column -> DataType.isLargeObject(column.getType().getValueType()))) {
      throw Failure.badInput("your own tables cannot have a CLOB or BLOB column; use VARCHAR");
    }
  }
}
