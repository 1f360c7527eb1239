package ppcat.language;

import java.util.Optional;
import java.util.regex.Pattern;
import ppcat.base.Failure;
import ppcat.language.parse.Scope;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

/** Typesets a formula that is kept as text in the language. */
public final class Typesetting {
  /** A polynomial over one field, as a list of search writes it. */
  private static final Pattern OF_ONE_FIELD =
      Pattern.compile("(?:0x[0-9a-f]+|[-Xg0-9^*+(), ]|(?:D|Tr|N)_\\{[0-9/]+})++");

  private Typesetting() {}

  /** For LaTeX's mathematics mode. Empty if the text is neither a polynomial nor a condition. */
  public static Optional<String> latex(String text) {
    if (OF_ONE_FIELD.matcher(text).matches()) {
      // These come by the million, so they are not parsed.
      return Optional.of(
          text.replace('*', ' ')
              .replaceAll("\\^(\\d+)", "^{$1}")
              .replaceAll("Tr|N|0x\\w+", "\\\\mathrm{$0}"));
    }
    try {
      return Optional.of(NodeText.of(Scope.asWritten(text), TextStyle.LATEX));
    } catch (ExpressionException | Failure unreadable) {
      return Optional.empty();
    }
  }
}
