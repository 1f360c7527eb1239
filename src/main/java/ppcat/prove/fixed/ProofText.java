package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.FieldSpec;
import ppcat.base.Resources;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.TextStyle;
import ppcat.prove.NoValue;
import ppcat.prove.Prose;
import ppcat.prove.QExponent;
import ppcat.prove.fixed.curve.Periodic;

/** Writes a theorem that is true when it is quoted alone, and the frame of its proof. */
final class ProofText {
  private final ProvedCase proved;
  private final ClosedCase closed;
  private final ConwayField field;
  private final Prose prose;
  private final ProofPhrases words;

  /** The n of which the theorem speaks: those with a meaning and a verdict. */
  private final ProvedCondition hypothesis;

  private ProofText(ProvedCase proved, TextStyle style) {
    this.proved = proved;
    closed = proved.closed();
    field = closed.field();
    prose = new Prose(style);
    words = new ProofPhrases(prose);
    List<Integer> outside = closed.irregular().stream().filter(proved.condition()::holds).toList();
    boolean isNeverDefined = closed.meaning().isEmpty() && outside.isEmpty();
    hypothesis =
        new ProvedCondition(isNeverDefined ? Periodic.ALWAYS : closed.meaning(), outside)
            .and(ProvedCondition.among(proved.unsettled()).not());
  }

  static String of(ProvedCase proved, TextStyle style, String command) {
    ProofText text = new ProofText(proved, style);
    text.proof();
    text.prose.computedBy("ppcat " + Resources.version(), command);
    return text.prose.write(text.theorem(), text.remark());
  }

  private String theorem() {
    List<String> reasons = new ArrayList<>();
    boolean isOnLine = closed.conjuncts().get(0).set() == PermutedSet.LINE;
    if (field.degree() > (isOnLine ? 1 : 2)) {
      reasons.add(
          prose.say(
              "the coefficients lie in $%s$",
              words.domain(isOnLine ? PermutedSet.LINE : PermutedSet.PLANE)));
    }
    if (!Periodic.primeTo(closed.denominator(), field.p(), 1).equals(Periodic.ALWAYS)) {
      reasons.add(prose.say("%s is prime to $q + 1$", closed.denominator()));
    }
    String supposing =
        hypothesis.not().isEmpty()
            ? ""
            : " Suppose that %s%s."
                .formatted(
                    words.condition(hypothesis),
                    reasons.isEmpty() || closed.meaning().isEmpty()
                        ? ""
                        : ", so that " + Prose.list(reasons));
    List<String> definitions = definitions();
    return prose.say(
        "Let $q = %s^n$ and $f(X) = %s$.%s%s\nThen %s.",
        field.p(),
        closed.polynomial(),
        definitions.isEmpty() ? "" : " Here " + String.join("; ", definitions) + ".",
        supposing,
        conclusion());
  }

  /** What the theorem's letters and notations mean. */
  private List<String> definitions() {
    List<String> all = new ArrayList<>();
    int k = field.degree();
    if (k > 1) {
      Node modulus = Scope.asWritten(new FieldSpec(field.p(), k).modulusText("x"));
      all.add(prose.say("$%s$ is a root of $%s$", ProofPhrases.generator(field, k), modulus));
    }
    for (int m = 2; m < k; m++) {
      if (k % m == 0) {
        long index = (field.size().longValue() - 1) / (new FieldSpec(field.p(), m).size() - 1);
        Node power = ClosedForm.power(ProofPhrases.generator(field, k), index);
        all.add(prose.say("$%s = %s$", ProofPhrases.generator(field, m), power));
      }
    }
    if (has(node -> node instanceof Node.Call call && call.function() == Builtin.DICKSON)) {
      all.add(prose.say("$D_k$ is the Dickson polynomial of the first kind"));
    }
    if (has(node -> node instanceof Node.Conjugates)) {
      all.add("Tr and N are the trace and the norm between fields of the given sizes");
    }
    if (has(node -> node instanceof Node.Remainder)) {
      all.add(prose.say("a residue mod $m$ is taken between 0 and $m - 1$"));
    }
    if (has(this::needsPowersOfZero)) {
      all.add(prose.say("$0^0 = 1$, and any other power of the element 0 is 0"));
    }
    if (closed.conjuncts().stream().anyMatch(each -> each.set() == PermutedSet.CIRCLE)) {
      all.add(prose.say("$\\mu$ is the group of the $(q + 1)$-th roots of unity in $\\F_{q^2}$"));
    }
    return all;
  }

