package ppcat.output.table;

import ppcat.output.rows.Cells;
import ppcat.output.rows.OutputStyle;

/** A table in GitHub's Markdown. */
public final class MarkdownFormat extends LineFormat {
  public MarkdownFormat() {
    super("| ", " | ", " |");
  }

  @Override
  String afterHeader(int columns) {
    return "|" + " --- |".repeat(columns) + "\n";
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
