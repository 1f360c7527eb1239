package ppcat.language.text;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Replaces what changes only the look of an expression by spaces. The text keeps its length, so a
 * position in it is a position in what the user typed.
 */
public final class Markup {
  private static final Pattern PLAIN = Pattern.compile("[ -#%'-\\[\\]-}]*");

  /** A command whose argument is to be read as if the command were not there, up to its brace. */
  private static final Pattern FONT =
      Pattern.compile(
          "\\\\(?:text(?:rm|it|up|normal|tt|bf|sf)?|mbox|math(?:rm|it|bb|bf|cal|sf|tt|scr|frak|op)"
              + "|Bbb|bm|boldsymbol|ensuremath|operatorname\\*?)\\s*\\{");

  /** A group that is there only to set the font of some words, or to hold a symbol's name. */
  private static final Pattern FONT_GROUP =
      Pattern.compile(
          "(?<![_^])\\{\\s*\\\\(?:rm|tt|it|bf|sf|cal|Bbb|mathbb)\\s+([A-Za-z]|Tr|tr|GF|[a-z"
              + " ]{2,40}?)[\\s~]*}"
              + "|(?<![_^\\\\])\\{\\s*(F|Tr|tr|GF)\\s*}(?=\\s*[_^(])|(?<=[(\\[])\\{\\s*([Xx])\\s*}(?=[)\\]])");

  private static final Pattern PRIMES =
      Pattern.compile("\\^(?:\\\\prime|\\{(?:\\s*(?:\\\\prime|')\\s*)+})");

  private static final Pattern DECORATION =
      Pattern.compile(
          "[\\s\\h\\u200b\\ufeff~]|\\$(?!\\.1)|(?<!&)&(?!&)|\\\\[,;:! ()\\[\\]\\\\]"
              + "|\\\\(left|right)\\.|\\\\(label|tag|hspace)\\*?\\{[^{}]*}"
              + "|\\\\(begin|end)\\{(align|aligned|split|equation|gather|gathered|multline|eqnarray)\\*?}"
              + "|\\\\(left|right|[bB]igg?[lr]?|q?quad|(display|text)style|rm|tt|it|bf|sf|cal|mathbb|mathrm|Bbb|cr|nonumber|notag|(no)?limits)"
              + "(?![A-Za-z])");

  /** The letters of Unicode's mathematical alphabets, as text copied from a PDF has them. */
  private static final Pattern MATH_LETTER = Pattern.compile("[\\x{1D400}-\\x{1D7CB}ℎ]");

  /** "f(X) =" or "x ↦" before a polynomial, and "∈ F[X]" after it. */
  private static final Pattern FRAME =
      Pattern.compile(
          "^\\s*(?:\\\\[A-Za-z]+|\\p{L})"
              + "(?:_\\{(?:[^{}]|\\{[^{}]*}){0,80}}|_\\\\[A-Za-z]+|_[\\p{L}\\d]+|\\d*+|[₀-₉]+)"
              + "\\s*\\(\\s*[Xx]\\s*\\)\\s*:?="
              + "|^\\s*[Xx]\\s*(?:\\\\mapsto|↦|\\|?->)|^\\s*[A-WYZa-wyz]\\s*:?=|(?:\\\\in|∈|(?<="
              + " )in(?="
              + " +(?:F_|GF)))((?:(?!\\\\in\\b|∈)[^\\[\\]]){1,80})\\[\\s*[Xx]\\s*](?=[\\s.,;]*$)");

  private Markup() {}

  /** The F of the "∈ F[X]" that closes a polynomial. */
  public static Optional<String> closingField(String polynomial) {
    return FRAME
        .matcher(remove(polynomial, Dialect.DEFINITION))
        .results()
        .map(match -> match.group(1))
        .filter(Objects::nonNull)
        .map(String::strip)
        .findFirst();
  }

  public static String remove(String text, Dialect dialect) {
    String plain = text;
    if (!PLAIN.matcher(text).matches()) {
      plain = replace(MATH_LETTER, plain, Markup::plainLetter);
      plain = replace(PRIMES, plain, Markup::primes);
      plain = replace(FONT_GROUP, withoutFonts(plain), Markup::argument);
      plain = replace(DECORATION, plain, Markup::spaces);
    }
    if (dialect == Dialect.POLYNOMIAL) {
      plain = replace(FRAME, plain, Markup::spaces);
    }
    // An element such as "5." is not a sentence, and must not pass for the expression 5.
    return dialect.hasNames() ? withoutClosingStop(plain) : plain;
  }

  private static String withoutClosingStop(String text) {
    String kept = text.stripTrailing();
    boolean stop =
        kept.endsWith(",") || kept.endsWith(";") || (kept.endsWith(".") && !kept.endsWith(".."));
    return stop ? kept.substring(0, kept.length() - 1) + " " + text.substring(kept.length()) : text;
  }

  private static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(by.apply(match)));
  }

  private static String plainLetter(MatchResult match) {
    return " ".repeat(match.group().length() - 1)
        + Normalizer.normalize(match.group(), Normalizer.Form.NFKC);
  }

  /** After ^ or _ the braces stay, since there they also group. */
  private static String withoutFonts(String text) {
    char[] plain = text.toCharArray();
    Deque<Boolean> open = new ArrayDeque<>();
    Matcher font = FONT.matcher(text);
    for (int at = 0; at < plain.length; at++) {
      if (plain[at] == '\\' && font.region(at, plain.length).lookingAt()) {
        boolean groups = at > 0 && (plain[at - 1] == '^' || plain[at - 1] == '_');
        Arrays.fill(plain, at, font.end() - (groups ? 1 : 0), ' ');
        open.push(!groups);
        at = font.end() - 1;
      } else if (plain[at] == '{') {
        open.push(false);
      } else if (plain[at] == '}' && Boolean.TRUE.equals(open.poll())) {
        plain[at] = ' ';
      }
    }
    return new String(plain);
  }

  private static String primes(MatchResult match) {
    String primes = match.group().replace("\\prime", "'").replaceAll("[^']", "");
    return primes + " ".repeat(match.group().length() - primes.length());
  }

  private static String argument(MatchResult match) {
    int group = IntStream.rangeClosed(1, 3).filter(each -> match.group(each) != null).sum();
    return " ".repeat(match.start(group) - match.start())
        + match.group(group)
        + " ".repeat(match.end() - match.end(group));
  }

  private static String spaces(MatchResult match) {
    return " ".repeat(match.end() - match.start());
  }
}
