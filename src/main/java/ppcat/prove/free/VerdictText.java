package ppcat.prove.free;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.algebra.multi.Polynomial;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.Prose;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.system.PointSystem;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.FieldScore;

/**
 * Says what a theorem does not: the fields that it leaves out, a counterexample, or what is open.
 */
final class VerdictText {
  private static final int MOST_EQUATIONS_SHOWN = 6;

  private final Judgement judgement;
  private final String prefix;
  private final List<String> lines = new ArrayList<>();

  private VerdictText(Judgement judgement, String prefix) {
    this.judgement = judgement;
    this.prefix = prefix;
  }

  /** In LaTeX it is a comment, since it is for the author. The prefix goes before each command. */
  static String of(Judgement judgement, TextStyle style, String prefix) {
    VerdictText text = new VerdictText(judgement, prefix);
    if (!judgement.failing().isEmpty() && (judgement.hasTheorem() || !judgement.wasFound())) {
      text.counterexamples();
    } else if (!judgement.hasTheorem()) {
      text.open();
    } else if (judgement.claim().answer() != null) {
      text.say("So the claim holds for every q.");
    } else if (!judgement.claim().direction().saysNecessary()
        && Stream.concat(judgement.small().stream(), judgement.large().stream())
            .allMatch(score -> score.tally().both().signum() == 0)) {
      text.say("No case that was searched meets the condition, so the theorem may be about none.");
    }
    String start = style == TextStyle.LATEX ? "% " : "";
    String all =
        text.lines.stream()
            .flatMap(String::lines)
            .map(line -> start + line + "\n")
            .collect(Collectors.joining());
    return judgement.hasTheorem() && !all.isEmpty() ? "\n" + all : all;
  }

  private void counterexamples() {
    List<FieldScore> failing = judgement.failing();
    String fields = "q = " + Prose.list(failing.stream().map(score -> score.domain().q()).toList());
    if (judgement.wasFound()) {
      failing.forEach(
          score ->
              say(
                  "For q = %s the condition misses %s."
                      .formatted(
                          score.domain().q(),
                          Texts.count(score.tally().get(Count.PROPERTY_ONLY), "permutation"))));
      return;
    }
    say(
        judgement.hasTheorem()
            ? "As it was given, the claim is refuted: it fails for "
                + fields
                + ", and for no other q."
            : "The claim is refuted: it fails for " + fields + ".");
    ClaimDirection direction = judgement.claim().direction();
    if (direction.saysNecessary()) {
      examples(Count.PROPERTY_ONLY, "The condition is not necessary, since these permute:");
    }
    if (direction.saysSufficient()) {
      examples(
          Count.CONDITION_ONLY, "The condition is not sufficient, since these do not permute:");
    }
  }

  private void examples(Count kind, String heading) {
    if (FieldScore.total(judgement.failing(), kind).signum() > 0) {
      say(heading);
      FieldScore.examples(judgement.failing(), kind)
          .forEach(arguments -> lines.add("  " + prefix + "explain " + arguments));
    }
  }

  private void open() {
    Argument argument = judgement.argument();
    Argument.Obstacle obstacle = argument == null ? null : argument.obstacle();
    if (obstacle == null) {
      say("The claim is open: " + judgement.doubt() + ".");
      return;
    }
    ClassOfFields fields = obstacle.implication().fields();
    String where =
        Stream.concat(
                Stream.of(obstacle.p() == 0 ? "most p" : "p = " + obstacle.p()),
                fields.truths().stream().map(each -> NodeText.of(each, TextStyle.PLAIN)))
            .collect(Collectors.joining(", "));
    say(
        "The claim is open. For %s, ppcat could not show that %s is %s%s."
            .formatted(
                where,
                judgement.wasFound()
                    ? NodeText.of(
                        ParsedCases.of(judgement.claim().texts()).condition().orElseThrow(),
                        TextStyle.PLAIN)
                    : "the condition",
                obstacle.implication().isNecessity() ? "necessary" : "sufficient",
                judgement.doubt().isEmpty() ? "" : ", since " + judgement.doubt()));
    PointSystem left = obstacle.left();
    if (left != null) {
      PolynomialTrees trees = new PolynomialTrees(fields.variables().meanings());
      List<Polynomial> equations =
          left.vanishing().elements().stream().sorted(Polynomial.SHORTEST_FIRST).toList();
      say(
          equations.isEmpty()
              ? "It could not rule out the case in which no equation holds."
              : "It could not rule out this case, where any new letter is a root or a point that a"
                  + " test brings:");
      equations.stream()
          .limit(MOST_EQUATIONS_SHOWN)
          .forEach(
              each ->
                  lines.add(
                      "  "
                          + Texts.excerpt(
                              NodeText.of(trees.equation(each, true), TextStyle.PLAIN), 300)));
      if (equations.size() > MOST_EQUATIONS_SHOWN) {
        lines.add(
            "  and " + Texts.count(equations.size() - MOST_EQUATIONS_SHOWN, "longer equation"));
      }
    } else if (judgement.doubt().contains("steps")) {
      say("--yes lifts the bound on the steps.");
    }
    List<Long> searched =
        Stream.concat(judgement.small().stream(), judgement.large().stream())
            .filter(FieldScore::exhaustive)
            .map(score -> score.domain().q())
            .sorted()
            .toList();
    if (!searched.isEmpty() && judgement.failing().isEmpty()) {
      say("Search finds no counterexample for q = " + Prose.list(searched) + ".");
    }
  }

  private void say(String sentence) {
    lines.add(Prose.wrapped(sentence, ""));
  }
}
