package ppcat.io.output.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/**
 * RFC 4180 with \n line ends. NULL is an empty cell, and empty text a pair of quotes. In a single
 * column NULL is a pair of quotes too, since readers skip a blank line.
 */
public final class CsvFormat implements RowFormat {
  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QuoteStrategies.EMPTY)
            .build(out);
    @Nullable String[] cells = new String[rows.names().size()];
    String nullCell = cells.length == 1 ? "" : null;
    try {
      for (@Nullable Object[] row = rows.names().toArray(); row != null; row = rows.next()) {
        for (int i = 0; i < cells.length; i++) {
          Object value = row[i];
          cells[i] = value == null ? nullCell : Cells.forSpreadsheet(value, style);
        }
        csv.writeRecord(cells);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      // After an error too, so that the output ends with a whole row.
      csv.flush();
    }
  }
}
