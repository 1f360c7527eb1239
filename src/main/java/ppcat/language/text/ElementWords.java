package ppcat.language.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.base.Latex;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;

/** The words that only other systems' elements have. The lexer asks here before its own rules. */
public final class ElementWords {
  /** Magma's F.1 or $.1, LaTeX's \alpha, or a letter of any script and what follows it. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?:[A-Za-z]\\w*|\\$)\\.1(?!\\d)|\\\\(?:"
              + String.join("|", Latex.GREEK)
              + ")(?![A-Za-z])"
              + "|\\p{L}[\\p{L}0-9_₀-₉]*");

  /** What the lexer reads itself: a product of known letters, as in g^qg, and a function. */
  private static final Pattern OWN = Pattern.compile("[gwpnq]+|Z");

  private static final Pattern HEXADECIMAL = Pattern.compile("0[xX][0-9a-fA-F]+");

  private ElementWords() {}

  public static boolean isHexadecimal(String text) {
    return HEXADECIMAL.matcher(text).matches();
  }

  /** Whether the whole text would be read as one name that can stand for the generator. */
  public static boolean canNameAGenerator(String text) {
    return text.equals("g") || text.equals("w") || (NAME.matcher(text).matches() && isFree(text));
  }

  /** The word that starts at this position, or null if it is not one of these. */
  static @Nullable Token at(CharSequence text, int position, Dialect dialect, Token before) {
    char first = text.charAt(position);
    boolean element = dialect == Dialect.ELEMENT;
    String code = first == '0' ? lookingAt(HEXADECIMAL, text, position) : null;
    if (code != null && element) {
      throw new ExpressionException(
          "a hexadecimal number is an element's code, and must stand alone",
          text.toString(),
          position);
    } else if (code != null && dialect.hasNames()) {
      return new Token(Kind.CODE, code.substring(2), position, code);
    }
    if (dialect == Dialect.EXPONENT || (first < 'A' && first != '$')) {
      return null;
    }
    String name = lookingAt(NAME, text, position);
    if (name == null) {
      return null;
    }
    if (Builtin.spelled(name) == Builtin.MOD && !endsAnOperand(before)) {
      return new Token(Kind.FUNCTION, name, position);
    }
    // In "7 mod3" the name is a keyword and a number.
    boolean free = isFree(name) && !isKeyword(name.replaceFirst("[0-9].*", ""));
    return element && free ? new Token(Kind.GENERATOR, name, position) : null;
  }

  private static boolean isFree(String name) {
    return !OWN.matcher(name).matches() && !isKeyword(name);
  }

  private static boolean isKeyword(String name) {
    return Lexer.KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
  }

  /** After an operand, "Mod" is the operator of 7 Mod (3). */
  private static boolean endsAnOperand(Token last) {
    return last.closes() || (last.kind() != Kind.SYMBOL && last.kind() != Kind.END);
  }

  private static @Nullable String lookingAt(Pattern pattern, CharSequence text, int position) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher.group() : null;
  }
}
