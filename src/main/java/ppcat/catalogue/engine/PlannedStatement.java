package ppcat.catalogue.engine;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.h2.api.ErrorCode;
import org.h2.command.Prepared;
import org.h2.command.ddl.AlterTableAddConstraint;
import org.h2.command.ddl.CreateTable;
import org.h2.command.ddl.CreateView;
import org.h2.command.dml.Explain;
import org.h2.command.query.Query;
import org.h2.command.query.Select;
import org.h2.command.query.SelectUnion;
import org.h2.engine.SessionLocal;
import org.h2.expression.Expression;
import org.h2.expression.ValueExpression;
import org.h2.message.DbException;
import org.h2.schema.FunctionAlias;
import org.h2.util.HasSQL;
import ppcat.catalogue.engine.analysis.KeptUse;
import ppcat.catalogue.engine.analysis.Lineage;
import ppcat.catalogue.engine.analysis.QueryAsWritten;
import ppcat.catalogue.engine.analysis.StrayConstants;
import ppcat.catalogue.engine.analysis.TableUse;
import ppcat.catalogue.engine.analysis.TableUses;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.engine.table.StoredTables;
import ppcat.catalogue.engine.table.TrinomialTable;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.engine.tuning.QueryTuner;
import ppcat.catalogue.scan.ElementColumn;

/**
 * A user's statement that H2 has planned and ppcat has tuned, with what can be said before it runs.
 * The methods let H2's unchecked errors out, so call them through {@link
 * PrivateDatabase#withSqlErrors}.
 */
public final class PlannedStatement {
  private final PrivateDatabase database;
  private final SessionLocal session;
  private final String sql;
  private final long scanLimit;
  private final Prepared prepared;
  private final List<TableUse> uses;
  private final List<KeptUse> keptUses;
  private final List<String> strayConstants;

  private PlannedStatement(PrivateDatabase database, String sql, long scanLimit, boolean changes)
      throws SQLException {
    this.database = database;
    this.sql = sql;
    this.scanLimit = scanLimit;
    session = database.session();
    ((TrinomialTable) session.getDatabase().getMainSchema().getTableOrView(session, "TRINOMIAL"))
        .setScanLimit(scanLimit);
    prepared = prepare(sql);
    if (changes) {
      ChangeRules.admit(prepared, database);
    } else if (!prepared.isQuery() || !body(prepared).isQuery()) {
      throw DbException.get(ErrorCode.DATABASE_IS_READ_ONLY);
    }
    if (prepared instanceof CreateView || prepared instanceof AlterTableAddConstraint) {
      uses = List.of();
      keptUses = List.of();
      strayConstants = List.of();
    } else {
      QueryAsWritten written = tune(prepared);
      TableUses found = new TableUses(body(prepared), written);
      uses = found.list();
      keptUses = found.kept();
      strayConstants = StrayConstants.notes(found, lineage(written));
    }
  }

  /** Fails unless the statement is a query. */
  public static PlannedStatement query(PrivateDatabase database, String sql, long scanLimit)
      throws SQLException {
    return new PlannedStatement(database, sql, scanLimit, false);
  }

  /** Fails unless the statement changes nothing but the user's own objects. */
  public static PlannedStatement change(PrivateDatabase database, String sql, long scanLimit)
      throws SQLException {
    ChangeRules.admit(StatementTokens.of(sql), database);
    return new PlannedStatement(database, sql, scanLimit, true);
  }

  public List<TableUse> tableUses() {
    return uses;
  }

  public List<KeptUse> keptUses() {
    return keptUses;
  }

  /** A note for each number that is compared with an element, but is no code. */
  public List<String> strayConstants() {
    return strayConstants;
  }

  /**
   * The columns that hold elements, by their positions: of a query's result, or a new table's or
   * view's.
   */
  public Map<Integer, ElementColumn> elements() {
    Prepared copy = prepareKeepingCalls(sql);
    if (copy instanceof CreateView) {
      // A view's query is parsed, but not planned so that it could run.
      Query parsed = StatementParts.subquery(copy).orElseThrow();
      copy = prepareKeepingCalls(parsed.getPlanSQL(HasSQL.DEFAULT_SQL_FLAGS));
    }
    Lineage lineage = lineage(tune(copy));
    if (copy instanceof CreateTable) {
      return StatementParts.subquery(copy).map(lineage::elementsOf).orElse(Map.of());
    }
    return copy instanceof Query query ? lineage.elementsOf(query) : Map.of();
  }

  /** Starts a query. */
  public QueryRows rows() {
    return new QueryRows(prepared.query(0), constantColumns(prepared));
  }

  /** Makes a change, and returns the number of rows that an INSERT, UPDATE or DELETE met. */
  public OptionalLong apply() throws SQLException {
    Map<Integer, ElementColumn> elements = createsObject() ? elements() : Map.of();
    return ChangeRules.apply(prepared, sql, elements, database);
  }

  /** Whether the statement makes a table or a view. */
  public boolean createsObject() {
    return prepared instanceof CreateTable || prepared instanceof CreateView;
  }

  /** H2 would share the plans of views and CTEs with earlier statements, tuning and all. */
  private Prepared prepare(String text) {
    session.clearViewIndexCache();
    session.getViewIndexCache(true).clear();
    Prepared statement;
    try {
      statement = session.prepare(text);
    } catch (IndexOutOfBoundsException | ClassCastException | NullPointerException slip) {
      // H2's parser trips over some malformed statements, and leaves it to JDBC to convert these.
      throw DbException.convert(slip);
    }
    if (statement instanceof org.h2.command.dml.Set) {
      // H2 would leave this until it runs.
      StatementParts.replace(statement, value -> ((Expression) value).optimize(session));
    }
    return statement;
  }

  /**
   * H2 replaces a deterministic call on constants by its value, which no longer shows its field.
   */
  private Prepared prepareKeepingCalls(String text) {
    List<FunctionAlias> functions =
        session.getDatabase().getMainSchema().getAllFunctionsAndAggregates().stream()
            .map(FunctionAlias.class::cast)
            .toList();
    functions.forEach(function -> function.setDeterministic(false));
    try {
      Prepared statement = prepare(text);
      if (statement instanceof CreateTable) {
        // H2 would plan its query only when it runs.
        StatementParts.subquery(statement).ifPresent(Query::prepare);
      }
      return statement;
    } finally {
      functions.forEach(function -> function.setDeterministic(true));
    }
  }

  private QueryAsWritten tune(Prepared statement) {
    boolean assigns = sql.contains("@") && StatementTokens.of(sql).assignsVariable();
    QueryTuner tuner = new QueryTuner(session, scanLimit, !assigns);
    tuner.tune(body(statement));
    return new QueryAsWritten(session, tuner);
  }

  private Lineage lineage(QueryAsWritten written) {
    return new Lineage(written, new StoredTables(session).fields(), database::elementsOf);
  }

  private static Prepared body(Prepared statement) {
    return statement instanceof Explain explain ? explain.getCommand() : statement;
  }

  /** The columns that H2 has headed by their value, since it worked them out while planning. */
  private static Set<Integer> constantColumns(Prepared statement) {
    if (statement instanceof SelectUnion union) {
      return constantColumns(union.getLeft());
    }
    Set<Integer> constant = new TreeSet<>();
    for (int i = 0; statement instanceof Select select && i < select.getColumnCount(); i++) {
      if (select.getExpressions().get(i) instanceof ValueExpression) {
        constant.add(i);
      }
    }
    return constant;
  }
}
