package ppcat.io.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/** The formats with one line for the header and one for each row. A NULL is an empty cell. */
public enum LineFormat implements RowFormat {
  /** Tab-separated values. A tab, a line break or a backslash in text gets a backslash. */
  TSV,
  /** A table in GitHub's Markdown. */
  MARKDOWN;

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    int columns = rows.names().size();
    String header = line(rows.names().toArray(), style);
    out.write(
        switch (this) {
          case TSV -> header;
          case MARKDOWN -> header + "|" + " --- |".repeat(columns) + "\n";
        });
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      out.write(line(row, style));
    }
  }

  private String line(@Nullable Object[] row, OutputStyle style) {
    List<String> cells = new ArrayList<>(row.length);
    for (Object value : row) {
      cells.add(value == null ? "" : cell(value, style));
    }
    return switch (this) {
      // Readers skip a blank line, and the row would be lost.
      case TSV -> cells.equals(List.of("")) ? "\"\"\n" : String.join("\t", cells) + "\n";
      case MARKDOWN -> "| " + String.join(" | ", cells) + " |\n";
    };
  }

  private String cell(Object value, OutputStyle style) {
    return switch (this) {
      case TSV -> tsv(Cells.forSpreadsheet(value, style));
      case MARKDOWN -> value instanceof String text ? markdown(text) : Cells.forReading(value);
    };
  }

  /** Quotes mark empty text, and text that a reader would take for a quoted cell or a comment. */
  private static String tsv(String text) {
    String escaped =
        Cells.escape(
            text,
            c -> "\t\n\r\\".indexOf(c) < 0 ? null : "\\" + "tnr\\".charAt("\t\n\r\\".indexOf(c)));
    boolean quoted = text.isEmpty() || text.startsWith("\"") || text.startsWith("#");
    return quoted ? '"' + escaped.replace("\"", "\"\"") + '"' : escaped;
  }

  private static String markdown(String text) {
    // An underscore inside a word is plain text already, and column names are full of them.
    return text.replaceAll(
            "[\\\\|*`\\[\\]<>&~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])", "\\\\$0")
        .replaceAll("\\R", "<br>");
  }
}
