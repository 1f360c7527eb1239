package ppcat.io.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * Takes the rows out of a printed list, line by line. A row is an innermost list, whatever its
 * brackets: [ [ a, b ], [ c, d ] ], {@code <a, b>} and PARI's matrix [a, b; c, d] all have rows of
 * two cells.
 */
final class NestedList {
  /** Cells, and where each of them begins. */
  record Row(List<String> cells, List<String> places) {}

  /** A list that has not ended yet. */
  private static final class Open {
    final char closer;
    final String place;
    boolean holdsLists;

    Open(char closer, String place) {
      this.closer = closer;
      this.place = place;
    }
  }

  /** An opener, with PARI's List([...]), GAP's rec(...), and Magma's [* ... *] and {@ ... @}. */
  private static final Pattern OPENER =
      Pattern.compile("(?:List|Set|Mat|rec)\\(|\\[\\*?|\\{@?|<|\\(");

  private static final Pattern AFTER_A_LIST = Pattern.compile("\\s*(?:$|[,;\\]}>]|\\*]|@})");

  private final String file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final StringBuilder cell = new StringBuilder();
  private Row row = new Row(new ArrayList<>(), new ArrayList<>());
  private String line = "";
  private IntFunction<String> placeOf = offset -> "";
  private int at;

  /** The brackets that the current cell has opened, as in Z(3,12), and where the first stands. */
  private int depthInCell;

  private String bracketInCell = "";

  NestedList(String file) {
    this.file = file;
  }

  /** Whether the text begins with a list, and not with an element such as (g + 1)^2. */
  static boolean startsAList(String text) {
    return openerLength(text.strip(), 0) > 0;
  }

  /** Whether any list has been met, even an empty one. */
  boolean hasBegun() {
    return !line.isEmpty();
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Goes on with another line. The function gives the place of an offset in it. */
  void feed(String next, IntFunction<String> places) {
    line = next + " ";
    placeOf = places;
    at = 0;
  }

  /** The next row that ends on the current line, or null if there is no more. */
  @Nullable Row next() {
    while (at < line.length()) {
      int opener = cell.isEmpty() && line.charAt(at) != ' ' ? openerLength(line, at) : 0;
      if (opener > 0) {
        begin(opener);
        continue;
      }
      Row ended = read(line.charAt(at));
      at++;
      if (ended != null) {
        return ended;
      }
    }
    return null;
  }

  /** Fails if the file has ended inside a list. */
  void checkClosed() {
    if (isOpen()) {
      throw fault(
          depthInCell > 0 ? bracketInCell : open.getFirst().place,
          "this bracket is never closed; is the list cut short?");
    }
  }

  private void begin(int length) {
    if (!row.cells().isEmpty()) {
      throw mixed();
    } else if (isOpen()) {
      open.getFirst().holdsLists = true;
    }
    int kind = "[{<".indexOf(line.charAt(at));
    open.push(new Open(kind < 0 ? ')' : "]}>".charAt(kind), placeOf.apply(at)));
    at += length;
  }

  private @Nullable Row read(char c) {
    if (depthInCell > 0) {
      if (c == ']' || c == '>') {
        throw fault(bracketInCell, "this bracket is never closed");
      }
      depthInCell += Texts.nesting(c);
      cell.append(c);
    } else if (")]}>".indexOf(c) >= 0) {
      if (!isOpen() || open.getFirst().closer != c) {
        throw fault(placeOf.apply(at), "this bracket closes none that is open");
      }
      open.pop();
      return endRow();
    } else if (c == ';') {
      return endRow();
    } else if (c == ',') {
      endCell(isOpen() && !open.getFirst().holdsLists);
    } else if (!isDecoration(c)) {
      addToCell(c);
    }
    return null;
  }

  /** Spaces between cells, PARI's ~ after a column, and the first half of Magma's *] and @}. */
  private boolean isDecoration(char c) {
    return (cell.isEmpty() && (Character.isWhitespace(c) || c == '~'))
        || line.startsWith("*]", at)
        || line.startsWith("@}", at);
  }

  private void addToCell(char c) {
    if (cell.isEmpty()) {
      if (!isOpen() || open.getFirst().holdsLists) {
        throw mixed();
      }
      row.places().add(placeOf.apply(at));
    }
    if (Texts.nesting(c) > 0) {
      depthInCell = 1;
      bracketInCell = placeOf.apply(at);
    }
    cell.append(c);
  }

  private void endCell(boolean evenIfEmpty) {
    if (cell.isEmpty() && evenIfEmpty) {
      row.places().add(placeOf.apply(at));
    }
    if (!cell.isEmpty() || evenIfEmpty) {
      row.cells().add(Brackets.unquoted(cell.toString()));
    }
    cell.setLength(0);
  }

  private @Nullable Row endRow() {
    endCell(false);
    Row ended = row;
    row = new Row(new ArrayList<>(), new ArrayList<>());
    if (ended.cells().size() == 1) {
      // On screen a matrix has only spaces between its entries.
      List<String> cells = Brackets.split(ended.cells().get(0), ' ');
      return new Row(cells, Collections.nCopies(cells.size(), ended.places().get(0)));
    }
    return ended.cells().isEmpty() ? null : ended;
  }

  /**
   * A round bracket opens a list unless it closes again with no comma of its own, and is no vector.
   */
  private static int openerLength(String text, int start) {
    Matcher opener = OPENER.matcher(text).region(start, text.length());
    if (!opener.lookingAt()) {
      return 0;
    }
    int depth = 0;
    for (int i = start; text.charAt(start) == '(' && i < text.length(); i++) {
      depth += Texts.nesting(text.charAt(i));
      if (depth == 0) {
        return isVector(text, start, i) ? 1 : 0;
      } else if (depth == 1 && text.charAt(i) == ',') {
        break;
      }
    }
    return opener.end() - start;
  }

  /** Magma's (a b) has spaces between its entries, and is no factor of anything. */
  private static boolean isVector(String text, int open, int close) {
    return Brackets.split(text.substring(open + 1, close), ' ').size() > 1
        && AFTER_A_LIST.matcher(text).region(close + 1, text.length()).lookingAt();
  }

  private Failure mixed() {
    return fault(
        placeOf.apply(at), "expected a list of pairs, but this list has both lists and values");
  }

  private Failure fault(String place, String reason) {
    return Failure.badInput(file + ", " + place + ": " + reason);
  }
}
