package ppcat.output.table;

import ppcat.output.rows.Cells;
import ppcat.output.rows.OutputStyle;

/** Tab-separated values. A tab, a line break or a backslash in text is escaped with a backslash. */
public final class TsvFormat extends LineFormat {
  public TsvFormat() {
    super("", "\t", "");
  }

  @Override
  String cell(Object value, OutputStyle style) {
    return Cells.escape(
        Cells.forSpreadsheet(value, style),
        c -> "\t\n\r\\".indexOf(c) < 0 ? null : "\\" + "tnr\\".charAt("\t\n\r\\".indexOf(c)));
  }

  /** Readers skip a blank line, and the row would be lost. */
  @Override
  String alone(String line) {
    return line.equals("\n") ? "\"\"\n" : line;
  }
}
