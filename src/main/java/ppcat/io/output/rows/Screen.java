package ppcat.io.output.rows;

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
}
