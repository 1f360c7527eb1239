package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.ConstantParts;
import ppcat.language.tree.ExpressionException;
import ppcat.search.orbits.Symmetries;

/** Whatever is typed, a search gives an answer or says what is wrong. */
class MangledInputTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 2000);
  private static final List<String> VALUES =
      List.of(
          "X", "X", "a", "k", "s", "g", "q", "n", "0", "1", "2", "α₁", "ā", "h(a)", "h(X)", "Z(4)");
  private static final List<String> FORMS =
      List.of(
          "# + #",
          "# - #",
          "# #",
          "#/#",
          "(#)",
          "(#)^{#}",
          "X^{#}",
          "# mod #",
          "# // #",
          "\\bar{#}",
          "Tr_1^{#}(#)",
          "N_{q^2/#}(#)",
          "trace(#)",
          "gcd(#, #)",
          "v_2(#)",
          "Mod(#, #)",
          "h(#)",
          "(if ? then # else #)");
  private static final List<String> TESTS =
      List.of(
          "# = #",
          "# < #",
          "# \\equiv ±# (mod #)",
          "# | #",
          "# is odd",
          "# in @",
          "# \\notin @",
          "# is a nonsquare in @",
          "# has no root in @",
          "? and ?",
          "not ?",
          "? or ?");
  private static final List<String> SETS =
      List.of("F_q", "F_{#}^*", "mu", "\\mu_{#}", "{#, #}", "#..#", "1..2", "@ \\setminus @");
  private static final String NOISE = "(){}[]^_,.\\|=²₁$ ";

  private final Random random = new Random(51);

  @Test
  void itGivesCountsOrAClearError() {
    int answered = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> ranges =
          List.of("k in " + fill("@", 1), "a in " + (round % 2 == 0 ? "F_q" : fill("@", 1)));
      List<String> lets = List.of("s = " + fill("#", 1).replace("s", "2"), "h(x) = x + a");
      CaseTexts texts = new CaseTexts(fill("X + #", 2), ranges, lets, List.of(), fill("?", 1));
      try {
        ParsedCases cases = ParsedCases.of(texts);
        FieldCases field = new FieldCases(texts, new Domain(2 + round % 2, 1, 2));
        List<Long> sides = new ArrayList<>(CaseBox.sides(cases.parameters(), field.compiler()));
        SearchMethod method = round % 3 == 0 ? SearchMethod.PLAIN : SearchMethod.ORBITS;
        sides
            .subList(
                method == SearchMethod.PLAIN ? sides.size() : Symmetries.firstMoving(cases),
                sides.size())
            .clear();
        sides.add(1L);
        new ConstantParts(field.compiler()).neverDefined(cases.polynomial());
        CaseOrder order =
            new CaseOrder(
                field,
                new SearchRequest(SearchRequest.Rows.MATCHES, true, method, null),
                sides,
                500);
        if (order.slices() > 0) {
          answered += order.prepare().run(0).tally().has(CaseTally.Count.CASES) ? 1 : 0;
        }
      } catch (ExpressionException e) {
        assertThat(e.getMessage()).as("%s", texts).hasLineCount(3).endsWith("^");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(texts.toString(), e);
      }
    }
    assertThat(answered).isGreaterThan(ROUNDS / 50);
  }

  /** # stands for a value, ? for a test and @ for a set. */
  private String fill(String form, int depth) {
    StringBuilder text = new StringBuilder();
    for (char c : form.toCharArray()) {
      switch (c) {
        case '#' ->
            text.append(
                depth <= 0 || random.nextInt(3) == 0 ? pick(VALUES) : fill(pick(FORMS), depth - 1));
        case '?' -> text.append(depth < 0 ? "true" : fill(pick(TESTS), depth - 1));
        case '@' -> text.append(depth < 0 ? "mu" : fill(pick(SETS), depth - 1));
        default ->
            text.append(
                random.nextInt(150) == 0 ? NOISE.charAt(random.nextInt(NOISE.length())) : c);
      }
    }
    return text.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
