package ppcat.language.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import ppcat.base.Resources;

/** The words for properties of f, with their meanings in the language, from data/properties.txt. */
public final class PropertyWords {
  /**
   * One line of the file.
   *
   * @param p the only characteristic for which it holds, or 0 for any other
   */
  public record Meaning(String word, int p, String text) {}

  private static final String ANY_NUMBER = "k-";

  private static final List<Meaning> ALL =
      Pattern.compile("(?m)^  ([\\w-]+)(?:, for p = (\\d+))? += (.+)$")
          .matcher(Resources.text("data/properties.txt"))
          .results()
          .map(
              line ->
                  new Meaning(
                      line.group(1),
                      line.group(2) == null ? 0 : Integer.parseInt(line.group(2)),
                      line.group(3)))
          .toList();

  /** A word, where a condition may end after it. Anywhere else its letters may be a product. */
  static final Pattern ALONE =
      Pattern.compile(
          "(?i)(?:"
              + String.join("|", names()).replace(ANY_NUMBER, "[0-9]{1,18}-")
              + ")(?= *(?:$|[,;)∧∨]|&&|\\|\\||\\\\(?:land|lor|wedge|vee)\\b)|"
              + " +(?:and|or|then|else)\\b)");

  private PropertyWords() {}

  public static List<String> names() {
    return ALL.stream().map(Meaning::word).distinct().toList();
  }

  /** Whether the whole text is one word. */
  public static boolean isAWord(String text) {
    return ALONE.matcher(text.strip()).matches();
  }

  /** The meanings of a word as it was typed, with the usual one first. */
  public static List<Meaning> meanings(String typed) {
    String word = typed.toLowerCase(Locale.ROOT);
    String number = word.replaceFirst("\\D.*", "");
    String name = word.replaceFirst("^\\d+-", ANY_NUMBER);
    return ALL.stream()
        .filter(each -> each.word.equals(name))
        .map(
            each ->
                number.isEmpty()
                    ? each
                    : new Meaning(word, each.p, each.text.replaceAll("\\bk\\b", number)))
        .toList();
  }
}
