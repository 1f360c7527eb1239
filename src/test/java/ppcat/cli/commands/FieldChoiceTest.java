package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.FieldNames;
import ppcat.catalogue.census.Family;
import ppcat.field.FieldId;

/** How commands are told their fields, and how they name them. */
class FieldChoiceTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @Test
  void qStandsForPAndN() {
    assertThat(cli.run("explain", "--q", "25", "g", "1").ok())
        .isEqualTo(cli.run("explain", "--p", "5", "--n", "2", "g", "1").ok());
    assertThat(Fixtures.small().run("check", "--format", "csv", "--q", "9", "a = g").out())
        .hasLineCount(2)
        .contains("3,2,6400,");
    assertThat(Fixtures.small().run("export", "--q", "3..4").fails(2))
        .contains("lacks p = 2, n = 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--q 6 | not a prime power",
        "--q 1 | not a prime power",
        "--q 14..15 | has no prime power in it",
        "--q 2..1024 | q = 1009 is not supported",
        "--q 1018081 | q = 1018081 is not supported",
        "--q 4194304 | may not pass 2^21",
        "--q 9 --p 3 | one or the other",
        "--q 8,9 | needs one field"
      })
  void aBadQIsRefused(String options, String cause) {
    assertThat(cli.run(("explain 1 1 " + options).split(" ")).fails(2)).contains(cause);
  }

  @Test
  void everyFieldIsNamedHoweverManyPrimesThereAre() {
    assertThat(FieldNames.describe(Fixtures.fieldsOfQ(3, 32)))
        .isEqualTo(
            "p = 2, n = 2..5; p = 3, n = 1..3; p = 5, n = 1..2; p = 7,11,13,17,19,23,29,31, n = 1");
  }

  @Test
  void aFamilySaysWhereItIsUndefined() {
    assertThat(Family.parse("1,1/3").whyUndefinedOver(new FieldId(2, 2))).isEmpty();
    assertThat(Family.parse("1,1/3").whyUndefinedOver(new FieldId(2, 3)).orElseThrow())
        .contains("1/3", "no inverse mod q + 1 = 9");
    assertThat(Family.parse("2^(n/2),1").whyUndefinedOver(new FieldId(2, 3)).orElseThrow())
        .contains("it is 3/2")
        .hasLineCount(1);
  }
}
