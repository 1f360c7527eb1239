package ppcat.prove.free;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.language.tree.Node;
import ppcat.language.tree.TextStyle;
import ppcat.prove.Prose;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.argue.Argument.ForPrime;
import ppcat.prove.free.argue.Argument.Proved;
import ppcat.prove.free.argue.CaseWalk;
import ppcat.prove.free.argue.CaseWalk.RootOutcome;
import ppcat.prove.free.read.CircleMap;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Criterion;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.system.CaseTree;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.FieldScore;

/**
 * Writes a theorem with free coefficients, and its proof: the reduction, the shapes, the first few
 * splits, the primes that were run again and the small fields.
 */
final class FreeProofText {
  private static final int MOST_SPLITS_SHOWN = 3;
  private static final int MOST_TERMS_SHOWN = 10;

  private final Judgement judgement;
  private final Argument argument;
  private final ClaimDirection direction;
  private final TheoremText theorem;
  private final Sentences text;
  private final List<ClassOfFields> classes;

  private FreeProofText(Judgement judgement, TextStyle style) {
    this.judgement = judgement;
    argument = Objects.requireNonNull(judgement.argument());
    direction = judgement.claim().direction();
    theorem = new TheoremText(judgement);
    text = new Sentences(style, theorem.letters());
    classes = argument.primes().stream().flatMap(each -> each.read().classes().stream()).toList();
  }

  /** The judgement must have a theorem. */
  static String of(Judgement judgement, TextStyle style, String command) {
    return new FreeProofText(judgement, style).write(command);
  }

  private String write(String command) {
    reduction();
    if (argument.primes().stream()
        .flatMap(each -> each.implications().stream())
        .anyMatch(each -> systems(each) > 0)) {
      rules();
    }
    if (direction.saysSufficient()) {
      implication(false);
    }
    if (direction.saysNecessary()) {
      implication(true);
    }
    otherPrimes();
    smallFields();
    text.prose.computedBy("ppcat " + Resources.version(), command);
    text.step("That covers every $q$ of the theorem, and proves it.");
    return text.prose.write(theorem.write(text, argument), "");
  }

  private void reduction() {
    Map<String, CircleMap> maps = new LinkedHashMap<>();
    // Modulo a prime that was run again, a map is the one that was written over the integers.
    ClassOfFields main =
        classes.stream().filter(each -> !each.maps().isEmpty()).findFirst().orElse(null);
    if (main != null) {
      classes.stream()
          .filter(each -> each.zero().p() == main.zero().p())
          .flatMap(each -> each.maps().stream())
          .forEach(map -> maps.putIfAbsent(map.toString(), map));
      ReductionText.circle(
          text, List.copyOf(maps.values()), new PolynomialTrees(main.variables().meanings()));
      if (classes.stream().anyMatch(each -> each.byCollisions() || !each.criteria().isEmpty())) {
        ReductionText.curve(text);
      }
    } else if (classes.stream().anyMatch(ClassOfFields::byCollisions)) {
      text.step("The polynomial permutes unless $f(x) = f(y)$ for some $x \\ne y$ in the field.");
    } else {
      text.step("The polynomial is constant wherever it is defined.");
    }
    List<Integer> degrees = new ArrayList<>();
    for (ClassOfFields fields : classes) {
      for (Criterion.Use use : fields.criteria()) {
        if (!degrees.contains(use.map().degree())) {
          degrees.add(use.map().degree());
          ReductionText.criterion(text, use, fields, direction.saysNecessary());
        }
      }
    }
  }

  private void rules() {
    text.step(
        "Now take each element and its $q$-th power as two variables. A test of a root, a square or"
            + " a trace brings its roots as further variables, which the $q$-th power fixes or"
            + " permutes as the test comes out. Each way for the theorem to fail is then a system"
            + " of equations and inequations in which $q$ does not occur. The $q$-th power of an"
            + " equation or an inequation may be added to it. It has no solution if 1 lies in its"
            + " ideal once the nonzero factors are cancelled, or if it has none where some $h = 0$"
            + " and none where $h \\n"
            + "e 0$. The systems are too long for this text, and are all in the certificate that"
            + " ppcat writes for Singular.");
  }

  private void implication(boolean isNecessity) {
    List<Proved> proved =
        argument.primes().stream()
            .map(
                prime ->
                    prime.implications().stream()
                        .filter(each -> each.implication().isNecessity() == isNecessity)
                        .toList())
            .filter(some -> some.stream().anyMatch(each -> systems(each) > 0))
            .findFirst()
            .orElse(List.of());
    boolean hasGcd =
        classes.stream()
            .flatMap(each -> each.maps().stream())
            .anyMatch(map -> Math.abs(map.r()) != 1 || map.k() != 1);
    String fails =
        classes.stream().anyMatch(ClassOfFields::byCollisions)
            ? text.say("there is such a pair $x \\ne y$")
            : "the test fails";
    boolean hasATest =
        classes.stream().anyMatch(each -> each.byCollisions() || !each.criteria().isEmpty());
    String opening =
        isNecessity
            ? "For necessity, suppose that the condition fails, and that %s."
                .formatted(
                    !hasATest
                        ? "each gcd is 1"
                        : hasGcd ? "each gcd is 1 and the test holds" : "the test holds")
            : "For sufficiency, suppose that the condition holds, and that %s."
                .formatted(
                    !hasATest ? "a gcd is not 1" : hasGcd ? "a gcd is not 1 or " + fails : fails);
    long count = proved.stream().mapToLong(FreeProofText::systems).sum();
    boolean repeatsARootTest =
        argument.primes().stream()
            .flatMap(each -> each.implications().stream())
            .filter(each -> each.implication().isNecessity() == isNecessity)
            .flatMap(each -> each.tree().cases())
            .anyMatch(
                each ->
                    each instanceof CaseTree.Fork fork
                        && fork.cause() == CaseWalk.Reason.SAME_ROOT_TEST);
    opening +=
        repeatsARootTest
            ? " The cases in which one root test both holds and fails cannot arise."
            : "";
    if (count == 0) {
      text.step(
          repeatsARootTest
              ? "%s There are no others."
              : "%s The tests of $p$, $n$ and $q$ alone show that this cannot be.",
          opening);
      return;
    }
    List<String> splits = new ArrayList<>();
    proved.forEach(each -> splits(each.tree(), each.implication().fields(), List.of(), splits));
    List<String> shown =
        splits.stream()
            .filter(each -> !each.isEmpty())
            .distinct()
            .limit(MOST_SPLITS_SHOWN)
            .toList();
    int p = proved.get(0).implication().fields().zero().p();
    text.step(
        "%s %s %s%s, and 1 lies in %s.%s",
        opening,
        judgement.claim().p() == p ? "That comes to" : text.say("For $p = %s$ that comes to", p),
        Texts.count(count, "system"),
        splits.isEmpty() ? "" : " after " + Texts.count(splits.size(), "split"),
        count == 1 ? "its ideal" : "the ideal of each",
        shown.isEmpty()
            ? ""
            : (splits.size() == 1 ? " The split " : " One split ")
                + String.join(" Another ", shown));
  }

