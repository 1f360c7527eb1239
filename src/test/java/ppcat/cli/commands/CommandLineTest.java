package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** The commands that need no catalogue. */
class CommandLineTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @Test
  void everyCommandIsListedAndHasHelp() {
    for (String name : Commands.NAMES) {
      assertThat(cli.run("--help").ok()).contains("  " + name + " ");
      assertThat(cli.run(name, "--help").ok())
          .startsWith("Usage: ppcat " + name)
          .contains("--db")
          .isEqualTo(cli.run("help", name).ok());
    }
    assertThat(cli.run("--version").ok()).matches("ppcat \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void explainWorksAPermutationThrough() {
    assertThat(cli.run("explain", "--n", "3", "g + 1", "Z(3^6)^596").ok())
        .contains(
            "g^6 + 2*g^4 + g^2 + 2*g + 2",
            "a = g^612 (code 4) = g + 1",
            "Sage z6^596",
            "Verdict: a permutation",
            "cond2 = true",
            "disc0..disc4 = 594, 649, 460, 272, 596",
            "disc_nonsquares = 28, disc_zeros = 0, disc_squares = 0",
            "D(Y) = g^84*Y^2 + g^224*Y + g^252",
            "Proof case 1.2",
            "beta = g^2",
            "84 pairs");
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @Test
  void explainTakesNegativeElementsAndLeavesOutWhatDoesNotApply() {
    assertThat(cli.run("explain", "-g", "-1", "--p", "5", "--n", "1").ok())
        .contains("b = g^12 (code 4)", "alt_cond1")
        .doesNotContain("Delta");
    assertThat(cli.run("explain", "--family", "1,2", "--n", "2", "1", "1").ok())
        .contains("x^(1*(q-1))")
        .doesNotContain("cond1");
  }

  @Test
  void proofReportsByCaseOrAsCsvAndSaysWhatItDoesNotCheck() {
    assertThat(cli.run("proof", "--case", "1.2").ok())
        .contains("Case 1.2\n", "up_to_unit      4.20", "0 fails", "not the reasoning");
    Cli.Result csv = cli.run("proof", "--case", "2.2", "--format", "csv");
    assertThat(csv.ok()).startsWith("equation,case,kind,verdict,detail\n5.28,2.2,identity,exact,");
    assertThat(csv.err()).contains("not the reasoning");
    assertThat(cli.run("proof", "--show", "4.16", "--format", "latex").ok())
        .contains("\\begin{align*}", "% This checks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "genrate | did you mean generate?",
        "explain 1 1 | needs one field",
        "explain --n 1..2 1 1 | needs one field",
        "explain --n 3 1 | missing required parameter",
        "explain --n 3 0 1 | must be nonzero",
        "explain --n 14 1 1 | at most 13",
        "explain --n 3 Z(3^4) 1 | does not embed",
        "proof --case 4 | the cases are prep, 1, 1.1",
        "proof --show 9.9 | 4.1 to 4.25",
        "query | missing required parameter",
        "status extra | unmatched argument"
      })
  void badUsageIsRefused(String command, String cause) {
    assertThat(cli.run(command.split(" ")).fails(2)).contains(cause);
  }
}
