package ppcat.io.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;
import ppcat.io.output.rows.Screen;

/**
 * Aligned columns. On a terminal the table is cut to fit, and says so. Anywhere else it is whole,
 * and takes its widths from the first rows so that it can stream.
 */
public final class TableFormat implements RowFormat {
  private static final int ROWS_MEASURED = 1000;

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    Screen screen = style.screen();
    long most = screen.isTerminal() ? style.mostRows() : Long.MAX_VALUE;
    List<@Nullable Object[]> first = new ArrayList<>();
    @Nullable Object[] next = rows.next();
    for (; next != null && first.size() < Math.min(most, ROWS_MEASURED); next = rows.next()) {
      first.add(next);
    }
    TableLayout layout = new TableLayout(rows.names(), first, screen);
    for (String line : lines(rows.names().toArray(), layout, screen)) {
      out.write(screen.bold(line) + "\n");
    }
    StringJoiner rule = new StringJoiner(screen.unicode() ? "─┼─" : "-+-", "", "\n");
    layout.slots().forEach(slot -> rule.add((screen.unicode() ? "─" : "-").repeat(slot.width())));
    out.write(rule.toString());
    for (@Nullable Object[] row : first) {
      out.write(String.join("\n", lines(row, layout, screen)) + "\n");
    }
    long count = first.size();
    for (; next != null && count < most; next = rows.next(), count++) {
      out.write(String.join("\n", lines(next, layout, screen)) + "\n");
    }
    if (screen.isTerminal()) {
      out.write(rowCount(count, next != null) + "\n");
    }
    if (layout.hidden() > 0) {
      out.write(
          "(%s of %s columns are hidden; name those you want, or use the vertical format)\n"
              .formatted(layout.hidden(), rows.names().size()));
    }
  }

  static String rowCount(long shown, boolean more) {
    return more
        ? "(the first "
            + Texts.count(shown, "row")
            + " only; there are more, which export or .maxrows gives)"
        : "(" + Texts.count(shown, "row") + ")";
  }

  /** One row, which takes several lines if a cell wraps. */
  private static List<String> lines(@Nullable Object[] row, TableLayout layout, Screen screen) {
    List<TableLayout.Slot> slots = layout.slots();
    String[] rest = new String[slots.size()];
    Arrays.setAll(
        rest,
        i -> slots.get(i).isGap() ? TableLayout.GAP : Cells.forScreen(row[slots.get(i).column()]));
    List<String> lines = new ArrayList<>(1);
    boolean more;
    do {
      more = false;
      StringJoiner line = new StringJoiner(screen.unicode() ? " │ " : " | ");
      for (int i = 0; i < rest.length; i++) {
        TableLayout.Slot slot = slots.get(i);
        int end = slot.wraps() ? TableLayout.breakAt(rest[i], slot.width()) : rest[i].length();
        String part = rest[i].substring(0, end);
        String padding = " ".repeat(Math.max(0, slot.width() - TableLayout.width(part)));
        line.add(slot.numeric() ? padding + part : part + padding);
        rest[i] = rest[i].substring(end).stripLeading();
        more |= !rest[i].isEmpty();
      }
      lines.add(line.toString().stripTrailing());
    } while (more);
    return lines;
  }
}
