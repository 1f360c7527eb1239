package ppcat.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowFormat;
import ppcat.output.rows.RowSource;

/** A format with one line for the header and one for each row. */
abstract class LineFormat implements RowFormat {
  private final String start;
  private final String between;
  private final String end;

  LineFormat(String start, String between, String end) {
    this.start = start;
    this.between = between;
    this.end = end;
  }

  abstract String cell(Object value, OutputStyle style);

  String beforeHeader(int columns) {
    return "";
  }

  String afterHeader(int columns) {
    return "";
  }

  /** The line of a row that has a single cell. */
  String alone(String line) {
    return line;
  }

  String afterRows() {
    return "";
  }

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    int columns = rows.names().size();
    out.write(beforeHeader(columns) + line(rows.names().toArray(), style) + afterHeader(columns));
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      out.write(line(row, style));
    }
    out.write(afterRows());
  }

  private String line(@Nullable Object[] row, OutputStyle style) {
    StringJoiner line = new StringJoiner(between, start, end + "\n");
    for (Object value : row) {
      line.add(value == null ? "" : cell(value, style));
    }
    return row.length == 1 ? alone(line.toString()) : line.toString();
  }
}
