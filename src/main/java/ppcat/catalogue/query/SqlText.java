package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import ppcat.base.Failure;
import ppcat.base.Texts;

/** Finds the quotes, comments and semicolons in SQL, by H2's rules, and changes nothing. */
public final class SqlText {
  /** What a stretch of the text is. */
  public enum Kind {
    SPACE,
    COMMENT,
    STRING,
    QUOTED_NAME,
    WORD,
    NUMBER,
    SEMICOLON,
    SYMBOL
  }

  /** A stretch of the text. Only the last can lack its closing quote or comment mark. */
  public record Span(Kind kind, String sql, int start, int end, boolean closed) {
    String text() {
      return sql.substring(start, end);
    }

    String lowerCase() {
      return text().toLowerCase(Locale.ROOT);
    }

    /** A failure that points at this stretch. */
    Failure error(String reason) {
      return SqlText.error(reason, sql, start);
    }

    boolean isBlank() {
      return (kind == Kind.SPACE || kind == Kind.COMMENT) && closed;
    }
  }

  /** The statements that end in a semicolon, and the start of one that does not, or "". */
  public record Split(List<String> statements, String rest) {}

  private SqlText() {}

  public static List<Span> spans(String sql) {
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < sql.length(); at = spans.get(spans.size() - 1).end()) {
      spans.add(spanAt(sql, at));
    }
    return spans;
  }

  /** Cuts at semicolons. Empty statements, and blanks and comments before a statement, go. */
  public static Split split(String sql) {
    List<String> statements = new ArrayList<>();
    int start = -1;
    for (Span span : spans(sql)) {
      if (span.kind() == Kind.SEMICOLON) {
        if (start >= 0) {
          statements.add(sql.substring(start, span.start()));
        }
        start = -1;
      } else if (start < 0 && !span.isBlank()) {
        start = span.start();
      }
    }
    return new Split(statements, start < 0 ? "" : sql.substring(start));
  }

  /** All statements, where the last needs no semicolon. */
  public static List<String> statements(String sql) {
    Split split = split(sql);
    List<String> all = new ArrayList<>(split.statements());
    if (!split.rest().isEmpty()) {
      all.add(split.rest());
    }
    return all;
  }

  /** The text's one statement. {@code taker} is the command or option that needs just one. */
  public static String single(String sql, String taker) {
    List<String> all = statements(sql);
    if (all.size() != 1) {
      throw Failure.badInput(taker + " takes one SQL statement, not " + all.size());
    }
    return all.get(0);
  }

  /**
   * Fails unless the text is within the limits, closes all that it opens and nothing else, and has
   * no placeholder. Nothing could give one a value, and H2 would take it for NULL.
   */
  public static void checkShape(String sql) {
    checkLength(sql.length());
    List<Integer> open = new ArrayList<>();
    for (Span span : spans(sql)) {
      char first = sql.charAt(span.start());
      if (!span.closed()) {
        String what = span.kind() == Kind.COMMENT ? "comment" : "quote";
        throw span.error("this " + what + " is never closed");
      } else if (span.kind() == Kind.SYMBOL && (first == '?' || first == '$')) {
        throw span.error(
            first
                + " is a placeholder, which has no value here; write the value, or use set @x = 5");
      } else if (first == '(' || first == '[') {
        open.add(span.start());
      } else if ((first == ')' || first == ']') && open.isEmpty()) {
        throw span.error("this bracket closes nothing");
      } else if (first == ')' || first == ']') {
        open.remove(open.size() - 1);
      }
      if (open.size() > Texts.DEEPEST_NESTING) {
        throw span.error("this is nested more than " + Texts.DEEPEST_NESTING + " deep");
      }
    }
    if (!open.isEmpty()) {
      throw error("this bracket is never closed", sql, open.get(open.size() - 1));
    }
  }

  public static void checkLength(int characters) {
    if (characters > Texts.LONGEST_INPUT) {
      throw Failure.badInput("this statement is longer than the limit of 1 MB");
    }
  }

  static Failure error(String reason, String sql, int position) {
    return Failure.badInput(reason + "\n" + Texts.caret(sql, position));
  }

  private static Span spanAt(String sql, int at) {
    char c = sql.charAt(at);
    if (sql.startsWith("--", at) || sql.startsWith("//", at)) {
      return run(Kind.COMMENT, sql, at, next -> next != '\n' && next != '\r');
    } else if (sql.startsWith("/*", at)) {
      return blockComment(sql, at);
    } else if (sql.startsWith("$$", at)) {
      return quoted(Kind.STRING, sql, at, "$$");
    } else if (c == '\'') {
      return quoted(Kind.STRING, sql, at, "'");
    } else if (c == '"' || c == '`') {
      return quoted(Kind.QUOTED_NAME, sql, at, String.valueOf(c));
    } else if (isSkippedByH2(c)) {
      return run(Kind.SPACE, sql, at, SqlText::isSkippedByH2);
    } else if (c >= '0' && c <= '9') {
      return run(
          Kind.NUMBER,
          sql,
          at,
          next -> Character.isLetterOrDigit(next) || next == '.' || next == '_');
    } else if (c != '$' && Character.isJavaIdentifierStart(c)) {
      return run(Kind.WORD, sql, at, Character::isJavaIdentifierPart);
    }
    return new Span(c == ';' ? Kind.SEMICOLON : Kind.SYMBOL, sql, at, at + 1, true);
  }

  /** Unlike {@link Texts#isSpace}, H2 skips control characters, and no zero-width space. */
  private static boolean isSkippedByH2(int c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  private static Span run(Kind kind, String sql, int start, IntPredicate goesOn) {
    int end = start + 1;
    while (end < sql.length() && goesOn.test(sql.charAt(end))) {
      end++;
    }
    return new Span(kind, sql, start, end, true);
  }

  /** A doubled quote reads as two stretches side by side, which cuts the text the same way. */
  private static Span quoted(Kind kind, String sql, int start, String quote) {
    int close = sql.indexOf(quote, start + quote.length());
    return new Span(
        kind, sql, start, close < 0 ? sql.length() : close + quote.length(), close >= 0);
  }

  /** Block comments nest in H2. */
  private static Span blockComment(String sql, int start) {
    int depth = 0;
    int at = start;
    do {
      boolean opens = sql.startsWith("/*", at);
      if (opens || sql.startsWith("*/", at)) {
        depth += opens ? 1 : -1;
        at++;
      }
      at++;
    } while (depth > 0 && at < sql.length());
    return new Span(Kind.COMMENT, sql, start, at, depth == 0);
  }
}
