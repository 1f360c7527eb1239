package ppcat.conjecture.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.expression.text.Letters;

/** Writes rules as one condition, with no more brackets than it needs, and typesets it. */
public final class ConditionText {
  private static final Pattern WORDS =
      Pattern.compile(
          " (?:and|or|is even|is odd|is a power of|is a square in|is a nonsquare in|has no root"
              + " in)\\b ?");

  private ConditionText() {}

  /**
   * Any of the rules, each of which is all of its tests. A test that several share is written once.
   */
  static String of(List<List<String>> rules) {
    if (rules.stream().anyMatch(List::isEmpty)) {
      return "true";
    }
    // The tests of the field alone read best at the front.
    return String.join(
        " or ",
        alternatives(
            rules.stream()
                .map(
                    rule ->
                        rule.stream()
                            .sorted(
                                Comparator.comparing(test -> !test.matches("[pnq] (?!.* and ).*")))
                            .toList())
                .toList()));
  }

  public static String inLatex(String condition) {
    String text =
        condition
            .replaceAll("conj\\(([^()]*)\\)", "\\\\bar{$1}")
            .replaceAll("_(\\w\\w+)", "_{$1}")
            .replace("abs_{trace}", "\\mathrm{Tr}_{q/p}")
            .replace("N(", "\\mathrm{N}(")
            .replace("gcd(", "\\gcd(")
            .replaceAll("!= (\\d+) \\(mod (\\d+)\\)", "\\\\not\\\\equiv $1 \\\\pmod{$2}")
            .replaceAll("= ((?:\\\\pm )?\\d+) \\(mod (\\d+)\\)", "\\\\equiv $1 \\\\pmod{$2}")
            .replace("!=", "\\neq")
            .replace(" not in F_q", " \\notin F_q")
            .replaceAll("(?<!square|root) in F_q", " \\\\in F_q")
            .replace("F_q", "\\mathbb{F}_q")
            .replaceAll("(?<!\\^)\\*", " ");
    text =
        Pattern.compile("(?<![\\\\A-Za-z])[A-Za-z]{2,}")
            .matcher(text)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(
                        (Letters.nameOf(word.group()) != null ? "\\" : "") + word.group()));
    return WORDS
        .matcher(text)
        .replaceAll(words -> "\\\\text{" + words.group() + "}")
        .replace("}\\text{", "")
        .replace("}and ", "}\\text{and }")
        .replace("}or ", "}\\text{or }");
  }

  private static List<String> alternatives(List<List<String>> rules) {
    Optional<String> shared =
        rules.stream()
            .flatMap(List::stream)
            .filter(test -> rules.stream().filter(rule -> rule.contains(test)).count() > 1)
            .max(
                Comparator.comparingLong(
                    test ->
                        test.length()
                            * (rules.stream().filter(rule -> rule.contains(test)).count() - 1)));
    if (shared.isEmpty()) {
      return rules.stream().map(rule -> String.join(" and ", rule)).toList();
    }
    String test = shared.get();
    List<List<String>> rests =
        rules.stream()
            .filter(rule -> rule.contains(test))
            .map(rule -> rule.stream().filter(other -> !other.equals(test)).toList())
            .toList();
    List<String> all = new ArrayList<>();
    if (rests.stream().anyMatch(List::isEmpty)) {
      all.add(test);
    } else {
      List<String> inner = alternatives(rests);
      all.add(
          test
              + " and "
              + (inner.size() == 1 ? inner.get(0) : "(" + String.join(" or ", inner) + ")"));
    }
    all.addAll(alternatives(rules.stream().filter(rule -> !rule.contains(test)).toList()));
    return all;
  }
}
