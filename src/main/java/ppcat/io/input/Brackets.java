package ppcat.io.input;

import java.util.ArrayList;
import java.util.List;
import ppcat.base.Texts;

/** Cuts text where it is outside all brackets and quotes, so that Z(3,12) stays whole. */
final class Brackets {
  /** A space beside one of these is inside an element. */
  private static final String OPERATORS = "+-−*/^·=:";

  private Brackets() {}

  /** How many more brackets the text opens than it closes. */
  static int depth(String text) {
    return text.chars().map(c -> Texts.nesting((char) c)).sum();
  }

  /** The cells of a line, by the first of these that it has: ; | , tab and space. */
  static List<String> cells(String line) {
    String text = line.strip().replaceFirst("[,;\\s]+$", "");
    List<String> cells = List.of(text);
    for (int i = 0; i < 5 && cells.size() == 1; i++) {
      cells = split(text, ";|,\t ".charAt(i));
    }
    return cells;
  }

  /** A space cuts only between two operands: "x + 1 2*x" is x + 1 and 2*x. */
  static List<String> split(String text, char separator) {
    List<String> cells = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : Texts.nesting(c);
      if (c == separator && depth == 0 && !quoted && (c != ' ' || parts(text, start, i))) {
        cells.add(text.substring(start, i));
        start = i + 1;
      }
    }
    cells.add(text.substring(start));
    cells.replaceAll(Brackets::unquoted);
    return cells;
  }

  static String unquoted(String cell) {
    String text = cell.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  /** Whether this is the last of some spaces with an operand on either side. */
  private static boolean parts(String text, int start, int space) {
    String before = text.substring(start, space).stripTrailing();
    return !before.isEmpty()
        && space + 1 < text.length()
        && OPERATORS.indexOf(before.charAt(before.length() - 1)) < 0
        && (OPERATORS + " ").indexOf(text.charAt(space + 1)) < 0;
  }
}
