package ppcat.io.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over the rows below a header, as text. Every fault is thrown as a Failure. */
interface Records extends AutoCloseable {
  /** The next row, with a cell for each column of the header; or null after the last. */
  @Nullable List<String> next();

  /** Where a cell of the last row stands, such as "line 3, column 2". */
  String place(int cell);

  @Override
  void close();
}
