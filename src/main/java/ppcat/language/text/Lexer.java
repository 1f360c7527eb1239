package ppcat.language.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.base.Texts;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;

/**
 * Cuts an expression into tokens, and absorbs the spellings of LaTeX, Unicode and other systems.
 * {@link WordLexer} reads whatever starts with a letter.
 */
public final class Lexer {
  static final Set<String> KEYWORDS =
      Set.of("and", "or", "not", "if", "then", "else", "true", "false", "mod");

  private static final Pattern SPACE = Pattern.compile(" +");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final Pattern SYMBOL =
      Pattern.compile(
          "\\*\\*|[=!<>]=|<>|&&|\\|\\||//|\\.{2,3}|\\.is_square *\\("
              + " *\\)|[-+*/%^=<>!(){}\\[\\],;:|_]");

  /** After a value, "+-" is how programs print a negative term. Anywhere else it is ±. */
  private static final Pattern BOTH_SIGNS = Pattern.compile("\\+ */? *[-−]|[-−] */? *\\+");

  private static final Pattern SLASHED_SIGNS = Pattern.compile("\\+/[-−]|[-−]/\\+");
  private static final Pattern OTHER = Pattern.compile("\\\\[A-Za-z]+|\\\\[{}]|(?s).");
  private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁾ⁱⁿᵃᵇᶜᵈᵉʰʲᵏˡᵐᵖᵠʳˢᵗᵘᵛ\\x{107A5}]+");
  private static final Pattern LOWERED = Pattern.compile("[₀-₎ₖₘₙₚ]+");
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("⁻[⁰¹²³⁴-⁹]+");
  private static final Pattern SCRIPT_PART = Pattern.compile("[0-9]+|.");

  private final LexerText input;
  private final Dialect dialect;
  private final WordLexer words;

  private Lexer(String text, int from, Lexicon lexicon) {
    dialect = lexicon.dialect();
    input = new LexerText(text, Markup.remove(text, dialect), from);
    words = new WordLexer(input, lexicon);
  }

  /** The tokens from a position on. */
  public static List<Token> tokens(String text, int from, Lexicon lexicon) {
    if (text.length() > Texts.LONGEST_INPUT) {
      throw new ExpressionException("this is longer than the limit of 1 MB", text, 0);
    }
    Lexer lexer = new Lexer(text, from, lexicon);
    while (!lexer.input.isAtEnd()) {
      lexer.readToken();
    }
    lexer.input.add(Kind.END, "", "");
    return withGapsIndeterminate(lexer.input.tokens(), lexicon);
  }

  /** GAP prints a polynomial in x_1. */
  private static List<Token> withGapsIndeterminate(List<Token> tokens, Lexicon lexicon) {
    boolean hasX = tokens.stream().anyMatch(token -> token.isName("X") || token.isName("x"));
    if (lexicon.dialect() == Dialect.POLYNOMIAL && !hasX && !lexicon.isDeclared("x_1")) {
      tokens.replaceAll(
          token -> token.isName("x_1") ? new Token(Kind.VARIABLE, "x", token.position()) : token);
    }
    return tokens;
  }

  private void readToken() {
    if (words.readProperty()
        || words.readIntegerFunction()
        || words.readEndOfOrdinal()
        || input.takeElementWord(dialect)) {
      return;
    }
    if (input.at(SPACE)) {
      input.skip();
    } else if (input.at(NUMBER)) {
      input.take(Kind.NUMBER, input.matched());
    } else if (dialect.hasNames()
        && input.at(input.previous().endsValue() ? SLASHED_SIGNS : BOTH_SIGNS)) {
      input.takeSymbol("±");
    } else if (input.at(SYMBOL)) {
      String symbol = input.matched();
      input.takeSymbol(symbol.startsWith(".is") ? ".is_square" : symbol);
    } else if (input.at(RAISED)) {
      readScript("^");
    } else if (input.at(LOWERED)) {
      readScript("_");
    } else if (!words.read()) {
      readOther();
    }
  }

  private void readOther() {
    input.at(OTHER);
    String spelling = input.matched();
    Builtin function = dialect.function(spelling);
    if (Spellings.symbol(spelling) != null) {
      input.takeSymbol(spelling);
    } else if (dialect.hasNames() && spelling.matches("\\\\sum|\\\\prod|[∑∏]")) {
      input.take(Kind.BINDER, spelling.matches("\\\\sum|∑") ? "sum" : "prod");
    } else if (function != null) {
      input.add(Kind.FUNCTION, function.toString());
      if (function == Builtin.FLOOR || function == Builtin.CEIL) {
        input.add(Kind.SYMBOL, "(");
      }
      input.skip();
    } else if (spelling.length() > 1 && spelling.startsWith("\\")) {
      throw input.error("unknown LaTeX command " + Texts.excerpt(spelling));
    } else {
      int c = spelling.codePointAt(0);
      boolean unseen = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      String character = unseen ? "U+%04X".formatted(c) : "'" + spelling + "'";
      throw input.error("unexpected character " + character + "; " + dialect.hint());
    }
  }

  /** x²ⁿ⁻¹ is x^(2n-1). Few fonts have a raised q, so people write ᵠ for it. */
  private void readScript(String sign) {
    String raw = input.matched().replace("ᵠ", "q").replace(Character.toString(0x107A5), "q");
    input.add(Kind.SYMBOL, sign);
    if (NEGATIVE_NUMBER.matcher(raw).matches()) {
      // x⁻¹ binds exactly as x^-1 does.
      input.add(Kind.SYMBOL, "-");
      raw = raw.substring(1);
    }
    input.add(Kind.SYMBOL, "(");
    Matcher part = SCRIPT_PART.matcher(Normalizer.normalize(raw, Normalizer.Form.NFKC));
    while (part.find()) {
      char first = part.group().charAt(0);
      Kind kind =
          Character.isDigit(first)
              ? Kind.NUMBER
              : Character.isLetter(first) ? Kind.VARIABLE : Kind.SYMBOL;
      input.add(kind, first == '−' ? "-" : part.group());
    }
    input.take(Kind.SYMBOL, ")");
  }
}
