package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Every command that evaluates users' texts estimates first, and asks above an hour. */
class LongWorkTest {
  private static final String SUMS = " 'sum(i in 1..10^6: sum(j in 1..10^6: x^{i+j}))' ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain --over GF(16) --poly" + SUMS,
        "explain --over GF(16) --poly x --property 'count(i in 1..10^9: count(j in 1..10^9: g^i ="
            + " g^j) = 1) = 0'",
        "known --over GF(16)" + SUMS,
        "equivalent --over GF(16) x" + SUMS,
        "check --n 2 'count(i in 1..10^6: count(j in 1..10^6: a^i = b^j) = 1) = 0'"
      })
  void workOfDaysIsNotStartedUnasked(String line) {
    assertThat(Fixtures.small().line(line).fails(2)).contains("Estimate: ", "add --yes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "known --p 2 --n 2 X^2",
        "equivalent --n 1 X X^3",
        "explain --n 1 --poly X^3",
        "audit"
      })
  void aCommandThatMayTakeLongTakesABoundOnItsThreads(String line) {
    assertThat(Fixtures.small().line(line + " --threads 1").out())
        .isNotEmpty()
        .isEqualTo(Fixtures.small().line(line).out());
    assertThat(Fixtures.small().line(line + " --threads 0").fails(2)).contains("from 1 to");
  }

  @Tag("large")
  @Test
  void theEarlySearchForACollisionEndsInTheQuestion() {
    assertThat(Fixtures.small().line("explain --over GF(2^42) --poly D_{11}(x,1)").fails(2))
        .contains("add --yes");
  }

  @Test
  void theRowsOfAListCountInItsEstimate() {
    assertThat(Fixtures.small().line("search --q 256 --list aX+b+cX^q").fails(2))
        .contains("add --yes");
  }

  @Test
  void nestedRangesAreAnnouncedAsManyAsTheyAre() {
    Cli.Result result =
        Fixtures.small()
            .line(
                "search --verbose --n 1 --format csv --for 'i in 1..14' --for 'j in i+1..14' --for"
                    + " 'k in j+1..14' X^i+X^j+aX^k");
    assertThat(result.ok()).contains(",2912,");
    assertThat(result.err()).contains("at most 2,912 cases");
  }
}
