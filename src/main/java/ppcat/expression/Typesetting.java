package ppcat.expression;

import java.util.Optional;
import ppcat.expression.parse.Scope;
import ppcat.expression.tree.ExpressionException;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.TextStyle;
import ppcat.support.Failure;

/** Typesets a formula that is kept as text in the language. */
public final class Typesetting {
  private Typesetting() {}

  /** For LaTeX's mathematics mode. Empty if the text is neither a polynomial nor a condition. */
  public static Optional<String> latex(String text) {
    try {
      return Optional.of(NodeText.of(Scope.asWritten(text), TextStyle.LATEX));
    } catch (ExpressionException | Failure unreadable) {
      return Optional.empty();
    }
  }
}
