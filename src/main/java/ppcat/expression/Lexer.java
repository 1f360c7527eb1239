package ppcat.expression;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.expression.Token.Kind;
import ppcat.support.Texts;

/**
 * Cuts an expression into tokens, and absorbs the spellings of LaTeX, Unicode and other systems.
 */
final class Lexer {
  private static final Pattern ANYTHING = Pattern.compile("(?s).*");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]+");
  private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z]+");
  private static final Pattern SYMBOL =
      Pattern.compile("\\*\\*|[=!<>]=|<>|&&|\\|\\||[-+*/%^=<>!(){}\\[\\],−–·⋅×≠≤≥∧∨¬]");
  private static final Pattern SUPERSCRIPT = Pattern.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");

  /** Spaces, and LaTeX that changes only the look. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "[\\s\\h\\u200b\\ufeff~]+|\\$(?!\\.1)|&(?!&)|\\\\[,;:! ()\\[\\]]"
              + "|\\\\(left|right|[bB]igg?[lr]?|q?quad|displaystyle|rm)(?![A-Za-z])");

  private static final Pattern UPRIGHT =
      Pattern.compile("\\\\(?:text|mathrm|operatorname)\\{\\s*(?:\\\\rm\\s+)?([A-Za-z_]+)\\s*}");

  static final Set<String> KEYWORDS =
      Set.of("and", "or", "not", "if", "then", "else", "true", "false", "mod");

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("**", "^"),
          entry("==", "="),
          entry("<>", "!="),
          entry("&&", "and"),
          entry("||", "or"),
          entry("!", "not"),
          entry("−", "-"),
          entry("–", "-"),
          entry("·", "*"),
          entry("⋅", "*"),
          entry("×", "*"),
          entry("≠", "!="),
          entry("≤", "<="),
          entry("≥", ">="),
          entry("∧", "and"),
          entry("∨", "or"),
          entry("¬", "not"),
          entry("mod", "%"),
          entry("\\cdot", "*"),
          entry("\\times", "*"),
          entry("\\ne", "!="),
          entry("\\neq", "!="),
          entry("\\le", "<="),
          entry("\\leq", "<="),
          entry("\\ge", ">="),
          entry("\\geq", ">="),
          entry("\\land", "and"),
          entry("\\wedge", "and"),
          entry("\\lor", "or"),
          entry("\\vee", "or"),
          entry("\\neg", "not"),
          entry("\\lnot", "not"),
          entry("\\bmod", "%"),
          entry("\\frac", "\\frac"),
          entry("\\dfrac", "\\frac"),
          entry("\\tfrac", "\\frac"),
          entry("\\bar", "\\bar"),
          entry("\\overline", "\\bar"));

  private final String text;
  private final Dialect dialect;
  private final List<Token> tokens = new ArrayList<>();
  private final Matcher matcher;
  private int position;

  private Lexer(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
    matcher = NUMBER.matcher(text);
  }

  static List<Token> tokens(String text, Dialect dialect) {
    if (text.length() > Texts.LONGEST_INPUT) {
      throw new ExpressionException("this is longer than the limit of 1 MB", text, 0);
    }
    Lexer lexer = new Lexer(text, dialect);
    while (lexer.position < text.length()) {
      lexer.readToken();
      lexer.position = lexer.matcher.end();
    }
    lexer.tokens.add(new Token(Kind.END, "", text.length()));
    return lexer.tokens;
  }

  private void readToken() {
    Token foreign = ElementWords.at(text, position, dialect, tokens);
    if (foreign != null) {
      tokens.add(foreign);
      matcher.usePattern(ANYTHING).region(position, position + foreign.typed().length()).matches();
    } else if (at(NUMBER)) {
      add(Kind.NUMBER, matcher.group());
    } else if (at(SYMBOL)) {
      addSymbol(matcher.group());

    } else if (at(WORD)) {
      addWord(matcher.group());
    } else if (at(UPRIGHT)) {
      addWord(matcher.group(1));
    } else if (at(SUPERSCRIPT)) {
      addSuperscript(matcher.group());
    } else if (!at(DECORATION)) {
      addCommand();
    }
  }

  private void addCommand() {
    if (!at(COMMAND)) {
      int c = text.codePointAt(position);
      boolean unseen = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      String character = unseen ? "U+%04X".formatted(c) : "'" + Character.toString(c) + "'";
      throw error("unexpected character " + character + "; " + dialect.hint());
    }
    if (!SPELLINGS.containsKey(matcher.group())) {
      throw error("unknown LaTeX command " + Texts.excerpt(matcher.group()));
    }
    addSymbol(matcher.group());
  }

  private void addWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (KEYWORDS.contains(lower)) {
      addSymbol(lower);
    } else if (dialect.functions().contains(word)) {
      add(Kind.FUNCTION, word);
    } else if (dialect.functions().contains(lower)) {
      add(Kind.FUNCTION, lower);
    } else if (word.chars().allMatch(dialect::isVariable)) {
      // As in a paper, "ab" is a product, and so is the "qb" of a^qb^q.
      for (int i = 0; i < word.length(); i++) {
        tokens.add(new Token(Kind.VARIABLE, word.substring(i, i + 1), position + i));
      }
    } else {
      throw unknown(word);
    }
  }

  private ExpressionException unknown(String word) {
    String name = Texts.excerpt(word);
    if (dialect != Dialect.CONDITION || !text.substring(matcher.end()).strip().startsWith("(")) {
      return error("unknown name '" + name + "'; " + dialect.hint());
    }
    String suggestion = Texts.suggestion(word, dialect.functions());
    String all = "; the functions are " + String.join(", ", dialect.functions());
    return error("unknown function '" + name + "'" + (suggestion.isEmpty() ? all : suggestion));
  }

  private void addSuperscript(String superscript) {
    addSymbol("^");
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < superscript.length(); i++) {
      int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(superscript.charAt(i));
      if (digit < 0) {
        addSymbol("-");
      } else {
        digits.append(digit);
      }
    }
    add(Kind.NUMBER, digits.toString());
  }

  private boolean at(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
  }

  private void addSymbol(String spelling) {
    add(Kind.SYMBOL, SPELLINGS.getOrDefault(spelling, spelling));
  }

  private void add(Kind kind, String word) {
    tokens.add(new Token(kind, word, position, matcher.group()));
  }

  private ExpressionException error(String reason) {
    return new ExpressionException(reason, text, position);
  }
}
