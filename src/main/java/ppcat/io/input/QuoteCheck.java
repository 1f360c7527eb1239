package ppcat.io.input;

import java.io.IOException;
import java.io.Reader;
import ppcat.base.Failure;

/**
 * Passes CSV through, and fails on a quoted cell that is never closed or has text after its end.
 * The CSV library would quietly take the following rows as part of that cell.
 */
final class QuoteCheck extends Reader {
  private enum State {
    CELL_START,
    PLAIN,
    QUOTED,
    AFTER_QUOTE,
    /** In the white space after a closing quote. */
    CLOSED
  }

  private final Reader in;
  private final String name;
  private final char separator;
  private State state = State.CELL_START;
  private long line;
  private long quoteLine;
  private char previous;

  QuoteCheck(Reader in, String name, char separator, long firstLine) {
    this.in = in;
    this.name = name;
    this.separator = separator;
    line = firstLine;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int i = 0; i < count; i++) {
      char c = buffer[offset + i];
      state = next(c);
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    if (count < 0 && state == State.QUOTED) {
      throw unclosed();
    }
    return count;
  }

  private State next(char c) {
    if (state == State.QUOTED) {
      return c == '"' ? State.AFTER_QUOTE : State.QUOTED;
    } else if (c == separator || c == '\n' || c == '\r') {
      return State.CELL_START;
    } else if (state == State.PLAIN) {
      return state;
    } else if (c <= ' ' || Character.isWhitespace(c)) {
      if (state != State.CELL_START) {
        return State.CLOSED;
      }
      // The library looks past white space for a quote, except between tabs.
      return separator == '\t' ? State.PLAIN : state;
    } else if (c == '"' && state != State.CLOSED) {
      quoteLine = state == State.CELL_START ? line : quoteLine;
      return State.QUOTED;
    } else if (state != State.CELL_START) {
      throw unclosed();
    }
    return State.PLAIN;
  }

  private Failure unclosed() {
    return Failure.badInput(
        "%s, line %s: a quoted cell does not end properly; write a quote inside a cell as \"\""
            .formatted(name, quoteLine));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
