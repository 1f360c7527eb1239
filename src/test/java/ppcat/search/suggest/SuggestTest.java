package ppcat.search.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.language.CaseTexts;
import ppcat.language.Condition;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.SearchMethod;

class SuggestTest {
  /** Asks for a permutation in words that prove does not take, so that suggest must guess. */
  private static final String BEYOND_THE_PROVER = "--property values(f)=q^2";

  private static final String PAPER = "X(1 + aX^{q(q-1)} + bX^{2(q-1)})";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private Cli.Result suggest(String options, String polynomial, String... more) {
    List<String> arguments = new ArrayList<>(List.of(("suggest " + options).split(" ")));
    arguments.addAll(List.of(more));
    arguments.addAll(List.of("--", polynomial));
    return cli.run(arguments.toArray(String[]::new));
  }

  /** The cells of the one row, the condition first. */
  private static List<String> cells(Cli.Result result) {
    return List.of(result.out().lines().toList().get(1).split("\t", -1));
  }

  static Stream<Arguments> families() {
    return Fixtures.reference("suggest.tsv").stream()
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  @Tag("large")
  @ParameterizedTest
  @MethodSource("families")
  void eachConditionIsExactInLargerFields(
      String polynomial, String lets, String learn, String counts) {
    String[] definitions =
        Stream.of(lets.split("; "))
            .filter(let -> !let.isEmpty())
            .map(let -> "--let=" + let)
            .toArray(String[]::new);
    Cli.Result result = suggest("--format tsv --verbatim --q " + learn, polynomial, definitions);
    result.ok();
    String condition = cells(result).get(0);
    assertThat(condition).hasSizeLessThanOrEqualTo(250);
    String sizes = counts.replaceAll(":\\d+", "").replace(' ', ',');
    Stream<String> check =
        Stream.of("check", "--format", "csv", "--q", sizes, "--poly", polynomial, condition);
    assertThat(
            cli.run(Stream.concat(check, Stream.of(definitions)).toArray(String[]::new))
                .ok()
                .lines()
                .skip(1)
                .map(row -> row.split(",")[3]))
        .containsExactly(counts.replaceAll("\\d+:", "").split(" "));
  }

  @Tag("large")
  @Test
  void itGoesOnWhereRingsCannotFactorARelation() {
    Cli.Result result = suggest("--q 7,13,19,25,31", "X(1 + aX^{2(q-1)} + bX^{4(q-1)})");
    assertThat(result.out())
        .contains("Conjecture, sufficient only: ", "ppcat check --q 7,13,19,25,31");
  }

  @Test
  void itFindsThePapersTheoremOnAnyNumberOfThreadsAndTypesetsIt() {
    Cli.Result result = suggest("--format tsv --q 9,27 --confirm 81 --threads 1", PAPER);
    assertThat(result.ok()).startsWith("condition\tclaim\tlearnt\tconfirmed\texceptions\n");
    assertThat(cells(result).subList(1, 5)).containsExactly("iff", "9 27", "81", "0");
    assertThat(suggest("--format tsv --q 9,27 --confirm 81 --threads 3", PAPER).out())
        .isEqualTo(result.out());
    String typeset =
        NodeText.of(
            Condition.parse(cells(result).get(0), List.of(), List.of()).tree(), TextStyle.LATEX);
    assertThat(cli.run("check", "--q", "81", "--format", "csv", "--poly", PAPER, typeset).ok())
        .contains(",3198,0,0,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          --p 2 --n 1..10 --given=n>0 # X^5 + X^{q+4} + X^{5q} # n = 2 (mod 4)
          --p 2 --n 1..8 --given=n>0 # X^5 + X^{q+4} + X^{3q+2} + X^{4q+1} + X^{5q} # n != 0 (mod 4)
          --q 5,7,9,11,13,17,19 --over F_q # x^{(q+1)/2} + ax # a^2 - 1 is a square in F_q^*
          --p 2 --n 1..12 --given=n>0 # X^{11}(1 + X^{q-1} + X^{3(q-1)} + X^{9(q-1)} + X^{10(q-1)}) # gcd(11, q - 1) = 1
          --p 2 --n 3..6 --over F_q --property apn --for=1<=i<n # x^{2^i+1} # gcd(i, n) = 1
          """)
  void theAnswerIsOneThatAPersonWouldPrint(String options, String polynomial, String condition) {
    Cli.Result result = suggest(options, polynomial);
    assertThat(result.ok())
        .startsWith("Conjecture: " + condition + "\n")
        .contains("| learnt", "| unseen");
    assertThat(cli.line(printed("check", result).orElseThrow()).ok())
        .contains("is necessary and sufficient");
  }

  @Test
  void theClosingCommandProvesTheConjecture() {
    Cli.Result result = suggest("--q 3,9 --confirm 27", "aX + X^q");
    assertThat(cli.line(printed("prove", result).orElseThrow()).ok()).contains("Theorem.");
  }

  @Test
  void aCommandThatProveWouldRefuseIsNotOffered() {
    Cli.Result result = suggest("--q 5,7,9,11 --confirm 13 --over F_q", "x^{(q+1)/2} + ax");
    assertThat(printed("check", result)).isPresent();
    assertThat(printed("prove", result)).isEmpty();
  }

  @Test
  void aRefutedGuessIsNotCalledAConjecture() {
    Cli.Result result = suggest("--q 4,8 --confirm 5,9", PAPER);
    assertThat(result.code()).isOne();
    assertThat(result.out()).startsWith("No conjecture.");
  }

  private static Optional<String> printed(String command, Cli.Result result) {
    return result
        .out()
        .lines()
        .filter(line -> line.startsWith("  ppcat " + command + " "))
        .map(line -> line.substring("  ppcat ".length()))
        .findFirst();
  }

  @Test
  void aFieldThatRefutedAGuessIsNoLongerCalledUnseen() {
    Cli.Result result =
        suggest(
            "--format tsv --p 2 --n 1..4 " + BEYOND_THE_PROVER,
            "X^11(1 + X^{4(q-1)} + X^{10(q-1)})");
    assertThat(result.err()).contains("failed for p = 2, n = 5");
    assertThat(cells(result).get(2).split(" ")).contains("32");
    assertThat(cells(result).get(3).split(" ")).doesNotContain("32");
  }

  @Test
  void aGuessThatANamedFieldRefutesIsNotClaimedInFull() {
    Cli.Result result =
        suggest(
            "--format tsv --p 2 --n 1..4 --confirm 32,64 " + BEYOND_THE_PROVER,
            "X^11(1 + X^{4(q-1)} + X^{10(q-1)})");
    assertThat(result.code()).isOne();
    assertThat(cells(result).subList(0, 2)).containsExactly("true", "only-if");
    assertThat(result.err()).contains("only necessary", "17% of the cases");
  }

  @Test
  void oneStrayOrbitIsNoDiscovery() {
    Cli.Result result = suggest("--format tsv --q 8,16,32", "X(1 + aX^{q-1} + bX^{3(q-1)})");
    assertThat(result.code()).isOne();
    assertThat(cells(result).subList(0, 2)).containsExactly("", "none");
    assertThat(result.err()).contains("too few matches", "--q 64,128");
  }

  @Test
  void strayMatchesOfASmallFieldAreListedAndNotFitted() {
    Cli.Result result =
        suggest(
            "--format tsv --q 5,7,11,13,17,19 --over F_q",
            "x^{(q+1)/2} + ax",
            "--property",
            "permutes(f) or q = 5 and a = 1");
    result.ok();
    assertThat(cells(result)).startsWith("a^2 - 1 is a square in F_q^*", "iff").endsWith("1");
    assertThat(result.err())
        .contains(
            "the first exceptions:", "where a = 1", "exits with 1 for the exceptions", "--q 5,7,");
  }

  @Test
  void unseenFieldsMustHoldAFailureThatItPredicts() {
    Cli.Result result =
        suggest(
            "--p 2 --n 1..8 --given=n>0 --confirm 512,1024",
            "X^5 + X^{q+4} + X^{3q+2} + X^{4q+1} + X^{5q}");
    assertThat(result.code()).isOne();
    assertThat(result.out()).contains("No unseen field has a case that it rules out");
  }

  @Test
  @Tag("large")
  void theComplementIsLearntWhereMostCasesMatch() {
    Cli.Result result = suggest("--format tsv --q 2,3,4,5 --over F_{q^3}", "x + ax^q + bx^{q^2}");
    result.ok();
    assertThat(cells(result).get(0)).contains(" != ").doesNotContain("not", " or ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + a x^p", "x + a x^q"})
  void aSearchThatIsLearntFromCannotConfirmUnderAnotherQ(String polynomial) {
    assertThat(suggest("--over F_p --q 5,7,11,13 --confirm 25", polynomial).fails(2))
        .contains("cannot confirm");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  @Tag("large")
  void shuffledVerdictsGiveNoCondition(int seed) {
    CaseTexts texts = new CaseTexts(PAPER, List.of(), List.of(), List.of(), null);
    ParsedCases cases = ParsedCases.of(texts);
    List<Examples> fields = new ArrayList<>();
    for (int n = 2; n <= 4; n++) {
      FieldCases field = new FieldCases(texts, new Domain(2, n, 2 * n));
      Examples real =
          Examples.of(
                  cases,
                  field,
                  1e6,
                  SearchMethod.ORBITS,
                  new ThreadRunner(1),
                  Progress.NONE,
                  search -> {})
              .orElseThrow();
      Collections.shuffle(real.cases(), new Random(seed));
      fields.add(real);
    }
    Learner learner = new Learner(cases, fields);
    learner.learn(Progress.NONE);
    assertThat(learner.condition().map(NodeText::of)).isEmpty();
  }

  @Test
  void aReducibleRelationIsSplit() {
    ConjugateMonomials.Term square = new ConjugateMonomials.Term(1, List.of(2, 0));
    List<ConjugateMonomials.Term> relation =
        List.of(square, new ConjugateMonomials.Term(-4, List.of(0, 2)));
    assertThat(new RelationFactors(Set.of(5, 7)).of(relation))
        .hasSize(2)
        .allMatch(factor -> factor.size() == 2);
  }

  @Test
  void soIsAFormThatRingsCallsIrreducible() {
    List<ConjugateMonomials.Term> form =
        Stream.of(List.of(4, 0), List.of(1, 3), List.of(0, 4))
            .map(exponents -> new ConjugateMonomials.Term(1, exponents))
            .toList();
    assertThat(new RelationFactors(Set.of(3)).of(form))
        .extracting(List::size)
        .containsExactlyInAnyOrder(2, 4);
  }

  @Test
  void aTestThatRulesShareIsWrittenOnce() {
    List<Node> tests =
        Condition.parse("a = 1 or n is odd or b = 1 or a = b", List.of(), List.of())
            .tree()
            .operands();
    List<List<Node>> rules = List.of(tests.subList(0, 2), tests.subList(1, 3), tests.subList(3, 4));
    assertThat(NodeText.of(RuleJoiner.ANY.join(rules), TextStyle.PLAIN))
        .isEqualTo("n is odd and (a = 1 or b = 1) or a = b");
  }

  @Test
  void ctrlCKeepsTheBestSoFar() {
    CaseTexts texts =
        new CaseTexts("X^3 + X^{q+2} - X^{4q-1}", List.of(), List.of(), List.of(), null);
    Cancellation cancellation = new Cancellation();
    Progress pressesCtrlC =
        new Progress() {
          private boolean isLearning;

          @Override
          public void start(String title, double total, String unit) {
            isLearning = title.equals("learning");
          }

          @Override
          public void advance(double units) {
            if (isLearning) {
              cancellation.cancel();
            }
          }
        };
    Investigation investigation =
        new Investigation(
            ParsedCases.of(texts),
            q -> List.of(),
            SearchMethod.ORBITS,
            new ThreadRunner(1),
            pressesCtrlC,
            note -> {});
    List<FieldCases> fields =
        IntStream.rangeClosed(1, 6)
            .mapToObj(n -> new FieldCases(texts, new Domain(3, n, 2 * n)))
            .toList();
    assertThatThrownBy(
            () ->
                cancellation.govern(() -> investigation.run(fields, List.of(), null, search -> {})))
        .hasMessage("interrupted");
    assertThat(investigation.bestSoFar()).isEqualTo("n is odd");
  }

  @ParameterizedTest
  @CsvSource({
    "--q 9 --confirm 9, cannot confirm",
    "--q 9 --given a=0, no case",
    "--q 9 --cluster local[2], give its check command"
  })
  void badInputIsRefused(String options, String cause) {
    assertThat(suggest(options, PAPER).fails(2)).contains(cause);
  }

  @Tag("large")
  @Test
  void soIsAFieldWithTooManyOrbits() {
    badInputIsRefused("--q 1024", "too many orbits");
  }
}
