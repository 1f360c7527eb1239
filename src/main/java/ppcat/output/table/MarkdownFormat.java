package ppcat.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import ppcat.output.rows.Cells;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowSource;

/** A table in GitHub's Markdown. */
public final class MarkdownFormat extends LineFormat {
  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    writeLines(rows, "|" + " --- |".repeat(rows.names().size()) + "\n", style, out);
  }

  @Override
  String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @Override
  String cell(Object value, OutputStyle style) {
    if (!(value instanceof String text)) {
      return Cells.text(value);
    }
    // An underscore inside a word is plain text already, and column names are full of them.
    return text.replaceAll(
            "[\\\\|*`\\[\\]<>&~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])", "\\\\$0")
        .replaceAll("\\R", "<br>");
  }
}
