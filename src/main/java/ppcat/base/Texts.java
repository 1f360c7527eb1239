package ppcat.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jline.utils.Levenshtein;

/** What many places need to read users' text and to word messages. */
public final class Texts {
  /** The longest statement or condition, in characters. */
  public static final int LONGEST_INPUT = 1 << 20;

  /** The deepest nesting in a statement or condition. */
  public static final int DEEPEST_NESTING = 200;

  private static final int CONTEXT = 36;

  private Texts() {}

  /** Also the no-break and zero-width spaces, which come with text copied from a page or a PDF. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** Two indented lines: the part of the text around a position, and a caret under it. */
  public static String caret(String text, int position) {
    int at = Math.max(0, Math.min(position, text.length()));
    int lineStart = text.lastIndexOf('\n', at - 1) + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    int from = Math.max(lineStart, Math.min(at - CONTEXT, lineEnd - 2 * CONTEXT));
    int to = Math.min(lineEnd, from + 2 * CONTEXT);
    String before = (from > lineStart ? "..." : "") + text.substring(from, at);
    String after = text.substring(at, to) + (to < lineEnd ? "..." : "");
    String indent = " ".repeat(before.codePointCount(0, before.length()));
    return "  " + (before + after).replaceAll("\\p{Cc}", " ") + "\n  " + indent + "^";
  }

  /** The text on one line, cut short if it is long. */
  public static String excerpt(String text) {
    return excerpt(text, 2 * CONTEXT);
  }

  public static String excerpt(String text, int length) {
    String cut = text.length() > length ? text.substring(0, length) + "..." : text;
    return cut.replaceAll("\\p{Cc}", " ");
  }

  /** "; did you mean X?" for the nearest name, or nothing if none is near. */
  public static String suggestion(String typed, Collection<String> names) {
    return suggestion(typed, names, "");
  }

  /** "; did you mean X?" for the nearest name, or the other advice if none is near. */
  public static String suggestion(String typed, Collection<String> names, String otherwise) {
    String word = excerpt(typed).toLowerCase(Locale.ROOT);
    String suggestion = otherwise;
    int best = 2 + word.length() / 4;
    for (String name : names) {
      // Deleting, inserting, replacing and swapping neighbours each count as one edit.
      int distance = Levenshtein.distance(word, name, 1, 1, 1, 1);
      if (distance < best && distance > 0) {
        best = distance;
        suggestion = "; did you mean " + name + "?";
      }
    }
    return suggestion;
  }

  /** A second x becomes x_2, or x_3 if there is an x_2 among the names already. */
  public static List<String> distinct(List<String> names) {
    List<String> distinct = new ArrayList<>();
    for (String name : names) {
      String free = name;
      for (int copy = 2; distinct.contains(free) || (copy > 2 && names.contains(free)); copy++) {
        free = name + "_" + copy;
      }
      distinct.add(free);
    }
    return distinct;
  }

  /** 1 for a character that opens a bracket, −1 for one that closes, and otherwise 0. */
  public static int nesting(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  /** A whole number with commas between its thousands. */
  public static String count(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 row", "1,200 rows". */
  public static String count(Number number, String noun) {
    return count(number) + " " + noun + (number.doubleValue() == 1 ? "" : "s");
  }

  /** A length of time in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 10) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    if (seconds < 120) {
      return Math.round(seconds) + " s";
    }
    if (seconds < 2 * 3600) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 72 * 3600
        ? Math.round(seconds / 3600) + " h"
        : count(Math.round(seconds / 86_400), "day");
  }
}
