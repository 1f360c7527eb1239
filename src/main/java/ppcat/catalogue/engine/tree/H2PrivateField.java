package ppcat.catalogue.engine.tree;

import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every field of H2 that ppcat reads or writes by name, for want of a getter or a setter. A test
 * looks each one up, so an upgrade of H2 that renames one fails there first.
 */
public enum H2PrivateField {
  AND_OR_TYPE("expression.condition.ConditionAndOr", "andOrType"),
  AND_OR_N_TYPE("expression.condition.ConditionAndOrN", "andOrType"),
  COMPARISON_TYPE("expression.condition.Comparison", "compareType"),
  IN_QUERY_LEFT("expression.condition.ConditionInQuery", "left"),
  WINDOW_ARGUMENTS("expression.analysis.WindowFunction", "args"),
  CASE_WHEN("expression.SimpleCase", "when"),
  CASE_ELSE("expression.SimpleCase", "elseResult"),
  WHEN_RESULT("expression.SimpleCase$SimpleWhen", "result"),
  WHEN_NEXT("expression.SimpleCase$SimpleWhen", "next"),
  QUERY_EXPRESSION_ARRAY("command.query.Query", "expressionArray"),
  SELECT_FILTERS("command.query.Select", "filters"),
  SELECT_CONDITION("command.query.Select", "condition"),
  SELECT_SORTED_COLUMNS("command.query.Select", "indexSortedColumns"),
  VALUES_QUERY_ROWS("command.query.TableValueConstructor", "rows"),
  VALUES_TABLE_ROWS("table.TableValueConstructorTable", "rows"),
  FILTER_CURSOR("table.TableFilter", "cursor"),
  CURSOR_INDEX("index.IndexCursor", "index"),
  DERIVED_SQL("index.QueryExpressionIndex", "querySQL"),
  DERIVED_QUERY("index.QueryExpressionIndex", "query"),
  DERIVED_RESULT("index.QueryExpressionCursor", "result"),
  DDL_SCHEMA("command.ddl.SchemaCommand", "schema"),
  NEW_TABLE_DATA("command.ddl.CreateTable", "data"),
  NEW_VIEW_NAME("command.ddl.CreateView", "viewName"),
  NEW_VIEW_FORCED("command.ddl.CreateView", "force"),

  SET_TYPE("command.dml.Set", "type"),
  SET_NAME("command.dml.Set", "stringValue"),
  KNOWN_DATA_TYPES("mvstore.type.MetaType", "cache");

  private final String owner;
  private final String name;

  @SuppressWarnings("ImmutableEnumChecker") // Found on first use, to spare loading H2's classes.
  private volatile @Nullable Field found;

  H2PrivateField(String owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  /** The value of a field that is never null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // A cast at each call would say no more.
  public <T> T get(Object holder) {
    return this.<T>find(holder).orElseThrow();
  }

  @SuppressWarnings("unchecked") // The caller knows the field's type.
  public <T> Optional<T> find(Object holder) {
    return Optional.ofNullable((T) read(field(), holder));
  }

  public void set(Object holder, Object value) {
    write(field(), holder, value);
  }

  Field field() {
    Field field = found;
    if (field == null) {
      try {
        field = Class.forName("org.h2." + owner).getDeclaredField(name);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("this version of H2 has changed " + owner, e);
      }
      field.setAccessible(true);
      found = field;
    }
    return field;
  }

  static @Nullable Object read(Field field, Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read " + field, e);
    }
  }

  static void write(Field field, Object holder, Object value) {
    try {
      field.set(holder, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot write " + field, e);
    }
  }
}
