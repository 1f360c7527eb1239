package ppcat.catalogue.query;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.h2.jdbc.JdbcException;
import org.h2.mvstore.MVStoreException;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.ReadFailures;

/** Turns H2's errors in a user's statement into a cause, a place and a next step. */
final class SqlErrors {
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"");
  private static final Pattern ESCAPE =
      Pattern.compile("\"\"|\\\\\\\\|\\\\\\+\\p{XDigit}{6}|\\\\\\p{XDigit}{4}");
  private static final int MOST_EXPECTED = 60;
  private static final int LONGEST_MESSAGE = 300;

  private SqlErrors() {}

  static Failure readOnly() {
    return Failure.badInput(
        "the catalogue is read-only: SQL can query it, and create, change and drop your own tables"
            + " and views, but nothing else. Use generate to add fields, and export to write"
            + " files");
  }

  /** H2's own words for an error, without the statement. */
  static String cause(Exception error) {
    Throwable h2 = error instanceof JdbcException ? error : error.getCause();
    return Texts.excerpt(
        h2 instanceof JdbcException known
            ? known.getOriginalMessage()
            : String.valueOf(error.getMessage()),
        LONGEST_MESSAGE);
  }

  static Failure tooDeep() {
    return Failure.badInput("this statement is nested too deeply for H2; simplify it");
  }

  static Failure translate(SQLException error, String sql, Catalogue catalogue) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure failure) {
        return failure;
      } else if (cause instanceof OutOfMemoryError) {
        return Failure.outOfMemory();
      } else if (cause instanceof StackOverflowError) {
        return tooDeep();
      } else if (error.getErrorCode() == ErrorCode.EXCEPTION_IN_FUNCTION_1
          && (cause instanceof IllegalArgumentException || cause instanceof ArithmeticException)) {
        return Failure.badInput(String.valueOf(cause.getMessage()));
      }
    }
    String message = error instanceof JdbcException h2 ? h2.getOriginalMessage() : error.toString();
    String shown = Texts.excerpt(message, LONGEST_MESSAGE);
    return switch (error.getErrorCode()) {
      case ErrorCode.STATEMENT_WAS_CANCELED -> Failure.interrupted();
      case ErrorCode.OUT_OF_MEMORY -> Failure.outOfMemory();
      case ErrorCode.DATABASE_IS_READ_ONLY,
          ErrorCode.NOT_ENOUGH_RIGHTS_FOR_1,
          ErrorCode.ADMIN_RIGHTS_REQUIRED ->
          readOnly();
      case ErrorCode.FILE_CORRUPTED_1,
          ErrorCode.IO_EXCEPTION_1,
          ErrorCode.IO_EXCEPTION_2,
          ErrorCode.ROW_NOT_FOUND_IN_PRIMARY_INDEX ->
          ReadFailures.of(catalogue.path(), error);
      case ErrorCode.GENERAL_ERROR_1 ->
          error.getCause() instanceof MVStoreException
              ? ReadFailures.of(catalogue.path(), error)
              : Failure.badInput(
                  "H2 could not make sense of this statement; check it for a slip, or put it"
                      + " another way");
      case ErrorCode.SYNTAX_ERROR_1, ErrorCode.SYNTAX_ERROR_2 ->
          SqlHints.forSyntax(sql).orElseGet(() -> syntax(message, sql));
      case ErrorCode.DATA_CONVERSION_ERROR_1, ErrorCode.TYPES_ARE_NOT_COMPARABLE_2 ->
          SqlHints.forConversion(message, sql).orElseGet(() -> Failure.badInput(shown));
      case ErrorCode.NUMERIC_VALUE_OUT_OF_RANGE_1, ErrorCode.NUMERIC_VALUE_OUT_OF_RANGE_2 ->
          Failure.badInput(shown + "; beyond 2^63, compute with cast(... as numeric)");
      case ErrorCode.COLUMN_NOT_FOUND_1 ->
          SqlHints.forUnknownColumn(message, sql)
              .orElseGet(
                  () ->
                      unknown(
                          "column", message, sql, SchemaDictionary.of(catalogue).columnNames()));
      case ErrorCode.AMBIGUOUS_COLUMN_NAME_1 -> ambiguous(message);
      case ErrorCode.TABLE_OR_VIEW_NOT_FOUND_1,
          ErrorCode.TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2 ->
          unknown("table", message, sql, SchemaDictionary.of(catalogue).tableNames());
      case ErrorCode.FUNCTION_NOT_FOUND_1 -> {
        List<String> names = new ArrayList<>(SchemaDictionary.of(catalogue).functionNames());
        names.addAll(SqlWords.FUNCTIONS);
        yield unknown("function", message, sql, names);
      }
      default -> Failure.badInput(shown);
    };
  }

  /** H2 quotes the statement with [*] at the fault, and then perhaps what it expected. */
  private static Failure syntax(String message, String sql) {
    Matcher quoted = QUOTED.matcher(message);
    String marked = quoted.find() ? ESCAPE.matcher(quoted.group(1)).replaceAll("?") : "";
    String expected = quoted.find() ? quoted.group(1) : "";
    int position = marked.indexOf("[*]");
    while (position >= 0
        && sql.startsWith("[*]", position)
        && marked.indexOf("[*]", position + 1) > 0) {
      position = marked.indexOf("[*]", position + 1);
    }
    position = Math.min(Math.max(position, 0), sql.length());
    String hint =
        expected.isEmpty() || expected.length() > MOST_EXPECTED ? "" : "; expected " + expected;
    // A mistyped keyword is often taken for an alias, so the fault shows one word later.
    int wordsLeft = 2;
    List<SqlText.Span> spans = SqlText.spans(sql);
    for (int i = spans.size() - 1; i >= 0 && wordsLeft > 0; i--) {
      SqlText.Span span = spans.get(i);
      if (span.start() <= position && span.kind() == SqlText.Kind.WORD) {
        wordsLeft--;
        String word = span.lowerCase();
        String suggestion = SqlWords.isKnown(word) ? "" : Texts.suggestion(word, SqlWords.CLAUSES);
        if (word.length() > 3 && !suggestion.isEmpty()) {
          return span.error("syntax error" + suggestion);
        }
      }
    }
    return SqlHints.forKeyword(sql, position, expected.equals("identifier"))
        .orElse(SqlText.error("syntax error" + hint, sql, position));
  }

  /** H2 says this even of a column that USING has made equal in both tables. */
  private static Failure ambiguous(String message) {
    String name = Texts.excerpt(firstQuoted(message).toLowerCase(Locale.ROOT));
    return Failure.badInput(
        "more than one table has a column %s; put its table's name first, as in TABLE.%1$s"
            .formatted(name));
  }

  private static Failure unknown(String what, String message, String sql, List<String> names) {
    String full = firstQuoted(message);
    String name = full.substring(full.lastIndexOf('.') + 1);
    String lower = name.toLowerCase(Locale.ROOT);
    String suggestion = names.contains(lower) ? " here" : Texts.suggestion(name, names);
    String reason =
        "unknown %s %s%s"
            .formatted(
                what,
                Texts.excerpt(full.toLowerCase(Locale.ROOT)),
                suggestion.isEmpty() ? "; see .schema" : suggestion);
    for (SqlText.Span span : SqlText.spans(sql)) {
      if (span.text().equalsIgnoreCase(name) || span.text().equals('"' + name + '"')) {
        return span.error(reason);
      }
    }
    return Failure.badInput(reason);
  }

  private static String firstQuoted(String message) {
    Matcher quoted = QUOTED.matcher(message);
    return quoted.find() ? quoted.group(1) : "";
  }
}
