package ppcat.output;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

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

  abstract String cell(Object value, Style style);

  String beforeHeader(int columns) {
    return "";
  }

  String afterHeader(int columns) {
    return "";
  }

  String afterRows() {
    return "";
  }

  @Override
  public void write(RowSource rows, Style style, Writer out) throws IOException {
    int columns = rows.names().size();
    out.write(beforeHeader(columns) + line(rows.names().toArray(), style) + afterHeader(columns));
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      out.write(line(row, style));
    }
    out.write(afterRows());
  }

  private String line(@Nullable Object[] row, Style style) {
    StringJoiner line = new StringJoiner(between, start, end + "\n");
    for (Object value : row) {
      line.add(value == null ? "" : cell(value, style));
    }
    return line.toString();
  }
}
