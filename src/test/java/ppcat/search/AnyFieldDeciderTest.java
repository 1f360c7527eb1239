package ppcat.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.algebra.PlainField;

/** Whole searches of made-up polynomials, over the fields of --over. */
class AnyFieldDeciderTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @ParameterizedTest
  @CsvSource({"2,1,1", "7,1,1", "13,1,1", "2,1,3", "2,3,3", "3,1,3", "2,5,5", "2,2,6"})
  void theListsAreThoseOfTheDefinition(int p, int n, int degree) {
    Domain domain = new Domain(p, n, degree);
    PlainField plain = PlainField.of(p, degree);
    Random random = new Random(100L * p + 10L * n + degree);
    int permutations = 0;
    int cases = 0;
    for (int round = 0; round < 25; round++) {
      RandomPolynomial.Part made = new RandomPolynomial(random, domain).next();
      long aLog = random.nextLong(plain.units());
      List<String> expected = new ArrayList<>();
      for (long k : new long[] {-1, 0, 1, 2}) {
        for (long a : new long[] {0, plain.power(plain.generator(), aLog)}) {
          long[] table =
              LongStream.rangeClosed(0, plain.units())
                  .map(x -> made.values().at(a, k, x))
                  .toArray();
          cases++;
          if (ByDefinition.permutes(table)) {
            expected.add(k + "," + a);
          }
        }
      }
      List<List<String>> rows = list(made, domain, "{0, g^" + aLog + "}", "--over", domain.name());
      assertThat(rows.stream().map(row -> row.get(3) + "," + row.get(4)))
          .as("%s, %s, a = g^%s", made.text(), domain, aLog)
          .containsExactlyElementsOf(expected);
      permutations += expected.size();
    }
    assertThat(permutations).isBetween(5, cases - 5);
  }

  @Test
  void namingTheUsualFieldOnlyAddsItsSize() {
    Random random = new Random(19);
    List<Domain> domains = List.of(new Domain(2, 1, 2), new Domain(3, 1, 2), new Domain(2, 2, 4));
    int permutations = 0;
    for (int round = 0; round < 45; round++) {
      Domain domain = domains.get(round % domains.size());
      RandomPolynomial.Part made = new RandomPolynomial(random, domain).next();
      List<List<String>> named = list(made, domain, "F_{q^2}", "--over", "F_{q^2}");
      named.forEach(row -> assertThat(row.remove(2)).isEqualTo("" + (domain.units() + 1)));
      assertThat(named).as("%s, %s", made.text(), domain).isEqualTo(list(made, domain, "F_{q^2}"));
      permutations += named.size();
    }
    assertThat(permutations).isGreaterThan(100);
  }

  /** The cells of search --list. */
  private List<List<String>> list(
      RandomPolynomial.Part made, Domain domain, String setOfA, String... over) {
    List<String> arguments =
        new ArrayList<>(List.of("search", "--list", "--format", "tsv", "--q", "" + domain.q()));
    arguments.addAll(List.of("--for", "k in -1..2", "--for", "a in " + setOfA, made.text()));
    arguments.addAll(List.of(over));
    Stream<String> lines = cli.run(arguments.toArray(String[]::new)).ok().lines().skip(1);
    return lines.<List<String>>map(line -> new ArrayList<>(List.of(line.split("\t")))).toList();
  }
}