  private boolean has(Predicate<Node> test) {
    return Stream.concat(
            Stream.of(closed.polynomial()),
            closed.conjuncts().stream().map(ClosedCase.Conjunct::expression))
        .anyMatch(tree -> Rewriter.parts(tree, Node.class).stream().anyMatch(test));
  }

  /** Whether a node is an element's power, with an exponent that is not positive for every n. */
  private boolean needsPowersOfZero(Node node) {
    if (!(node instanceof Node.Power power) || power.isInteger()) {
      return false;
    }
    try {
      QExponent exponent = QExponent.of(power.exponent(), field.p());
      return exponent.isZero()
          || exponent.isNegative()
          || !exponent.irregular(field.p(), true).isEmpty();
    } catch (NoValue | ExpressionException unread) {
      return true;
    }
  }

  private String conclusion() {
    List<String> claims =
        closed.conjuncts().stream()
            .map(
                each ->
                    prose.say(
                        "$%s$ permutes $%s$",
                        isF(each) ? "f" : each.expression(), words.domain(each.set())))
            .toList();
    return (claims.size() > 1 ? "the claim that %s holds %s" : "%s %s")
        .formatted(Prose.list(claims), words.when(proved.condition(), hypothesis));
  }

  private void proof() {
    List<Integer> decided = proved.irregular().keySet().stream().filter(hypothesis::holds).toList();
    ProvedCondition assumed = hypothesis.and(ProvedCondition.among(decided).not());
    if (!decided.isEmpty()) {
      List<Integer> holding = decided.stream().filter(proved.condition()::holds).toList();
      prose.step(
          "For %s a computer decided the claim directly, and found that it %s.%s",
          words.among(decided),
          holding.isEmpty()
              ? "fails"
              : holding.equals(decided) ? "holds" : "holds just for " + words.among(holding),
          assumed.isEmpty() ? "" : prose.say(" Now take any other $n$."));
    }
    if (closed.meaning().isEmpty() && !assumed.isEmpty()) {
      prose.step(
          Periodic.primeTo(closed.denominator(), field.p(), 1).isEmpty()
              ? "A denominator is not prime to $q + 1$, so its fraction has no residue, and there"
                  + " is no map."
              : "A part of the expression, such as a quotient, is undefined, so there is no map.");
    } else if (!assumed.isEmpty()) {
      conjuncts(assumed);
    }
    prose.step(
        "Hence%s %s.", hypothesis.not().isEmpty() ? "" : ", under the hypothesis,", conclusion());
  }

  /** A conjunct that never holds makes the others needless. */
  private void conjuncts(ProvedCondition assumed) {
    List<Integer> all = IntStream.range(0, closed.conjuncts().size()).boxed().toList();
    List<Integer> needed =
        all.stream()
            .filter(i -> proved.parts().get(i).stream().allMatch(ProvedCase.Part::neverPermutes))
            .findFirst()
            .map(List::of)
            .orElse(all);
    if (needed.stream().anyMatch(i -> closed.conjuncts().get(i).set() == PermutedSet.PLANE)) {
      prose.step(
          "We reduce to the group $\\mu$ of the $(q + 1)$-th roots of unity in $\\F_{q^2}$, by the"
              + " criterion of %s.",
          Prose.SOURCES_OF_THE_REDUCTION);
    }
    for (int i : needed) {
      ClosedCase.Conjunct conjunct = closed.conjuncts().get(i);
      String name = isF(conjunct) ? "f" : (i < 9 ? "f_%s" : "f_{%s}").formatted(i + 1);
      if (!isF(conjunct)) {
        prose.step("Put $%s(X) = %s$.", name, conjunct.expression());
      }
      for (ProvedCase.Part part : proved.parts().get(i)) {
        boolean isAlone = all.size() == 1 && conjunct.reductions().size() == 1;
        new PartText(words, part, name, assumed).write(isAlone);
      }
    }
  }

  private String remark() {
    List<String> remarks = new ArrayList<>();
    if (!proved.unsettled().isEmpty()) {
      remarks.add(
          "The case %s is left open, since its field is too large to go through."
              .formatted(words.among(proved.unsettled())));
    }
    if (proved
        .mainPart()
        .filter(part -> part.map().degree() > 1)
        .map(ProvedCase.Part::isPower)
        .orElse(false)) {
      remarks.add(
          "The problem reduces to a power map, up to maps of degree one, so this result is probably"
              + " known; see Zieve, arXiv:1310.0776.");
    }
    return remarks.isEmpty() ? "" : "Remark. " + String.join(" ", remarks);
  }

  @SuppressWarnings("ReferenceEquality") // See Node.
  private boolean isF(ClosedCase.Conjunct conjunct) {
    return conjunct.expression() == closed.polynomial();
  }
}
