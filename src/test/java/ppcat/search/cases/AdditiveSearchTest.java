package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static ppcat.search.cases.SearchMethod.ORBITS;
import static ppcat.search.cases.SearchMethod.PLAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.search.CaseVerdict;
import ppcat.search.additive.Kernel;
import ppcat.search.additive.Translates;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.SearchRequest.Rows;

/** Holds the additive methods, and the cycles of Frobenius, against slower ways. */
class AdditiveSearchTest {
  private static final int SEEDS = Integer.getInteger("ppcat.seeds", 80);

  private static final List<Domain> SMALL =
      List.of(
          new Domain(2, 5, 5),
          new Domain(2, 2, 4),
          new Domain(5, 1, 2),
          new Domain(3, 1, 3),
          new Domain(2, 1, 4),
          new Domain(13, 1, 1));

  /** These have enough elements for a kernel to be looked for. */
  private static final List<Domain> LARGER =
      List.of(new Domain(2, 4, 8), new Domain(2, 2, 8), new Domain(7, 1, 3), new Domain(17, 1, 2));

  @Test
  void countsByTranslationsAreThoseOfPlain() {
    int translated = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      FieldCases field = new FieldCases(randomSearch(random), SMALL.get(seed % SMALL.size()));
      CaseTally plain = tallyBy(PLAIN, field).tally();
      FieldSearch search = tallyBy(ORBITS, field);
      List<String> expected = SearchOutcome.linesOf(plain);
      assertThat(SearchOutcome.linesOf(search.tally())).as("%s", field).isEqualTo(expected);
      assertThat(search.tally().groups()).as("%s", field).isEqualTo(plain.groups());
      List<Long> sides = search.plan().order().sides();
      if (search.plan().order().cells() > 0) {
        assertThat(OrbitsAgainstPlainTest.countsInRandomSlices(field, sides, random))
            .as("%s", field)
            .isEqualTo(expected);
      }
      TermCompiler compiler = field.compiler();
      compiler.point().set(0, 6);
      boolean moves = new Translates(search.cases(), 1, compiler).steps().size() > 1;
      translated += moves && plain.has(Count.MATCHES) ? 1 : 0;
    }
    assertThat(translated).isGreaterThan(SEEDS / 8);
  }

  @Test
  void verdictsByKernelsAreThoseOfTheSecondEvaluator() {
    int permutations = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      FieldCases field = new FieldCases(randomSearch(random), LARGER.get(seed % LARGER.size()));
      ParsedCases cases = ParsedCases.of(field.texts());
      TermCompiler compiler = field.compiler();
      CaseJudge judge = new CaseJudge(cases, compiler);
      RandomChoices choices = new RandomChoices(cases.parameters(), compiler, seed);
      for (int i = 0; i < 12; i++) {
        if (choices.next()) {
          long[] values = compiler.point().values(cases.parameters().size());
          CaseOutcome slow = SlowSearch.outcome(cases, SlowSearch.evaluator(field, values));
          CaseVerdict expected =
              slow == CaseOutcome.UNDEFINED
                  ? CaseVerdict.UNDEFINED
                  : CaseVerdict.of(slow.matches());
          if (slow != CaseOutcome.LEFT_OUT) {
            assertThat(judge.verdict()).as("%s", field).isEqualTo(expected);
          }
          permutations +=
              slow.matches() && new Kernel(cases.polynomial(), compiler).load(200) ? 1 : 0;
        }
      }
    }
    assertThat(permutations).isGreaterThan(SEEDS / 8);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, 6, X + X^s + X^t",
    "2, 3, 6, X + g^{21}X^s + g^9X^{7t+1}",
    "2, 3, 6, X + g^{21}X^s + X^t",
    "3, 2, 4, X^s - X^t + g^{10}X",
    "2, 4, 8, X + X^{s(q-1)+1} + X^{t(q-1)+1}"
  })
  void verdictsByCyclesAreThoseOfTheSecondEvaluator(int p, int n, int degree, String polynomial) {
    List<String> ranges = List.of("s in 1..17", "t in 1..40");
    CaseTexts texts = new CaseTexts(polynomial, ranges, List.of(), List.of(), null);
    FieldCases field = new FieldCases(texts, new Domain(p, n, degree));
    ParsedCases cases = ParsedCases.of(texts);
    List<long[]> expected =
        SlowSearch.choices(field, cases.parameters()).stream()
            .filter(each -> SlowSearch.outcome(cases, SlowSearch.evaluator(field, each)).matches())
            .toList();
    SearchOutcome found =
        SearchOutcome.of(field, new SearchRequest(Rows.MATCHES, false, PLAIN, null));
    assertThat(found.rows().stream().map(DecidedCase::values))
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
  }

  private static FieldSearch tallyBy(SearchMethod method, FieldCases field) {
    return SearchOutcome.of(field, new SearchRequest(Rows.NONE, false, method, null, List.of(0)))
        .search();
  }

  /** A search in s, d and b, mostly of the form h(L(X) + d) + M(X), and otherwise nearly so. */
  private static CaseTexts randomSearch(Random random) {
    String inner =
        pick(
            random,
            "X^q - X",
            "X^q + X",
            "X^p - X",
            "trace(X)",
            "trace(gX)",
            "X^q + bX",
            "b(X^q - X)",
            "(gX)^q - gX",
            "sum(i in 0..1: g^{i(p-1)}X^{p^i})",
            "(if s > 3 then X^q - X else X^2)",
            "X^s - X");
    String outer =
        pick(
            random,
            "(L(X) + d)^s",
            "(L(X) + d)^s",
            "(L(X) + d)^{s(q-1)+1}",
            "b(L(X) - d^p)^s",
            "(L(X) + d)^s + (L(X) + b)^{q+1}",
            "(L(X) + d)^s + (L(X) + d)^{sq}",
            "(L(X) + bd)^s",
            "(L(X) + d)^{-s}",
            "(L(X) + d)^s/(trace(d) - 1) + 1/trace(d)",
            "(L(X) + d)(L(X) + b)",
            "X(L(X) + d)^s",
            "norm(L(X) + d)",
            "Tr_{q/p}(trace(X) + d)^s",
            "trace((L(X) + d)^s)",
            "D_s(L(X) + d, b)",
            "L((L(X) + d)^s)");
    String last =
        pick(random, "X", "X", "bX", "X^p", "X^q + bX", "dX", "g(X + d)", "trace(bX) - X");
    List<String> ranges =
        List.of(
            "s in 1..7",
            "d in " + pick(random, "F", "F", "F", "F^*", "F_q"),
            "b in " + pick(random, "F", "F", "F^*", "F_q", "F_p^*", "F \\ {d}"));
    List<String> givens = new ArrayList<>();
    if (random.nextInt(4) == 0) {
      givens.add(pick(random, "trace(d) != 0", "d != b", "1/trace(d) != 1", "b != 1"));
    }
    CaseTexts texts =
        new CaseTexts(outer + " + " + last, ranges, List.of("L(X) = " + inner), givens, null);
    return random.nextInt(4) > 0
        ? texts
        : texts.asking(
            pick(random, "complete", "permutes(f) and trace(d) = 0", "fixed_points(f) = 1"),
            List.of());
  }

  private static String pick(Random random, String... texts) {
    return texts[random.nextInt(texts.length)];
  }
}
