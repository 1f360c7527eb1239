package ppcat.expression;

import java.util.List;
import java.util.Optional;
import ppcat.expression.parse.Scope;
import ppcat.expression.text.Dialect;
import ppcat.expression.tree.ExpressionException;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.TextStyle;
import ppcat.support.Failure;

/** Typesets a formula that is kept as text in the language. */
public final class Typesetting {
  private Typesetting() {}

  /** For LaTeX's mathematics mode. Empty if the text is neither a polynomial nor a condition. */
  public static Optional<String> latex(String text) {
    for (Dialect dialect : List.of(Dialect.POLYNOMIAL, Dialect.CONDITION)) {
      try {
        return Optional.of(NodeText.of(Scope.asWritten(text, dialect), TextStyle.LATEX));
      } catch (ExpressionException | Failure unreadable) {
        // The next dialect may read it.
      }
    }
    return Optional.empty();
  }
}
