package ppcat.search.known;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.FieldSpec;
import ppcat.cli.options.FieldOptions;
import ppcat.io.input.TextFile;
import ppcat.language.CaseTexts;
import ppcat.search.run.CommandText;

class KnownTest {
  private static final String MULTIPLE = " '(X^2 + X^{q+1} + X^{2q})(X^5 + X^{q+4} + X^{5q})'";

  @TempDir Path directory;
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static Stream<PublishedFamily> families() {
    try (TextFile file = TextFile.open("data/families.csv", System.in, UTF_8)) {
      return PublishedFamily.read(file, FieldOptions::primes, note -> {}).stream();
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void eachFamilyHasAPermutationThatIsRecognisedInDisguise(PublishedFamily family) {
    CaseTexts texts = family.texts();
    for (int q : List.of(4, 5, 8, 9, 3, 7, 25, 27)) {
      if (family.primes().isEmpty()
          || family.primes().contains(FieldSpec.of(q).orElseThrow().p())) {
        String field =
            new CommandText("--q " + q).with("--over", texts.context().over()).toString();
        CommandText search =
            new CommandText("search --list --orbits --format tsv --verbatim " + field)
                .withCases(texts)
                .word(texts.polynomial());
        List<String> rows = cli.line(search.toString()).out().lines().skip(1).toList();
        if (!rows.isEmpty()) {
          String[] cells = rows.get(rows.size() - 1).split("\t");
          String disguised = "g^3*(" + cells[cells.length - 2].replace("X", "(g*X^17)") + ")";
          Cli.Result result =
              cli.line("known --verbose --format tsv " + field + " '" + disguised + "'");
          // In so small a field, a trinomial may come to a monomial.
          String degenerate = "degenerate match: " + texts.polynomial() + " (" + family.source();
          boolean isMonomial = !cells[cells.length - 2].contains(" ");
          assertThat((result.ok() + result.err()).lines())
              .anyMatch(
                  row ->
                      (row.contains(family.source() + "\t" + texts.polynomial())
                              && row.contains("\tequivalent\t"))
                          || (isMonomial && row.startsWith(degenerate)));
          return;
        }
      }
    }
    throw new AssertionError("no permutation in " + family);
  }

  @Test
  void aFamilyGivesARowForEachField() {
    assertThat(
            cli.line("equivalent --format csv --q 27,81 'X + g^5 X^q' 'aX^3 + bX^{3q}'")
                .ok()
                .lines())
        .hasSize(3)
        .first()
        .isEqualTo("p,n,equivalent,a,b,u,v,d");
    Cli.Result some =
        cli.line(
            "equivalent --format csv --q 4,8 --for 'd in 1..2' --let 'e = 2d + 1' --let 'k = 2'"
                + " 'X^{k+1}' 'X^{e+2}'");
    assertThat(some.code()).isOne();
    assertThat(some.out().lines())
        .containsExactly("p,n,equivalent,d_,u,v,d", "2,2,false,,,,", "2,3,false,,,,");
  }

  @Test
  void aPublishedPolynomialIsKnown() {
    assertThat(cli.line("known --p 2 --n 1,2,6 'X^5 + X^{q+4} + X^{5q}'").ok())
        .contains(
            "Gupta, Sharma",
            "does not permute for p = 2, n = 1",
            "The list is short",
            "may be chance")
        .doesNotContain("new");
    assertThat(cli.line("known --p 2 --n 1 'X^5 + X^{q+4} + X^{5q}'").code()).isOne();
  }

  @Test
  void aMapOfTheCircleThatAMonomialHasIsCreditedToMonomialsAlone() {
    Cli.Result result = cli.line("known --verbose --q 64,256 'X(1 + X^{2(q-1)} + X^{4(q-1)})'");
    assertThat(result.ok())
        .startsWith("For p = 2, n = 6,8 it has the same map of the circle")
        .contains("Any textbook: monomials", "Degenerate")
        .doesNotContain("is equivalent", "Hou", "Zeng", "Zieve");
    assertThat(result.err()).contains("degenerate match: aX + bX^q + X^{2q-1} (Hou");
  }

  @Test
  void eachSourceStandsUnderItsOwnRelation() {
    assertThat(cli.line("known --p 2 --n 2,6 'X^5 + X^{q+4} + X^{5q}'").ok())
        .containsSubsequence("is equivalent", "Gupta", "same map of the circle", "Helleseth");
  }

  @Test
  void aSimplerFamilyWithAWeakerRelationTakesNoCredit() throws IOException {
    String f = "X(1 + X^{2(q-1)} + X^{4(q-1)})";
    String among = among("source,polynomial\nsimple,X\nsame," + f + "\n");
    assertThat(cli.line("known --q 64" + among + " '" + f + "'").ok())
        .containsSubsequence("is equivalent", "  same\n", "circle", "  simple\n");
  }

  @Test
  void aFactorThatCancelsOnTheCircleIsSeenThrough() throws IOException {
    String among =
        among(
            "Our list\n\n"
                + "Source;P;Polynomial;Remark\r\n"
                + "Gupta, Sharma;2,3;X^5 + X^{q+4} + X^{5q};\r\n");
    assertThat(cli.line("known --q 1024 --format csv" + among + MULTIPLE).ok())
        .contains(",circle,");
    Cli.Result none = cli.line("known --q 1024 --format csv" + among + " X^7");
    assertThat(none.code()).isOne();
    assertThat(none.out().lines()).hasSize(1);
  }

  @Test
  void aFamilyThatWouldTakeLongIsNamed() throws IOException {
    Cli.Result result =
        cli.line(
            "known --q 1024"
                + among("source,polynomial\nslow,(X + a)^3 + (X + b)^5\nnone,X^{(q+1)/2}\n")
                + " X^7");
    assertThat(result.code()).isOne();
    assertThat(result.out())
        .contains("Left out for p = 2, n = 10: (X + a)^3 + (X + b)^5 (slow)", "tried 0 of the 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "source,polynomial|one,X|two,X^ # line 3",
        "source,polynomial|,X # line 2: a family needs its source",
        "source,p,polynomial|one,4,X # line 2",
        "source,p,polynomial,condition|Mine,2,X,n > 100 # no column condition; it has source,"
            + " polynomial, p, over, for, let, given",
        "name,formula|one,X # the header needs the columns source and polynomial"
      })
  void aBadRowIsNamedByItsLine(String lines, String message) throws IOException {
    assertThat(cli.line("known --q 4" + among(lines.replace('|', '\n') + "\n") + " X").fails(2))
        .contains(message);
  }

  private String among(String text) throws IOException {
    return " --among " + Files.writeString(directory.resolve("list.csv"), text);
  }
}
