package ppcat.io.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of what a system printed, without colours, and joined where the system broke them. */
final class ScreenLines implements AutoCloseable {
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;?]*[A-Za-z]");

  private final TextFile file;
  private final BufferedReader reader;

  /** The offsets in the current line at which a further line of the file begins. */
  private final List<Integer> breaks = new ArrayList<>();

  private @Nullable String ahead;
  private long first;
  private long read;

  ScreenLines(TextFile file, long linesAbove) {
    this.file = file;
    read = linesAbove;
    reader = file.readerAfter(linesAbove);
  }

  /** GAP breaks a line with a backslash, and Magma before or after a plus. */
  @Nullable String next() {
    String part = take();
    if (part == null) {
      return null;
    }
    first = read;
    breaks.clear();
    StringBuilder line = new StringBuilder(part);
    while (isBroken(part) || (peek() != null && isOneSum(part, Objects.requireNonNull(ahead)))) {
      String rest = take();
      if (rest == null) {
        break;
      }
      line.setLength(line.length() - (isBroken(part) ? 1 : 0));
      line.append(isBroken(part) ? "" : " ");
      breaks.add(line.length());
      line.append(rest);
      part = rest;
    }
    return line.toString();
  }

  /** The line of the file on which the current line begins. */
  long number() {
    return first;
  }

  /** The place in the file of a character of the current line. */
  String place(int offset) {
    int passed = (int) breaks.stream().filter(start -> start <= offset).count();
    int column = offset - (passed == 0 ? 0 : breaks.get(passed - 1)) + 1;
    return "line " + (first + passed) + ", column " + column;
  }

  @Override
  public void close() {
    file.release(reader);
  }

  /** Two backslashes start a comment in PARI/GP. */
  private static boolean isBroken(String part) {
    return part.endsWith("\\") && !part.endsWith("\\\\");
  }

  /** Whether a sum runs on from one line to the next. */
  static boolean isOneSum(String line, String next) {
    return line.stripTrailing().endsWith(" +")
        || next.stripLeading().startsWith("+ ")
        || next.strip().equals("+");
  }

  private @Nullable String take() {
    String line = peek();
    ahead = null;
    read++;
    return line;
  }

  private @Nullable String peek() {
    try {
      String line = ahead == null ? reader.readLine() : null;
      if (line != null) {
        ahead = COLOUR.matcher(line).replaceAll("").replace('\u00a0', ' ').replace('\u001a', ' ');
      }
      return ahead;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
