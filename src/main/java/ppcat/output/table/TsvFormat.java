package ppcat.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import ppcat.output.rows.Cells;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowSource;

/** Tab-separated values. A tab, a line break or a backslash in text is escaped with a backslash. */
public final class TsvFormat extends LineFormat {
  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    writeLines(rows, "", style, out);
  }

  @Override
  String cell(Object value, OutputStyle style) {
    return Cells.escape(
        Cells.forSpreadsheet(value, style),
        c -> "\t\n\r\\".indexOf(c) < 0 ? null : "\\" + "tnr\\".charAt("\t\n\r\\".indexOf(c)));
  }

  /** Readers skip a blank line, and the row would be lost. */
  @Override
  String line(List<String> cells) {
    return cells.equals(List.of("")) ? "\"\"" : String.join("\t", cells);
  }
}
