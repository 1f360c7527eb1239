package ppcat.io.output.rows;

import java.io.IOException;
import java.io.Writer;

/** Writes rows in one format, in constant memory. */
public interface RowFormat {
  void write(RowSource rows, OutputStyle style, Writer out) throws IOException;
}