  /** Adds the end of a sentence for each split, which is empty if the split is too long to show. */
  private void splits(
      CaseTree tree, ClassOfFields fields, List<RootOutcome> roots, List<String> sentences) {
    PolynomialTrees trees = new PolynomialTrees(fields.variables().meanings());
    if (tree instanceof CaseTree.Split split) {
      int named = fields.variables().meanings().size();
      int known =
          named
              + roots.stream()
                  .mapToInt(each -> each.holds() ? 1 : each.test().coefficients().size() - 1)
                  .sum();
      boolean isShort =
          split.h().size() <= MOST_TERMS_SHOWN
              && split.h().variables() >> known == 0
              && roots.stream().allMatch(each -> each.test().set() == Decision.RootSet.LINE)
              && !usesASquareRoot(split, fields);
      String where =
          split.h().variables() >> named == 0 ? "" : ", where " + describe(roots, fields);
      sentences.add(isShort ? text.say("is at $h = %s$%s.", trees.of(split.h()), where) : "");
    }
    List<RootOutcome> below =
        tree instanceof CaseTree.Fork fork && fork.cause() instanceof CaseWalk.Roots more
            ? more.outcomes()
            : roots;
    tree.parts().forEach(part -> splits(part, fields, below, sentences));
  }

  private static boolean usesASquareRoot(CaseTree.Split split, ClassOfFields fields) {
    return (split.h().variables() & fields.variables().squareRootVariables()) != 0;
  }

  /** Says what w_1, w_2, … are. */
  private String describe(List<RootOutcome> roots, ClassOfFields fields) {
    List<String> parts = new ArrayList<>();
    int next = 1;
    for (RootOutcome root : roots) {
      int count = root.holds() ? 1 : root.test().coefficients().size() - 1;
      List<String> names = new ArrayList<>();
      while (names.size() < count) {
        names.add(text.say("$%s$", PolynomialTrees.letter("w_" + next++)));
      }
      boolean isOfTheTest =
          fields.criteria().stream().anyMatch(use -> use.origins().containsKey(root.test()));
      Node polynomial =
          new PolynomialTrees(fields.variables().meanings()).of(root.test().coefficients(), "X");
      parts.add(
          text.say(
              root.holds() ? "%s is a root in $\\F_q$ of %s" : "%s are the conjugate roots of %s",
              Prose.list(names),
              isOfTheTest ? "the test's polynomial" : text.say("$%s$", polynomial)));
    }
    return String.join(", and ", parts);
  }

  /** Writes the step on the primes that were run again, less those that the hypotheses rule out. */
  private void otherPrimes() {
    if (argument.primes().size() == 1) {
      return;
    }
    List<ForPrime> others =
        argument.primes().stream()
            .skip(1)
            .filter(
                prime ->
                    prime.read().classes().stream()
                        .anyMatch(each -> each.isACase() != Decision.End.NO))
            .toList();
    long systems =
        others.stream()
            .flatMap(each -> each.implications().stream())
            .mapToLong(FreeProofText::systems)
            .sum();
    text.step(
        "The algebra was done over the integers. It holds modulo every prime that no step divided"
            + " by and that no test sets apart, and so for every $p$ of the theorem%s.",
        others.isEmpty()
            ? ""
            : " but %s. For %s it was done again modulo that prime, with the same result%s"
                .formatted(
                    Prose.list(others.stream().map(each -> each.read().p()).toList()),
                    others.size() == 1 ? "that one" : "each of those",
                    systems == 0 ? "" : ", in " + Texts.count(systems, "more system")));
  }

  private void smallFields() {
    List<FieldScore> searched =
        judgement.small().stream()
            .filter(
                score ->
                    score.tally().has(Count.CASES)
                        && !judgement.exceptions().contains(score.domain().q()))
            .toList();
    if (!searched.isEmpty()) {
      BigInteger cases = FieldScore.total(searched, Count.CASES);
      text.step(
          "That leaves $q = %s$. A computer search, which uses none of the above, decided all %s"
              + " there and found no counterexample.",
          String.join(
              ", ", searched.stream().map(score -> Long.toString(score.domain().q())).toList()),
          Texts.count(cases, "case"));
    }
  }

  /** The leaves in which 1 came out. */
  private static long systems(Proved proved) {
    return proved.tree().cases().filter(CaseTree.NoPoint.class::isInstance).count();
  }
}
