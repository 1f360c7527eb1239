package ppcat.catalogue.query;

import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import ppcat.catalogue.engine.OwnScript;
import ppcat.catalogue.engine.PlannedStatement;
import ppcat.catalogue.file.Catalogue;

/**
 * What a statement did to a user's own tables, views or variables.
 *
 * @param created whether it made a table or a view
 * @param rows how many an INSERT, UPDATE or DELETE met
 */
public record OwnChange(boolean created, OptionalLong rows) {
  private static final Set<String> VERBS =
      Set.of(
          "create",
          "drop",
          "truncate",
          "insert",
          "update",
          "delete",
          "merge",
          "set",
          "alter",
          "comment",
          "grant",
          "revoke");

  /** Whether the statement sets out to change something, and so gives no rows. */
  public static boolean isMeantBy(String sql) {
    return SqlText.spans(sql).stream()
        .filter(span -> !span.isBlank())
        .findFirst()
        .filter(span -> VERBS.contains(span.lowerCase()))
        .isPresent();
  }

  /** Runs the statement whole or not at all. It gets the notes that a query would. */
  public static OwnChange make(
      Catalogue catalogue, String sql, long scanLimit, Consumer<String> notes) {
    try (StatementRun run = new StatementRun(catalogue, sql)) {
      return run.attempt(
          () -> {
            if (OwnScript.readMark(sql, catalogue.database())) {
              return new OwnChange(false, OptionalLong.empty());
            }
            PlannedStatement statement =
                PlannedStatement.change(
                    catalogue.database(), OwnScript.mended(sql, catalogue.database()), scanLimit);
            new Coverage(catalogue, statement).notes().forEach(notes);
            return new OwnChange(statement.createsObject(), statement.apply());
          });
    }
  }
}
