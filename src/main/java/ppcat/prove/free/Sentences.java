package ppcat.prove.free;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.language.tree.Node;
import ppcat.language.tree.TextStyle;
import ppcat.prove.Prose;

/**
 * {@link Prose} in which a letter of the proof gets a prime if the user's texts have that letter.
 */
final class Sentences {
  /** The dollar sign of an argument's number, as in %1$s, neither opens nor closes a formula. */
  private static final Pattern MATHEMATICS = Pattern.compile("(?<!%\\d)\\$(?:%\\d\\$|[^$])*\\$");

  private static final Pattern OWN_LETTER =
      Pattern.compile("\\\\(alpha|beta|lambda|phi)|(?<![\\\\a-zA-Z])[FLPQRefhijkxyz](?![a-zA-Z_])");

  final Prose prose;
  final TextStyle style;
  private final Set<String> taken;

  Sentences(TextStyle style, Set<String> taken) {
    prose = new Prose(style);
    this.style = style;
    this.taken = taken;
  }

  String say(String form, Object... arguments) {
    return prose.say(primed(form), arguments);
  }

  void step(String form, Object... arguments) {
    prose.step(primed(form), arguments);
  }

  /** Numbered lines, each a conjunction of some tests. The last one ends the sentence. */
  String oneOf(List<List<Node>> alternatives) {
    StringJoiner lines = new StringJoiner(";", "one of these holds:", ".");
    for (int i = 0; i < alternatives.size(); i++) {
      List<String> tests = alternatives.get(i).stream().map(test -> say("$%s$", test)).toList();
      lines.add(say("\\par (%s) %s", i + 1, Prose.list(tests)));
    }
    return lines.toString();
  }

  /** The name that a letter of the proof has. */
  String letter(String name) {
    return taken.contains(name) ? name + "'" : name;
  }

  private String primed(String form) {
    return MATHEMATICS
        .matcher(form)
        .replaceAll(
            formula ->
                Matcher.quoteReplacement(
                    OWN_LETTER.matcher(formula.group()).replaceAll(this::primed)));
  }

  private String primed(MatchResult letter) {
    return Matcher.quoteReplacement(
        letter.group() + (taken.contains(letter.group().replace("\\", "")) ? "'" : ""));
  }
}
