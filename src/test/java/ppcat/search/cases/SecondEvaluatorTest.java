package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.base.work.Work;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.slow.OutOfReach;
import ppcat.search.slow.SlowEvaluator;

/** Holds whole searches against the second evaluator, and shows that it can refute one. */
class SecondEvaluatorTest {
  private static final List<Domain> FIELDS =
      List.of(
          new Domain(5, 1, 1),
          new Domain(2, 1, 2),
          new Domain(7, 1, 1),
          new Domain(2, 3, 3),
          new Domain(3, 1, 2),
          new Domain(2, 2, 4),
          new Domain(13, 1, 1));

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @Test
  void randomSearchesGiveWhatTheDefinitionsGive() {
    compareSeeds(0, 250);
  }

  @Tag("large")
  @Test
  void soDoManyMore() {
    compareSeeds(Long.getLong("ppcat.firstSeed", 1000), Integer.getInteger("ppcat.seeds", 3000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          5 # all(k in 1..5: permutes(D_k(x,1)) = (gcd(k, q^2-1) = 1))
          7 # count(c in F_q: permutes(if c = 0 then x else x^2+x)) = 1
          7 # sum(k in 1..2: values(D_k(x,1))) = 11
          7 # q = +-2 (mod 5) and q = -+2 (mod 5) and q \\equiv +/-2 mod 5 and 2 in {+-2}
          11 # q != +-2 (mod 5) and 3 + -2 = 1
          """)
  void trueClaimsAreNotRefuted(String q, String claim) {
    assertThat(cli.run("check", "--over", "F_q", "--q", q, "--poly", "x", claim).ok())
        .contains("is necessary and sufficient");
  }

  @Test
  void twoSignsAfterAValueAreAMinusWithANote() {
    Cli.Result result = cli.line("check --q 5 --poly x '3 +- 2 = 1'");
    assertThat(result.ok()).contains("is necessary");
    assertThat(result.err()).contains("is read as a minus");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--for=a_i in F_2", "--let=a_i = 1", "--for=a_0 in F_2"})
  void anIndexedCoefficientIsRefused(String option) {
    assertThat(
            cli.run("search", "--over", "F_q", "--q", "4", option, "\\sum_{i=0}^{q-1} a_i x^i")
                .fails(2))
        .contains("a_i would be one parameter", "--for 'a_0, a_1, a_2 in F_q'");
  }

  @Test
  void aDeclaredWordIsNoIndexedName() {
    cli.line(
            "search --q 4 --let 'k_{min} = 2' --let 'my_limit = 3' 'sum(i in 1..2:"
                + " X^{i*k_{min}*my_limit})'")
        .ok();
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1, X^5, CONDITION_ONLY",
    "7, 1, X^2 + X, PROPERTY_ONLY",
    "2, 40, X^2, CONDITION_ONLY"
  })
  void aFalseCounterexampleEndsTheRun(int p, int degree, String polynomial, Count kind) {
    CaseTexts texts =
        new CaseTexts(
            polynomial, List.of(), List.of(), List.of(), "" + (kind == Count.CONDITION_ONLY));
    SecondOpinion second =
        new SecondOpinion(new FieldCases(texts, new Domain(p, 1, degree)), ParsedCases.of(texts));
    assertThatThrownBy(() -> second.onCounterexample(new long[0], kind))
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.exitCode().number()).isEqualTo(3))
        .hasMessageContainingAll("disagree on whether it permutes", polynomial);
  }

  /** The tally of one polynomial's search stands in for a wrong one of another's. */
  @Test
  void aWrongSampleEndsTheRun() {
    Function<String, FieldCases> field =
        text ->
            new FieldCases(
                new CaseTexts(text, List.of(), List.of(), List.of(), null), new Domain(3, 1, 2));
    CaseTally wrong =
        SearchOutcome.of(field.apply("X + aX^q"), SearchRequest.counts(SearchMethod.PLAIN))
            .search()
            .tally();
    FieldCases other = field.apply("X + aX^{q+2}");
    assertThatThrownBy(
            () -> new SecondOpinion(other, ParsedCases.of(other.texts())).onSample(wrong, 0, false))
        .hasMessageContainingAll("disagree", "where a = ");
  }

  @Test
  void inALargeFieldACollisionIsCheckedAndAPermutationIsSaidNotToBe() {
    Cli.Result collides = cli.line("check --p 2 --n 16 --poly 'X^3 + X^{q+2}' true");
    assertThat(collides.code()).isOne();
    assertThat(collides.out()).doesNotContain("did not check");
    Cli.Result permutes = cli.line("check --verbose --p 2 --n 16 --poly X^2 false");
    assertThat(permutes.out())
        .contains("did not check whether it permutes: the field is too large");
    assertThat(permutes.err()).contains("could finish no match for p = 2, n = 16");
  }

  @Test
  void aPlanIsTheSameEveryTime() {
    CaseTexts texts = new CaseTexts("X + aX^q + bX^{2q-1}", List.of(), List.of(), List.of(), null);
    Supplier<SearchPlan> plan =
        () ->
            new FieldSearch(
                    ParsedCases.of(texts),
                    new FieldCases(texts, new Domain(3, 4, 8)),
                    SearchRequest.counts(SearchMethod.PLAIN))
                .plan();
    assertThat(plan.get()).isEqualTo(plan.get());
    assertThat(plan.get().order().slices()).isGreaterThan(1);
  }

  /** The row for k = −2 was once taken for one that had been sieved already. */
  @Tag("large")
  @Test
  void aFreshWalkerCountsASliceAsAnyOtherDoes() {
    CaseTexts texts =
        new CaseTexts("X^k + X^5 + bX^3", List.of("k in -3..-2"), List.of(), List.of(), null);
    CaseOrder order =
        new FieldSearch(
                ParsedCases.of(texts),
                new FieldCases(texts, new Domain(2, 10, 20)),
                SearchRequest.counts(SearchMethod.ORBITS))
            .plan()
            .order();
    CaseOrder inEighths = order.withCellsPerSlice(order.cells() / 8 + 1);
    Work<CaseSlice> used = inEighths.prepare();
    CaseTally tally = new CaseTally();
    LongStream.range(0, 7).forEach(slice -> tally.add(used.run(slice).tally()));
    tally.add(inEighths.prepare().run(7).tally());
    assertThat(tally.get(Count.CASES)).isEqualTo(2 * ((1 << 20) - 1));
  }

  private static void compareSeeds(long first, int seeds) {
    List<String> failures = new ArrayList<>();
    int compared = 0;
    for (long seed = first; seed < first + seeds && failures.size() < 5; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int parameters = 1 + random.nextInt(5) / 4;
      Domain domain = FIELDS.get(random.nextInt(parameters == 1 ? FIELDS.size() : 4));
      FieldCases field = new FieldCases(new RandomSearch(random, domain).next(parameters), domain);
      try {
        compare(field);
        compared++;
      } catch (ExpressionException | OutOfReach refused) {
        // The count below shows that most texts have a meaning.
      } catch (AssertionError | RuntimeException failure) {
        failures.add("seed %s: %s%n%s".formatted(seed, field, failure));
      }
    }
    assertThat(failures).isEmpty();
    assertThat(compared).isGreaterThan(seeds * 2 / 3);
  }

  private static void compare(FieldCases field) {
    SearchOutcome found =
        SearchOutcome.of(
            field, new SearchRequest(SearchRequest.Rows.MATCHES, false, SearchMethod.ORBITS, null));
    if (found.search().isSkipped()) {
      return;
    }
    ParsedCases cases = found.search().cases();
    List<String> rows = new ArrayList<>();
    List<CaseOutcome> outcomes = new ArrayList<>();
    for (long[] values : SlowSearch.choices(field, cases.parameters())) {
      SlowEvaluator slow = SlowSearch.evaluator(field, values);
      outcomes.add(SlowSearch.outcome(cases, slow));
      if (outcomes.get(outcomes.size() - 1).matches()) {
        rows.add(Arrays.toString(values) + Arrays.toString(SlowSearch.shown(cases, slow)));
      }
    }
    assertThat(found.rowTexts()).isEqualTo(rows);
    CaseTally tally = found.search().tally();
    assertThat(tally.get(Count.PROPERTY_ONLY))
        .isEqualTo(Collections.frequency(outcomes, CaseOutcome.PROPERTY_ONLY));
    assertThat(tally.get(Count.CONDITION_ONLY))
        .isEqualTo(Collections.frequency(outcomes, CaseOutcome.CONDITION_ONLY));
  }
}
