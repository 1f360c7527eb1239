package ppcat.output;

import java.io.IOException;
import java.io.Writer;

/** Writes rows in one format, in constant memory. */
interface RowFormat {
  void write(RowSource rows, Style style, Writer out) throws IOException;
}
