package ppcat.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import ppcat.io.output.rows.ElementCell;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;
import ppcat.io.output.script.Script;
import ppcat.io.output.script.ScriptLanguage;
import ppcat.io.output.table.CsvFormat;
import ppcat.io.output.table.JsonFormat;
import ppcat.io.output.table.LatexFormat;
import ppcat.io.output.table.LineFormat;
import ppcat.io.output.table.TableFormat;
import ppcat.io.output.table.VerticalFormat;

/** The output formats, by the names that --format and .mode take. */
public enum Format {
  TABLE,
  VERTICAL,
  CSV,
  TSV,
  JSON,
  JSONL,
  MARKDOWN,
  LATEX,
  GAP,
  GP,
  SAGE,
  MAGMA;

  /** The format that a file's name suggests, not counting a last .gz. */
  public static Optional<Format> ofFile(String name) {
    String bare = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return Optional.ofNullable(
        switch (bare.contains(".") ? bare.substring(bare.lastIndexOf('.') + 1) : "") {
          case "csv" -> CSV;
          case "tsv" -> TSV;
          case "json" -> JSON;
          case "jsonl", "ndjson" -> JSONL;
          case "md", "markdown" -> MARKDOWN;
          case "tex" -> LATEX;
          case "g", "gap" -> GAP;
          case "gp" -> GP;
          case "sage", "py" -> SAGE;
          case "m", "mag", "magma" -> MAGMA;
          default -> null;
        });
  }

  /** Whether it is a program for another system, which takes {@link ElementCell} values. */
  public boolean isScript() {
    return compareTo(GAP) >= 0;
  }

  /** Whether it is for people, so that sentences may follow it in the same stream. */
  public boolean isForReading() {
    return this == TABLE || this == VERTICAL;
  }

  /** Whether it is for programs, rather than for a screen or a page. */
  public boolean isForData() {
    return !isForReading() && this != MARKDOWN && this != LATEX;
  }

  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    RowFormat format =
        switch (this) {
          case TABLE -> new TableFormat();
          case VERTICAL -> new VerticalFormat();
          case CSV -> new CsvFormat();
          case TSV -> LineFormat.TSV;
          case JSON -> new JsonFormat(true);
          case JSONL -> new JsonFormat(false);
          case MARKDOWN -> LineFormat.MARKDOWN;
          case LATEX -> new LatexFormat(false);
          case GAP -> new Script(ScriptLanguage.GAP);
          case GP -> new Script(ScriptLanguage.GP);
          case SAGE -> new Script(ScriptLanguage.SAGE);
          case MAGMA -> new Script(ScriptLanguage.MAGMA);
        };
    format.write(rows, style, out);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
