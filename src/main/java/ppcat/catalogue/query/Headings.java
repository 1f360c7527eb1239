package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import ppcat.catalogue.engine.QueryRows;

/** The names of a result's columns, in lower case. */
final class Headings {
  private static final Set<String> AFTER_THE_LIST =
      Set.of(
          "from",
          "where",
          "group",
          "having",
          "window",
          "qualify",
          "order",
          "limit",
          "offset",
          "fetch",
          "union",
          "except",
          "intersect",
          "minus");

  private Headings() {}

  /** H2 heads a constant expression by its value. Here it gets its text as the user typed it. */
  static List<String> of(QueryRows rows, String sql) {
    List<String> headings = new ArrayList<>();
    // H2 spreads the name of an unnamed subquery over several lines.
    rows.labels()
        .forEach(label -> headings.add(label.toLowerCase(Locale.ROOT).replaceAll("\n *", " ")));
    List<String> items = rows.constantColumns().isEmpty() ? List.of() : selectList(sql);
    List<Integer> stars =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).matches("(.*\\. ?)?\\*( ?except.*)?"))
            .boxed()
            .toList();
    for (int column : rows.constantColumns()) {
      // A star stands for several columns, so those after it are counted from the end.
      int fromEnd = items.size() - (headings.size() - column);
      if (stars.isEmpty() ? items.size() == headings.size() : column < stars.get(0)) {
        headings.set(column, items.get(column));
      } else if (!stars.isEmpty() && fromEnd > stars.get(stars.size() - 1)) {
        headings.set(column, items.get(fromEnd));
      }
    }
    return headings;
  }

  /** The items of the first SELECT that is not in the brackets of a CTE. */
  private static List<String> selectList(String sql) {
    List<StringBuilder> items = new ArrayList<>();
    int depth = 0;
    boolean onlyBrackets = true;
    String previous = "";
    for (SqlText.Span span : SqlText.spans(sql)) {
      String word = asHeaded(span);
      switch (word) {
        case "(", "[" -> depth++;
        case ")", "]" -> depth--;
        default -> {}
      }
      if (items.isEmpty()) {
        if (word.equals("select") && (depth == 0 || onlyBrackets)) {
          depth = 0;
          items.add(new StringBuilder());
        }
        onlyBrackets &= span.isBlank() || word.equals("(");
      } else if (depth < 0
          || (depth == 0 && AFTER_THE_LIST.contains(word) && !previous.equals("distinct"))) {
        break;
      } else if (depth == 0 && word.equals(",")) {
        items.add(new StringBuilder());
      } else if (!(previous.equals("select")
          && depth == 0
          && (word.equals("distinct") || word.equals("all")))) {
        items.get(items.size() - 1).append(word);
      }
      previous = span.isBlank() ? previous : word;
    }
    return items.stream().map(item -> item.toString().strip().replaceAll("\\s+", " ")).toList();
  }

  private static String asHeaded(SqlText.Span span) {
    if (span.isBlank()) {
      return " ";
    }
    return span.kind() == SqlText.Kind.STRING ? span.text() : span.lowerCase();
  }
}
