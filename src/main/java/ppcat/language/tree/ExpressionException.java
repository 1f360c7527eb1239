package ppcat.language.tree;

import ppcat.base.Texts;

/** A fault in a user's expression. The message shows the text with a caret at the place. */
public final class ExpressionException extends IllegalArgumentException {
  private final String reason;

  public ExpressionException(String reason, String text, int position) {
    super(reason + "\n" + Texts.caret(text, position));
    this.reason = reason;
  }

  /** The cause alone, on one line. */
  public String reason() {
    return reason;
  }
}
