package ppcat.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import ppcat.expression.Elements;
import ppcat.trinomial.Column;

/** The header of a list of pairs: which columns name the pair, and which are the user's own. */
record PairHeader(List<String> cells, long line, char separator) {
  private static final Set<String> KEYS = Set.of("p", "n", "a", "b", "a_log", "b_log");

  /** Whether these cells can be the header. */
  boolean namesAPair() {
    return (has(Column.A) || has(Column.A_LOG)) && (has(Column.B) || has(Column.B_LOG));
  }

  /** Whether the file puts a space after each separator, which is then no part of a cell. */
  boolean isSpaced() {
    return cells.stream().skip(1).allMatch(cell -> cell.startsWith(" "));
  }

  long keyCount() {
    return keys().stream().filter(KEYS::contains).count();
  }

  boolean has(Column column) {
    return position(column) >= 0;
  }

  int position(Column column) {
    return keys().indexOf(column.label());
  }

  /** A column that names the pair and is there twice, or "". */
  String repeatedKey() {
    List<String> keys = keys();
    return KEYS.stream()
        .sorted()
        .filter(key -> keys.indexOf(key) != keys.lastIndexOf(key))
        .findFirst()
        .orElse("");
  }

  /** The positions of the user's own columns. */
  List<Integer> others() {
    List<String> keys = keys();
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!KEYS.contains(keys.get(i))) {
        others.add(i);
      }
    }
    return others;
  }

  /** The name for output. One that the catalogue also has is marked as the input's. */
  String outputName(int position) {
    String name = Elements.withoutSpaces(cells.get(position)).toLowerCase(Locale.ROOT);
    return name.isEmpty()
        ? "column_" + (position + 1)
        : Column.named(name).isPresent() ? "input_" + name : name;
  }

  /** "A Log", "a-log" and "# a" are spellings of keys. */
  private List<String> keys() {
    return cells.stream()
        .map(
            cell ->
                Elements.withoutSpaces(cell)
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("^#\\s*", "")
                    .replaceAll("[\\h-]+", "_"))
        .map(key -> key.replaceFirst("^([ab])log$", "$1_log"))
        .toList();
  }
}
