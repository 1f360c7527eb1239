package ppcat.io.output.rows;

import java.util.StringJoiner;

/**
 * What the reader's terminal can show.
 *
 * @param width in columns, or 0 if the output is no terminal, and so must be whole
 * @param unicode whether it draws lines and blocks
 * @param colour whether it takes colours and bold
 */
public record Screen(int width, boolean unicode, boolean colour) {
  public static final Screen NONE = new Screen(0, false, false);

  public boolean isTerminal() {
    return width > 0;
  }

  public String bold(String text) {
    return colour ? "\u001b[1m" + text + "\u001b[0m" : text;
  }

  /** On a terminal, breaks long lines at spaces. An indented command stays whole, to be copied. */
  public String wrap(String text) {
    StringJoiner lines = new StringJoiner("\n");
    for (String line : text.split("\n", -1)) {
      String words = line.stripLeading();
      String indent = line.substring(0, line.length() - words.length());
      lines.add(line.matches(" +(ppcat |\\.[a-z]).*") ? line : wrap(indent, words));
    }
    return lines.toString();
  }

  /** A start, and words that go on below their own first one where a terminal ends. */
  public String wrap(String start, String words) {
    StringBuilder text = new StringBuilder(start);
    int column = start.length();
    for (String word : words.split(" ", -1)) {
      if (isTerminal() && column > start.length() && column + word.length() > width) {
        text.setCharAt(text.length() - 1, '\n');
        text.append(" ".repeat(start.length()));
        column = start.length();
      }
      text.append(word).append(' ');
      column += word.length() + 1;
    }
    return text.substring(0, text.length() - 1);
  }
}
