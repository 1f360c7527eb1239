package ppcat.io.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/** Each row as a block with a line per column, for results that are too wide for a table. */
public final class VerticalFormat implements RowFormat {
  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    List<String> names = rows.names().stream().map(Cells::forScreen).toList();
    int width = names.stream().mapToInt(String::length).max().orElse(0);
    long count = 0;
    @Nullable Object[] row = rows.next();
    for (;
        row != null && (count < style.mostRows() || !style.screen().isTerminal());
        row = rows.next()) {
      out.write((count++ == 0 ? "" : "\n") + style.screen().bold("row " + count) + "\n");
      for (int i = 0; i < row.length; i++) {
        String padding = " ".repeat(width - names.get(i).length());
        out.write(padding + names.get(i) + " = " + Cells.forScreen(row[i]) + "\n");
      }
    }
    if (style.screen().isTerminal()) {
      out.write(TableFormat.rowCount(count, row != null) + "\n");
    }
  }
}
