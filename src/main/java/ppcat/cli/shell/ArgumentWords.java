package ppcat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * Cuts the arguments of a dot command into words. Either kind of quote groups, and a backslash is
 * an ordinary character. A comment and a semicolon at the end are dropped.
 */
final class ArgumentWords {
  private static final Pattern END =
      Pattern.compile(
          "(?s)[;\\s\\h]*|[;\\s\\h]*(?<=[;\\s\\h]|^)(?:/\\*.*\\*/[;\\s\\h]*|#(?:\\h.*)?)");
  private static final Pattern LINE_COMMENT = Pattern.compile("(?s)[;\\s\\h]*(?:--|//)(?:\\h.*)?");

  /**
   * In a formula a -- b is a sum, so there a comment must have a word in it: three letters that are
   * no keyword, no function's name and no LaTeX.
   */
  private static final Pattern FORMULA_COMMENT =
      Pattern.compile(
          "(?s)[;\\s\\h]+--(?:\\h*|\\h.*?(?<![\\\\\\w])"
              + "(?!(?:and|not|mod|then|else|true|false|even|odd|square)\\b)\\p{L}{3,}+(?![(_^]).*)");

  private static final Pattern OPTION = Pattern.compile("[\\s\\h]+(--[a-z][-a-z]*)");

  private static final Pattern AFTER_OPERATOR = Pattern.compile("(?s).*[-−+*/^·]\\h*");

  /** A minus sign with no space after it starts the condition, as in -a = b. */
  private static final Pattern BEFORE_OPERATOR = Pattern.compile("\\h+(?:[+*/^·]|[-−]\\h)");

  /** The options whose values are written in the language, and so often have spaces. */
  private static final Set<String> WITH_FORMULAS =
      Set.of("--given", "--let", "--for", "--property");

  private static final Pattern GOES_ON = Pattern.compile("(?s)[\\s\\h]+[^\\s\\h'\"](?<!-(?=-)).*");

  private final String text;
  private final @Nullable CommandSpec command;
  private final Operand operand;
  private final Consumer<String> doubts;
  private final List<String> words = new ArrayList<>();

  private int positionals;
  private int at;

  private ArgumentWords(
      String text, @Nullable CommandSpec command, Operand operand, Consumer<String> doubts) {
    this.doubts = doubts;
    this.text = text;
    this.command = command;
    this.operand = operand;
  }

  /** The words of a command that has no options. */
  static List<String> split(String text) {
    return new ArgumentWords(text, null, Operand.WORDS, doubt -> {}).read();
  }

  /**
   * Where the operand is text, it is one word, left as typed. The consumer hears of each option
   * whose value may have been cut at a space.
   */
  static List<String> arguments(
      String text, CommandSpec command, Operand operand, Consumer<String> doubts) {
    return new ArgumentWords(text, command, operand, doubts).read();
  }

  private List<String> read() {
    while (!endsHere() && skipSpaces()) {
      if (text.startsWith("--", at)) {
        option();
      } else {
        words.add(operand.isText() && !isQuote(text.charAt(at)) ? freeText() : next());
        positionals++;
      }
    }
    return words;
  }

  private void option() {
    String word = next();
    words.add(word);
    OptionSpec option = command == null ? null : command.findOption(word);
    if (option != null && option.arity().min() > 0 && skipSpaces()) {
      int start = at;
      boolean bare = !isQuote(text.charAt(at));
      boolean formula = bare && WITH_FORMULAS.contains(word);
      if (bare && word.equals("--poly")) {
        words.add(polynomial());
      } else if (formula && operand == Operand.FORMULA && positionals > 0) {
        words.add(freeText());
      } else {
        words.add(next());
        if (formula && isRest(GOES_ON)) {
          doubts.accept(
              "the value of %s was read as %s; one with spaces needs quotes, as in %1$s '%2$s ...'"
                  .formatted(word, Texts.excerpt(text.substring(start, at))));
        }
      }
    }
  }

  /**
   * The value of --poly. If a condition is still to come, the polynomial ends at the first space
   * that is neither inside brackets nor beside an operator.
   */
  private String polynomial() {
    int start = at;
    String all = freeText();
    if (!operand.isText() || positionals > 0) {
      return all;
    }
    int depth = 0;
    for (int i = 0; i < all.length(); i++) {
      char c = all.charAt(i);
      depth += Texts.nesting(c);
      if (depth <= 0
          && Texts.isSpace(c)
          && !AFTER_OPERATOR.matcher(all.substring(0, i)).matches()
          && !BEFORE_OPERATOR.matcher(all.substring(i)).lookingAt()) {
        at = start + i;
        break;
      }
    }
    return text.substring(start, at);
  }

  /** While an operand may still come, -- ends the options, as it does on the command line. */
  private boolean endsHere() {
    if (isRest(END)) {
      return true;
    } else if (command == null) {
      return isRest(LINE_COMMENT) || text.substring(at).matches("(?s)[;\\s\\h]*--.*");
    }
    long room = command.positionalParameters().stream().mapToLong(each -> each.arity().max()).sum();
    return positionals >= (operand.isText() ? 1 : room) && isRest(LINE_COMMENT);
  }

  /** SQL has its own comments. A formula ends at a comment, or where options follow it. */
  private String freeText() {
    int start = at;
    if (operand == Operand.SQL) {
      at = text.length();
      return text.substring(start);
    }
    do {
      at++;
    } while (at < text.length()
        && !(mayEndAt(at) && (isRest(END) || isRest(FORMULA_COMMENT) || atOption())));
    return text.substring(start, at);
  }

  private boolean atOption() {
    Matcher option = OPTION.matcher(text).region(at, text.length());
    return command != null && option.lookingAt() && command.findOption(option.group(1)) != null;
  }

  private boolean mayEndAt(int position) {
    return Texts.isSpace(text.charAt(position)) || text.charAt(position) == ';';
  }

  private boolean isRest(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).matches();
  }

  private boolean skipSpaces() {
    while (at < text.length() && Texts.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private String next() {
    StringBuilder word = new StringBuilder();
    for (; at < text.length() && !Texts.isSpace(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (isQuote(c)) {
        int close = text.indexOf(c, at + 1);
        if (close < 0) {
          throw Failure.badInput("this quote is never closed\n" + Texts.caret(text, at));
        }
        word.append(text, at + 1, close);
        at = close;
      } else if (c == ';' && (isRest(END) || isRest(LINE_COMMENT))) {
        at = text.length();
        break;
      } else {
        word.append(c);
      }
    }
    // No other shell stands in between to expand this.
    boolean home = word.indexOf("~/") == 0;
    return home ? Shell.home() + word.substring(1) : word.toString();
  }

  static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }
}
