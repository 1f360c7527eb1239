package ppcat.catalogue.query;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.trinomial.Column;

/** The cure for slips that a mathematician, or a user of another database, is likely to make. */
final class SqlHints {
  private static final Pattern DESCRIBE =
      Pattern.compile("(?i)\\s*(?:describe|desc)\\s+(?:table\\s+)?(\\w+)\\s*");

  /** Text with a generator's name in it, or a sum or a power. */
  private static final Pattern ELEMENT =
      Pattern.compile("'[^']*(?:\\b[gw]\\b|\\dg\\b|\\bz\\d|Z\\(|\\^)[^']*'");

  private SqlHints() {}

  static Optional<Failure> forSyntax(String sql) {
    Matcher describe = DESCRIBE.matcher(sql);
    if (describe.matches()) {
      return Optional.of(
          Failure.badInput(
              "H2 has no DESCRIBE; in the shell, `.schema "
                  + describe.group(1)
                  + "` shows the columns"));
    }
    List<SqlText.Span> spans = SqlText.spans(sql).stream().filter(span -> !span.isBlank()).toList();
    for (int i = 1; i + 1 < spans.size(); i++) {
      if (spans.get(i).text().equals("^")) {
        String base = operand(spans.get(i - 1), "x");
        String exponent = operand(spans.get(i + 1), "e");
        String cure;
        if (base.equals("g")) {
          cure = "the element is gf_exp(p, n, %s)".formatted(exponent);
        } else if (Column.named(base)
            .filter(column -> column.kind() == Column.Kind.ELEMENT)
            .isPresent()) {
          cure = "the power of an element is gf_pow(p, n, %s, %s)".formatted(base, exponent);
        } else {
          cure =
              "write power(%s, %s), or gf_pow(p, n, x, e) for an element".formatted(base, exponent);
        }
        return Optional.of(spans.get(i).error("SQL has no ^; " + cure));
      }
    }
    return Optional.empty();
  }

  /**
   * For a keyword used as a name. H2 fails at it or just after it. The everyday keywords are more
   * likely meant as such, so they count only where nothing but a name could stand.
   */
  static Optional<Failure> forKeyword(String sql, int position, boolean nameExpected) {
    List<SqlText.Span> upTo =
        SqlText.spans(sql).stream()
            .filter(span -> !span.isBlank() && span.start() <= position)
            .toList();
    for (int i = upTo.size() - 1; i >= Math.max(1, upTo.size() - 2); i--) {
      SqlText.Span span = upTo.get(i);
      String word = span.lowerCase();
      boolean asName =
          SqlWords.KEYWORDS.contains(word)
              ? nameExpected && span.start() == position
              : !word.equals("set");
      if (span.kind() == SqlText.Kind.WORD && SqlWords.isReserved(word) && asName) {
        return Optional.of(
            span.error(
                "syntax error; %s is a keyword of SQL, so as a name it needs double quotes: \"%s\""
                    .formatted(word, SqlWords.asStored(word))));
      }
    }
    return Optional.empty();
  }

  /** For {@code a = 'g^5'}, where H2 fails to make a number of the text. */
  static Optional<Failure> forConversion(String message, String sql) {
    return SqlText.spans(sql).stream()
        .filter(
            span -> span.kind() == SqlText.Kind.STRING && ELEMENT.matcher(span.text()).matches())
        .filter(span -> message.contains(sql.substring(span.start() + 1, span.end() - 1)))
        .findFirst()
        .map(
            span ->
                span.error(
                    "elements are stored as codes; write gf(p, n, %s) for this one"
                        .formatted(Texts.excerpt(span.text()))));
  }

  /** For {@code a = g}. */
  static Optional<Failure> forUnknownColumn(String message, String sql) {
    return SqlText.spans(sql).stream()
        .filter(span -> message.contains("\"G\"") && span.text().equalsIgnoreCase("g"))
        .findFirst()
        .map(span -> span.error("unknown column g; the generator is gf(p, n, 'g')"));
  }

  private static String operand(SqlText.Span span, String usual) {
    return span.kind() == SqlText.Kind.WORD || span.kind() == SqlText.Kind.NUMBER
        ? Texts.excerpt(span.text())
        : usual;
  }
}
