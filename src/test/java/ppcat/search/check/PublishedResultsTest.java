package ppcat.search.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.field.FieldId;

/** Results from the literature, against counts that other programs took from the definition. */
class PublishedResultsTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static Stream<Arguments> published() {
    return rows("published.tsv");
  }

  static Stream<Arguments> classes() {
    return rows("classes.tsv");
  }

  /** Each field of each result. */
  static Stream<Arguments> literature() {
    return Fixtures.reference("literature.tsv").stream()
        .map(line -> List.of(line.split("\t", -1)))
        .flatMap(
            row ->
                Stream.of(row.get(10).split(" "))
                    .map(entry -> Arguments.of(row.get(0), entry, row)));
  }

  private static Stream<Arguments> rows(String name) {
    return Fixtures.reference(name).stream()
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  /** Each part of a cell that holds several options. */
  private static Stream<String> options(String option, String cell) {
    return Stream.of(cell.split("; "))
        .filter(part -> !part.isEmpty())
        .flatMap(part -> Stream.of(option, part));
  }

  @SafeVarargs
  private List<String> csv(Stream<String>... arguments) {
    List<String> all = new ArrayList<>();
    for (Stream<String> some : arguments) {
      some.forEach(all::add);
    }
    all.addAll(List.of("--format", "csv"));
    return cli.run(all.toArray(String[]::new)).ok().lines().skip(1).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("published")
  void eachHoldsWithItsCounts(
      String key,
      String source,
      String polynomial,
      String ranges,
      String definitions,
      String given,
      String claim,
      String condition,
      String counts) {
    String sizes = counts.replaceAll(":\\d+", "").replace(' ', ',');
    List<String> rows =
        csv(
            Stream.of("check", "--q", sizes, "--poly", polynomial, "--claim", claim, condition),
            options("--for", ranges),
            options("--let", definitions),
            options("--given", given));
    List<String> found = new ArrayList<>();
    for (String row : rows) {
      int[] cells = Stream.of(row.split(",")).limit(5).mapToInt(Integer::parseInt).toArray();
      found.add(new FieldId(cells[0], cells[1]).q() + ":" + (cells[3] + cells[4]));
    }
    assertThat(found).as(key + ", " + source).containsExactlyInAnyOrder(counts.split(" "));
  }

  /**
   * The entry q=3,e=2:4/1/1 is a field, then its cases, its matches and those that meet the
   * condition.
   */
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("literature")
  void soDoesEachOverAnyField(String key, String entry, List<String> row) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "check",
                "--format",
                "csv",
                "--poly",
                row.get(2),
                "--claim",
                row.get(8),
                row.get(9)));
    for (String value : entry.split(":")[0].split(",")) {
      arguments.addAll(
          value.startsWith("q=") ? List.of("--q", value.substring(2)) : List.of("--let", value));
    }
    List<String> names = List.of("--over", "--for", "--let", "--given", "--property");
    for (int i = 0; i < names.size(); i++) {
      options(names.get(i), row.get(3 + i)).forEach(arguments::add);
    }
    Cli.Result result = cli.run(arguments.toArray(String[]::new));
    // As it was printed, result 35 has a counterexample, and so has 14 wherever t is odd.
    boolean isFalse = (key + " " + entry).matches("(35 q=8|14 q=16|14 q=4096):.*");
    assertThat(result.code()).as(result.err()).isEqualTo(isFalse ? 1 : 0);
    String only = row.get(7).isEmpty() ? "permutes_only," : "property_only,";
    assertThat(result.out()).hasLineCount(2).startsWith("p,n,size,cases,both," + only);
    String[] cells = result.out().lines().toList().get(1).split(",");
    long matches = Long.parseLong(cells[4]) + Long.parseLong(cells[5]);
    assertThat(entry).endsWith(":" + cells[3] + "/" + matches + "/" + cells[4]);
  }

  @ParameterizedTest
  @MethodSource("classes")
  void theClassesAreCounted(
      String polynomial,
      String ranges,
      String given,
      String q,
      String cases,
      String permutations,
      String classes) {
    assertThat(
            csv(
                Stream.of("search", "--classes", "--q", q, polynomial),
                options("--for", ranges),
                options("--given", given)))
        .singleElement()
        .asString()
        .endsWith("," + String.join(",", q, cases, permutations, classes));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          3..32 # iff # -X + tX^q + X^{2q-1} # t in F_q^* # p = 2 and Tr_{q/2}(1/t) = 0 or q \\equiv 1 \\pmod 8 and t^2 = -2
          3..27 # iff # f(x) = x^{q-2} + tx^{q^2-q-1} \\in \\mathbb{F}_{q^2}[x]. # t \\in \\Bbb F_q^* # t=1 \\text{ and } q\\equiv 1\\pmod 4, or t=-3 and q \\equiv \\pm 1 \\pmod{12}, or t=3 and q ≡ −1 (mod 6).
          3,9 # iff # X(1+aX^{q(q-1)}+bX^{2(q-1)}) # a, b ∈ 𝔽_{q²}^* # a^qb^q=a(b^{q+1}-a^{q+1}) and \\displaystyle 1-\\Bigl(\\frac ba\\Bigr)^{q+1}\\ \\text{is a square in}\\ \\f_q^*.
          5,7 # iff # αx + β₁xᵠ + x^{2q−1} # \\alpha in GF(q^2) \\setminus \\{0\\} # IsSquare(1-4*alpha/beta_1^2) and (α eq \\beta_{1}^(1-q) or β₁² − α²β₁^{q−1} − 3α = 0)
          4..9 # iff # x^r(a + x^{2(q-1)}) # r in \\{1, \\dots, q+1\\}; a \\in \\mu_{q+1} # (r, q-1) = 1 and \\gcd(r-2, q+1) = 1 and (-a)^{\\frac{q+1}{\\gcd(q+1,2)}} \\neq 1
          4,8,16,32 # iff # X + X^{k(q-1)+1} + X^{1-k(q-1)} # 1 \\le k \\le q # 2 \\mid n or v_3(k) \\geq v_3(q+1)
          2..9 # iff # (x^q + x + \\delta)^{q+1} - \\delta\\bar\\delta - \\mathrm{Tr}_{q^2/q}(x)(\\mathrm{Tr}_n^{2n}(x) + \\delta + \\delta^q) + x^3 # \\delta in F_{q^2} # 3 \\nmid q^2 - 1
          """)
  void soDoResultsAsTheyArePrinted(
      String sizes, String claim, String polynomial, String ranges, String condition) {
    assertThat(
            csv(
                Stream.of("check", "--q", sizes, "--poly", polynomial, "--claim", claim, condition),
                options("--for", ranges)))
        .anyMatch(row -> !row.split(",")[3].equals("0"));
  }

  @Test
  void greekLettersWithSubscriptsAreParameters() {
    String polynomial = "x^{p^2-p+1}+\\lambda_1x^{p^2}+\\lambda_2x^{2p-1}";
    assertThat(csv(Stream.of("search", "--p", "5..13", "--n", "1", polynomial)))
        .containsExactly("5,1,5,576,18", "7,1,7,2304,24", "11,1,11,14400,108", "13,1,13,28224,126");
  }
}
