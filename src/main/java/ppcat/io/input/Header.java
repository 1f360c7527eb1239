package ppcat.io.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.base.FormulaGuard;
import ppcat.language.notation.Elements;
import ppcat.trinomial.Column;

/**
 * A file's header: which columns name a pair, and which are the user's own.
 *
 * @param line where it stands, counted from 1; or 0 if the file has none and a, b is assumed
 */
record Header(List<String> cells, long line, char separator) {
  private static final Set<String> KEYS = Set.of("p", "n", "a", "b", "a_log", "b_log");

  static final Header ASSUMED = new Header(List.of("a", "b"), 0, ' ');

  /** Whether these cells can be the header of a list of pairs. */
  boolean namesAPair() {
    return (has(Column.A) || has(Column.A_LOG)) && (has(Column.B) || has(Column.B_LOG));
  }

  /** Whether the file puts a space after each separator, which is then no part of a cell. */
  boolean isSpaced() {
    return cells.size() > 1 && cells.stream().skip(1).allMatch(cell -> cell.startsWith(" "));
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

  /** The position of the column q, or −1. It names the field, and is still the user's own. */
  int positionOfQ() {
    return keys().indexOf("q");
  }

  int position(String name) {
    return keys().indexOf(name);
  }

  boolean hasPAndN() {
    return has(Column.P) && has(Column.N);
  }

  /** Whether the header comes from search --list, where a and b are parameters like any others. */
  boolean isOfASearch() {
    return position(Column.P) == 0 && position(Column.N) == 1 && position("polynomial") > 1;
  }

  boolean namesTheField() {
    return has(Column.N) || positionOfQ() >= 0;
  }

  /** The last column that a pair cannot do without, or −1. */
  int lastKey() {
    List<String> keys = keys();
    return KEYS.stream().mapToInt(keys::indexOf).max().orElse(-1);
  }

  /** A column that names the pair and is there twice, or "". */
  String repeatedKey() {
    List<String> keys = keys();
    return Stream.concat(KEYS.stream(), Stream.of("q"))
        .sorted()
        .filter(key -> keys.indexOf(key) != keys.lastIndexOf(key))
        .findFirst()
        .orElse("");
  }

  /** The positions of the user's own columns. */
  List<Integer> others() {
    List<String> keys = keys();
    return IntStream.range(0, keys.size())
        .filter(i -> !KEYS.contains(keys.get(i)))
        .boxed()
        .toList();
  }

  /** A column's name in lower case. One without a name is called by its number. */
  String name(int position) {
    String name =
        Elements.withoutSpaces(FormulaGuard.remove(cells.get(position))).toLowerCase(Locale.ROOT);
    name = position == 0 ? name.replaceFirst("^#+ +", "") : name;
    return name.isEmpty() ? "column_" + (position + 1) : name;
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
