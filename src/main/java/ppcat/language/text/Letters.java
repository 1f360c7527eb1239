package ppcat.language.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Latex;

/**
 * The names of parameters: a Latin or Greek letter, with a subscript or primes. All spellings of
 * one have the same name, so \lambda_{1}, λ₁ and lambda1 are lambda_1.
 */
public final class Letters {
  private static final Set<String> RESERVED = Set.of("p", "n", "q", "g", "X", "x");

  /** A subscript, then primes. Digits with no _ before them are in a group of their own. */
  static final Pattern TAIL =
      Pattern.compile(
          "(?:(?<early>['′]{1,9})(?=\\s*_))?(?:\\s*_\\s*(?:\\{(?<braced>[A-Za-z0-9,"
              + " ]{1,20})}|(?<bare>[0-9]{1,9}|[A-Za-z]))"
              + "|(?<small>[₀-₉]{1,9})|(?<digits>[0-9]{1,9}))?(?<primes>['′]{0,9})");

  private static final Pattern HEAD = Pattern.compile("\\\\[A-Za-z]+|[A-Za-z]+|\\p{L}");

  private Letters() {}

  /** The name of a whole text that is one letter with its subscript, or null. */
  public static @Nullable String nameOf(String typed) {
    Matcher head = HEAD.matcher(typed);
    if (!head.lookingAt()) {
      return null;
    }
    String letter = head.group().matches("[A-Za-z]") ? head.group() : named(head.group());
    Matcher tail = TAIL.matcher(typed.substring(head.end()));
    if (letter == null || !tail.matches() || (tail.group("digits") != null && isReserved(letter))) {
      return null;
    }
    return withTail(letter, tail);
  }

  /** Whether it is one of the letters that always mean the same. */
  public static boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  /** The name of ℓ or of a Greek letter, as a character, a LaTeX command or a word; or null. */
  static @Nullable String named(String spelling) {
    if (spelling.equals("\\ell") || spelling.equals("ℓ")) {
      return "l";
    }
    String word = Normalizer.normalize(spelling, Normalizer.Form.NFKC);
    if (word.length() == 1) {
      int index = Character.toLowerCase(word.charAt(0)) - 'α';
      if (index < 0 || index >= Latex.GREEK.size()) {
        return null;
      }
      String name = Latex.GREEK.get(index);
      return Character.isLowerCase(word.charAt(0))
          ? name
          : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
    String name = word.startsWith("\\") ? word.substring(word.startsWith("\\var") ? 4 : 1) : word;
    return !name.isEmpty()
            && Latex.GREEK.contains(Character.toLowerCase(name.charAt(0)) + name.substring(1))
        ? name
        : null;
  }

  /** The letter with what {@link #TAIL} has just matched. */
  static String withTail(String letter, Matcher tail) {
    String subscript =
        Stream.of("braced", "bare", "small", "digits")
            .map(tail::group)
            .filter(Objects::nonNull)
            .map(text -> "_" + Normalizer.normalize(text, Normalizer.Form.NFKC))
            .collect(joining());
    return letter
        + subscript.replace(" ", "").replace(',', '_')
        + "'"
            .repeat(
                tail.group("primes").length() + Objects.toString(tail.group("early"), "").length());
  }
}
