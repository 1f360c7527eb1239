package ppcat.io.output.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jline.utils.WCWidth;
import org.jspecify.annotations.Nullable;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.Screen;

/** Fits a table's columns to a screen: long text wraps first, and then the least important go. */
final class TableLayout {
  /**
   * The catalogue's columns that a reader can best do without, from the first to go to the last.
   */
  private static final List<String> DISPENSABLE =
      List.of(
          ("seconds generated_at version method stored_orbits modulus"
                  + " disc4 disc3 disc2 disc1 disc0 disc_nonsquares disc_zeros disc_squares"
                  + " cond2_value cond1_value alt_cond2 alt_cond1 has_root proof_case"
                  + " orbits depth disagreements b_log a_log size cond2 cond1 predicted")
              .split(" ", -1));

  private static final List<String> ESSENTIAL =
      List.of("p", "n", "q", "a", "b", "is_pp", "pairs", "permutations");

  /** The columns that hold a command's answer, which stay longest. */
  private static final List<String> ANSWERS =
      List.of("condition", "verdict", "except_q", "relation");

  /** Stands in for the hidden columns. */
  static final String GAP = "...";

  private static final int SEPARATOR = 3;
  private static final int NARROWEST_WRAP = 18;

  /** A shown column of the rows, or the gap. */
  record Slot(int column, int width, boolean numeric, boolean wraps) {
    boolean isGap() {
      return column < 0;
    }

    Slot atMost(int most) {
      return width <= most ? this : new Slot(column, most, false, true);
    }
  }

  private final int columns;
  private List<Slot> slots = new ArrayList<>();

  TableLayout(List<String> names, List<@Nullable Object[]> rows, Screen screen) {
    columns = names.size();
    for (int i = 0; i < columns; i++) {
      int width = width(Cells.forScreen(names.get(i)));
      boolean numeric = false;
      for (@Nullable Object[] row : rows) {
        width = Math.max(width, width(Cells.forScreen(row[i])));
        numeric |= row[i] instanceof Number;
      }
      slots.add(new Slot(i, width, numeric, false));
    }
    if (screen.isTerminal()) {
      fit(names, screen.width());
    }
  }

  List<Slot> slots() {
    return slots;
  }

  int hidden() {
    return columns - (int) slots.stream().filter(slot -> !slot.isGap()).count();
  }

  /** Terminal columns: none for a combining mark, and two for an ideograph. */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      width += c < 0x80 ? 1 : Math.max(0, WCWidth.wcwidth(c));
    }
    return width;
  }

  /** Where the first line of a wrapped cell ends: at a space if there is one. */
  static int breakAt(String text, int width) {
    int end = Math.min(text.length(), width);
    while (end > 1 && width(text.substring(0, end)) > width) {
      end--;
    }
    if (end == text.length()) {
      return end;
    }
    int space = text.lastIndexOf(' ', end);
    if (space > 0) {
      return space;
    }
    return Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end;
  }

  private void fit(List<String> names, int screenWidth) {
    List<Slot> kept = new ArrayList<>(slots);
    slots = shrunk(kept, screenWidth);
    // Among equals, two columns stay on the left for each on the right, as those name the row.
    int middle = 2 * (columns - 1) / 3;
    Comparator<Slot> firstToGo =
        Comparator.<Slot>comparingInt(slot -> importance(names.get(slot.column())))
            .thenComparingInt(
                slot -> Math.max(middle - slot.column(), 2 * (slot.column() - middle)));
    while (total(slots) > screenWidth && kept.size() > 1) {
      kept.remove(Collections.min(kept.subList(1, kept.size()), firstToGo));
      List<Slot> shown = new ArrayList<>(kept);
      shown.add(gapIn(kept), new Slot(-1, GAP.length(), false, false));
      slots = shrunk(shown, screenWidth);
    }
  }

  /** Where the gap is shown: in place of the hidden columns if they are together, else last. */
  private int gapIn(List<Slot> kept) {
    int gap = 0;
    while (gap < kept.size() && kept.get(gap).column() == gap) {
      gap++;
    }
    boolean together = gap == kept.size() || kept.get(gap).column() == gap + columns - kept.size();
    return together ? gap : kept.size();
  }

  private static List<Slot> shrunk(List<Slot> wanted, int screenWidth) {
    List<Slot> fitted = wanted;
    for (int most = screenWidth; most >= NARROWEST_WRAP && total(fitted) > screenWidth; most--) {
      int cap = most;
      fitted =
          wanted.stream()
              .map(slot -> slot.numeric() && slot.width() < screenWidth ? slot : slot.atMost(cap))
              .toList();
    }
    return fitted;
  }

  private static int total(List<Slot> slots) {
    return slots.stream().mapToInt(slot -> slot.width() + SEPARATOR).sum() - SEPARATOR;
  }

  /** Higher for a column that should stay longer. One of the user's own outlasts the details. */
  private static int importance(String name) {
    if (ANSWERS.contains(name)) {
      return DISPENSABLE.size() + 2;
    } else if (ESSENTIAL.contains(name)) {
      return DISPENSABLE.size() + 1;
    }
    return DISPENSABLE.contains(name) ? DISPENSABLE.indexOf(name) : DISPENSABLE.size();
  }
}
