package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.io.output.rows.Screen;

/** What a report says first, and what it says only under --verbose. */
class ReportsTest {
  private static final String SEARCH = "search --q 8 'X^4 + 321aX^{q+3}'";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          --q 2..64 # every q from 2 to 64
          --q 19..64 --given 'p > 5' # every q from 19 to 61 with p >= 7, under --given
          --q 2..64 --given 'q != 49' # 26 fields, with q from 2 to 64, under --given
          --p 2 --n 1..9 --over F_q # p = 2, n = 1..9
          --q 2..5 --over F_{q^k} --for 'k in 1..3' # 12 fields, with q from 2 to 5
          """)
  void checkLeadsWithItsAnswerAndClaimsNoFieldThatItLacks(String options, String fields) {
    assertThat(cli.line("check " + options + " --poly X true").ok())
        .startsWith("The condition is necessary and sufficient for " + fields + ".\n");
  }

  @Test
  void aRefutationComesBeforeTheHalfThatHolds() {
    assertThat(cli.line("check --q 4 --poly X^3 true").out())
        .startsWith("The condition is not sufficient");
    assertThat(cli.line("check --q 4 --poly X false").out())
        .startsWith("The condition is not necessary");
  }

  @Test
  void aQuickSearchSaysNothingButItsEcho() {
    assertThat(cli.line(SEARCH).err().lines())
        .map(line -> line.split(" ", 2)[0])
        .containsExactly("polynomial:", "field:", "for");
    assertThat(cli.line(SEARCH + " --verbose").err())
        .contains("Estimate", "symmetries", "code(321)");
  }

  @Test
  void inTheShellTheOptionServesOneCommandAndTheSettingAll() {
    String search = "." + SEARCH + "\n";
    String once = search.replace(".search", ".search --verbose");
    assertThat(cli.pipe(once + search).err()).containsOnlyOnce("symmetries");
    assertThat(cli.pipe(".verbose on\n" + once + search).err().split("symmetries")).hasSize(3);
  }

  @Test
  void theHelpFitsAScreenAndNamesEveryCommand() {
    String help = cli.pipe(".help").ok();
    assertThat(new Screen(80, false, false).wrap(help).lines()).hasSizeLessThan(23);
    assertThat(Commands.NAMES).allMatch(name -> help.contains("." + name));
    assertThat(cli.pipe(".help all").ok()).contains(".timer [on|off]");
  }

  @Test
  void sentencesWrapAtSpacesAndCommandsStayWhole() {
    assertThat(new Screen(12, false, false).wrap("  one two three four\n  ppcat check a = b"))
        .isEqualTo("  one two\n  three four\n  ppcat check a = b");
  }
}
