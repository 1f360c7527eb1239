package ppcat.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowFormat;
import ppcat.output.rows.RowSource;

/** A format with one line for the header and one for each row. */
abstract class LineFormat implements RowFormat {
  abstract String cell(Object value, OutputStyle style);

  /** Without its line break. A NULL is an empty cell. */
  abstract String line(List<String> cells);

  /** Writes the header, then the rule under it, and then the rows. */
  void writeLines(RowSource rows, String rule, OutputStyle style, Writer out) throws IOException {
    out.write(lineOf(rows.names().toArray(), style) + rule);
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      out.write(lineOf(row, style));
    }
  }

  private String lineOf(@Nullable Object[] row, OutputStyle style) {
    List<String> cells = new ArrayList<>(row.length);
    for (Object value : row) {
      cells.add(value == null ? "" : cell(value, style));
    }
    return line(cells) + "\n";
  }
}
