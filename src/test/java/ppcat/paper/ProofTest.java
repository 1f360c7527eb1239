package ppcat.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.paper.claims.ClaimVerdict;
import ppcat.paper.claims.Outcome;
import ppcat.paper.formula.PrintedFormulas;

/** The replay, held against the verdicts that Singular and PARI/GP gave. */
class ProofTest {
  /** The table's labels of unnumbered claims, where the product has another name for them. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("P2.1", "Proposition 2.1"),
          Map.entry("e4 at k=(1-a)/a^2", "e4 at (4.17)"),
          Map.entry("-b=(u-1/u)^2", "square root of -b"),
          Map.entry("(1+a1)^2+a1(1+b1)^2", "last factor of (5.15)"),
          Map.entry("Res(T,1+a1^2-a1b1+a1b1^2;a1)", "Res(T,F;a1)"),
          Map.entry("common factor of Res(S1,L), Res(S2,L)", "common factor in k"),
          Map.entry("1-(b/a)^(q+1), Case 2.2", "(1.4) in Case 2.2"),
          Map.entry("-1-u+u^2+w+w^2", "factor of (6.16)"),
          Map.entry("Res(-1+u^2-v,1+u-v+v^2;v)", "Res at w=1+v"),
          Map.entry("u^2=(-w-w^2)^((3^15+1)/2)", "u^2 mod P15"),
          Map.entry("u_1", "u1"),
          Map.entry("degree-11 equation for w, P11(u)=0", "equation for w, P11(u)=0"),
          Map.entry("degree-11 equation for w, P11(v)=0", "equation for w, P11(v)=0"),
          Map.entry("w_0, P11(u)=0", "w0, P11(u)=0"),
          Map.entry("w_0, P11(v)=0", "w0, P11(v)=0"),
          Map.entry("e4 at w_0, P11(u)=0", "e4 at w0, P11(u)=0"),
          Map.entry("e4 at w_0, P11(v)=0", "e4 at w0, P11(v)=0"),
          Map.entry("1-(b/a)^(q+1), Case 3.2", "(1.4) in Case 3.2"));

  private static final Pattern CASE = Pattern.compile("Case ([\\d.]+)");
  private static final Pattern DEGREES = Pattern.compile("factor degrees ([\\d,]+)");

  private static final List<Outcome> ALL = replay();

  @Test
  void everyRowOfTheTableHasItsOwnOutcomeWithTheSameVerdict() throws IOException {
    List<Outcome> unmatched = new ArrayList<>(ALL);
    for (String[] row : computedRows()) {
      String equation = row[1].equals("-") ? NAMES.getOrDefault(row[0], row[0]) : row[1];
      Optional<Outcome> found =
          unmatched.stream()
              .filter(o -> o.equation().equals(equation) && o.kind().equals(row[3]))
              .findFirst();
      assertThat(found).as("an outcome for %s", List.of(row)).isPresent();
      Outcome outcome = found.orElseThrow();
      unmatched.remove(outcome);

      assertThat(outcome.verdict().label())
          .as("%s", outcome)
          .isEqualTo(row[4].replace("exact_after_unstated_reduction", "after_reduction"));
      Matcher proofCase = CASE.matcher(row[2]);
      if (proofCase.find()) {
        assertThat(outcome.proofCase()).as("%s", outcome).isEqualTo(proofCase.group(1));
      }
      Matcher degrees = DEGREES.matcher(row[5]);
      if (degrees.find()) {
        assertThat(outcome.detail())
            .as("%s", outcome)
            .endsWith(" " + degrees.group(1).replace(",", ", "));
      }
    }
    assertThat(unmatched)
        .as("claims beyond the table")
        .hasSizeLessThan(20)
        .allMatch(o -> o.verdict() == ClaimVerdict.EXACT);
  }

  @Test
  void everyEquationOfTheAppendixHasAClaim() {
    assertThat(ALL)
        .extracting(Outcome::equation)
        .containsAll(IntStream.rangeClosed(1, 44).mapToObj(i -> "A" + i).toList());
  }

  @Test
  void everyUnnumberedFormulaInTheDataHasAClaim() {
    assertThat(ALL)
        .extracting(Outcome::equation)
        .containsAll(
            PrintedFormulas.shipped().keys().stream()
                .filter(key -> !PrintedFormulas.isNumber(key))
                .toList());
  }

  @Test
  void outcomesAreGroupedByCaseInThePapersOrder() {
    List<Integer> positions = ALL.stream().map(o -> Proof.cases().indexOf(o.proofCase())).toList();
    assertThat(positions).isSorted();
    assertThat(ALL.stream().map(Outcome::proofCase).distinct())
        .containsExactlyElementsOf(Proof.cases());
  }

  @Test
  void theDetailNamesTheMissingFactor() {
    assertThat(ALL)
        .filteredOn(o -> o.verdict() == ClaimVerdict.UP_TO_UNIT)
        .isNotEmpty()
        .allMatch(o -> o.detail().endsWith("a + b + 1"));
  }

  @Test
  void aCaseIncludesItsSubCases() {
    assertThat(replay("1")).isEqualTo(outcomesOf("1", "1.1", "1.2"));
    assertThat(replay("3.2", "2.2", "3.2")).isEqualTo(outcomesOf("2.2", "3.2"));
  }

  @Test
  void anUnknownCaseListsTheValidOnes() {
    assertThatThrownBy(() -> replay("1.3"))
        .isInstanceOfSatisfying(
            Failure.class, f -> assertThat(f.exitCode()).isEqualTo(ExitCode.BAD_INPUT))
        .hasMessageContainingAll("'1.3'", "prep, 1, 1.1, 1.2, 2, 2.1, 2.2, 3, 3.1, 3.2");
  }

  @Test
  void progressCountsEveryClaim() {
    double[] remaining = {Double.NaN};
    Progress progress =
        new Progress() {
          @Override
          public void start(String title, double total, String unit) {
            remaining[0] = total;
          }

          @Override
          public void advance(double units) {
            remaining[0] -= units;
          }
        };
    Proof.replay(List.of("1.2"), progress);
    assertThat(remaining[0]).isZero();
  }

  @Test
  void aCancelledReplayStops() {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    assertThatThrownBy(() -> cancellation.govern(() -> replay()))
        .isInstanceOfSatisfying(
            Failure.class, f -> assertThat(f.exitCode()).isEqualTo(ExitCode.INTERRUPTED));
  }

  private static List<Outcome> replay(String... cases) {
    return Proof.replay(List.of(cases), Progress.NONE);
  }

  private static List<Outcome> outcomesOf(String... cases) {
    return ALL.stream().filter(o -> List.of(cases).contains(o.proofCase())).toList();
  }

  /** The rows that have a verdict: label, printed number, section, kind, verdict, detail. */
  private static List<String[]> computedRows() throws IOException {
    try (InputStream in = ProofTest.class.getResourceAsStream("/reference/paper-claims.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t"))
          .filter(row -> !row[4].equals("note"))
          .toList();
    }
  }
}
