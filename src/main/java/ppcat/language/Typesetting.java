package ppcat.language;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;
import ppcat.language.tree.TextStyle;

/** Typesets a formula that is kept as text in the language. */
public final class Typesetting {
  private static final Pattern HEXADECIMAL = Pattern.compile("0x\\p{XDigit}+");
  private static final Pattern WORD = Pattern.compile("\\w[\\w+-]*");

  /** Sums and products of powers of g, X and numbers, as in each row of a list. */
  private static final Pattern SIMPLE =
      Pattern.compile(
          "%1$s(?:(?:\\*| \\+ )%1$s)*+"
              .formatted("\\(*+(?:[gX]|\\d++)(?:\\^\\d++)?(?:\\)(?:\\^\\d++)?)*+"));

  private static final Pattern LONG_EXPONENT = Pattern.compile("\\^(\\d\\d+)");
  private static final Pattern TIMES_A_NUMBER = Pattern.compile("\\*(?=\\d)");
  private static final Pattern MULTIPLE_OF_X = Pattern.compile("(?<![\\d^{])(\\d++)\\*X");

  private Typesetting() {}

  /** For LaTeX's mathematics mode. Empty if the text is neither a value nor a condition. */
  public static Optional<String> latex(String text) {
    if (SIMPLE.matcher(text).matches()) {
      // Parsing would take most of the time of a long list.
      String latex = LONG_EXPONENT.matcher(text).replaceAll("^{$1}");
      latex = TIMES_A_NUMBER.matcher(latex).replaceAll(" \\\\cdot ");
      return Optional.of(MULTIPLE_OF_X.matcher(latex).replaceAll("$1X").replace('*', ' '));
    }
    return tree(text).map(tree -> NodeText.of(tree, TextStyle.LATEX));
  }

  /**
   * Whether ppcat could have written the text as a polynomial, a condition or a constant. SQL can
   * put any text into a column of formulas, and the parser would take a word for a product of
   * letters, or a date for a difference.
   */
  public static boolean isOwnFormula(String text) {
    return tree(text)
        .filter(tree -> text.contains("X") || tree.sort() == Sort.BOOLEAN || tree.uses() == 0)
        .map(tree -> NodeText.of(tree, TextStyle.PLAIN))
        .filter(own -> WORD.matcher(text).results().allMatch(word -> own.contains(word.group())))
        .isPresent();
  }

  private static Optional<Node> tree(String text) {
    try {
      return Optional.of(
          Rewriter.replace(Scope.asWritten(text), Node.Call.class, Typesetting::asTyped));
    } catch (ExpressionException | Failure unreadable) {
      return Optional.empty();
    }
  }

  /** A code that was typed as 0x1b is named so, since it would be written as code(27). */
  private static @Nullable Node asTyped(Node.Call call) {
    Place at = call.place();
    Matcher code = HEXADECIMAL.matcher(at.text().substring(at.position()));
    return call.function() == Builtin.CODE && code.lookingAt()
        ? Nodes.named(code.group(), List.of(), call, at)
        : null;
  }
}
