package ppcat.paper.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ppcat.base.Failure;
import ppcat.base.Resources;

/**
 * The formulas as the paper prints them, by equation number. docs/reference/proof.md gives the
 * format.
 */
public final class PrintedFormulas {
  public static final String FILE = "data/paper/formulas.txt";

  private final Map<String, List<String>> rowsByKey = new LinkedHashMap<>();

  /** Splits the text into entries. Their formulas are parsed when a claim needs them. */
  public PrintedFormulas(String text) {
    String entries = text.replaceAll("(?m)^#.*", "").replaceAll("\\R[ \\t]+", " ");
    for (String entry : entries.lines().filter(line -> !line.isBlank()).toList()) {
      int colon = entry.indexOf(':');
      if (colon < 1) {
        String start = entry.substring(0, Math.min(40, entry.length()));
        throw Failure.badInput(FILE + " has an entry with no equation number: " + start);
      }
      rowsByKey
          .computeIfAbsent(entry.substring(0, colon), key -> new ArrayList<>())
          .add(entry.substring(colon + 1).strip());
    }
  }

  public static PrintedFormulas shipped() {
    return new PrintedFormulas(Resources.text(FILE));
  }

  /** The numbers, and the names of unnumbered formulas, in the paper's order. */
  public List<String> keys() {
    return List.copyOf(rowsByKey.keySet());
  }

  /** The rows of an equation. Most have one, and a key that is not printed has none. */
  public List<String> rows(String key) {
    return List.copyOf(rowsByKey.getOrDefault(key, List.of()));
  }

  /** One expression of a row's chain of equalities. A negative side counts from the end. */
  public String side(String key, int row, int side) {
    List<String> rows = rows(key);
    List<String> sides = row < rows.size() ? List.of(rows.get(row).split(" = ", -1)) : List.of();
    int index = side < 0 ? sides.size() + side : side;
    if (index < 0 || index >= sides.size()) {
      throw malformed(key, "all or part of it is missing");
    }
    return sides.get(index);
  }

  public static boolean isNumber(String key) {
    return key.matches("(\\d\\.|A)\\d+");
  }

  /** The number that comes so many equations after this one, in the same section. */
  public static String after(String number, int equations) {
    String section = number.replaceFirst("\\d+$", "");
    return section + (Integer.parseInt(number.substring(section.length())) + equations);
  }

  /** The key as a sentence cites it. */
  public static String cite(String key) {
    return isNumber(key) ? "(" + key + ")" : "'" + key + "'";
  }

  static Failure malformed(String key, String reason) {
    return Failure.badInput(
        "equation %s in %s is malformed: %s\nCorrect it, or extract the file again as its header says."
            .formatted(cite(key), FILE, reason));
  }
}
