package ppcat.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import ppcat.support.Failure;
import ppcat.support.Texts;

/**
 * Cuts the arguments of a dot command into words. Either kind of quote groups, and a backslash is
 * an ordinary character.
 */
final class ArgumentWords {
  /** Commands whose last argument is SQL or a condition, which may be typed without quotes. */
  private static final Set<String> ENDING_IN_TEXT = Set.of("query", "plot", "check");

  private final String text;
  private int at;

  private ArgumentWords(String text) {
    this.text = text;
  }

  static List<String> split(String text) {
    ArgumentWords words = new ArgumentWords(text);
    List<String> all = new ArrayList<>();
    while (words.skipSpaces()) {
      all.add(words.next());
    }
    return all;
  }

  /** For a command that ends in text, all that follows its options is one word, left as typed. */
  static List<String> arguments(String text, CommandSpec command) {
    if (!ENDING_IN_TEXT.contains(command.name())) {
      return split(text);
    }
    ArgumentWords words = new ArgumentWords(text);
    List<String> all = new ArrayList<>();
    while (words.skipSpaces()
        && (text.startsWith("--", words.at) || isQuote(text.charAt(words.at)))) {
      String word = words.next();
      all.add(word);
      OptionSpec option = word.startsWith("--") ? command.findOption(word) : null;
      if (option != null && option.arity().min() > 0 && words.skipSpaces()) {
        all.add(words.next());
      }
    }
    if (words.at < text.length()) {
      all.add(text.substring(words.at));
    }
    return all;
  }

  private boolean skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private String next() {
    StringBuilder word = new StringBuilder();
    for (; at < text.length() && !Character.isWhitespace(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (isQuote(c)) {
        int close = text.indexOf(c, at + 1);
        if (close < 0) {
          throw Failure.badInput("this quote is never closed\n" + Texts.caret(text, at));
        }
        word.append(text, at + 1, close);
        at = close;
      } else {
        word.append(c);
      }
    }
    // No other shell stands in between to expand this.
    boolean home = word.indexOf("~/") == 0;
    return home ? Shell.home() + word.substring(1) : word.toString();
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }
}
