package ppcat.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.cases.FieldCases;

class SlopeSieveTest {
  private static final int ROUNDS = Integer.getInteger("ppcat.rounds", 6);

  /** In each form, r and s stand for exponents that are 1 mod d, and k for any log. */
  private static final List<String> FORMS =
      List.of(
          "X + g^{k}X^{r} + bX^{s}",
          "X^{r} + (b - 1)(X^{s} + g^{k}X) + b",
          "g^{k}X(X^{r-1} + g)^{q^2-2} - bX^{s}/g");

  /** The fields have both parities of the degree, and a d from 16 on gets the table. */
  @ParameterizedTest
  @CsvSource({
    "2, 5, 10, 31, true",
    "3, 3, 6, 26, true",
    "2, 9, 9, 73, true",
    "2, 4, 8, 1, false",
    "7, 1, 3, 2, false",
    "5, 2, 4, 4, false"
  })
  void itStrikesMostValuesAndNeverAPermutation(int p, int n, int degree, int d, boolean byTable) {
    Domain domain = new Domain(p, n, degree);
    Random random = new Random(domain.units());
    int ran = 0;
    long struck = 0;
    long permutations = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String polynomial =
          FORMS
              .get(round % FORMS.size())
              .replace("{k}", "{" + random.nextLong(domain.units()) + "}")
              .replace("{r", "{" + (1 + d * (round < FORMS.size() ? 0 : random.nextInt(40))))
              .replace("{s", "{" + (1 + d * (round == 0 ? 0 : random.nextInt(40))));
      CaseTexts texts =
          new CaseTexts(polynomial, List.of(), List.of(), List.of(), null)
              .over("F_{" + domain.sizeText() + "}", false);
      Node tree = ParsedCases.of(texts).polynomial();
      TermCompiler compiler = new FieldCases(texts, domain).compiler();
      SlopeSieve sieve = SlopeSieve.of(tree, compiler, 0).orElseThrow();
      if (!sieve.sieve(domain.units(), 10 * domain.units())) {
        continue;
      }
      ran += sieve.hasUsedATable() == byTable ? 1 : 0;
      CaseDecider decider = new CasePolynomial(tree, compiler).decider();
      for (long bLog = 0; bLog < domain.units(); bLog++) {
        compiler.point().set(0, bLog);
        boolean permutes = decider.decide() == CaseVerdict.MATCHES;
        assertThat(permutes && sieve.isStruck(bLog)).as("%s, g^%s", polynomial, bLog).isFalse();
        struck += sieve.isStruck(bLog) ? 1 : 0;
        permutations += permutes ? 1 : 0;
      }
    }
    assertThat(ran).isGreaterThan(ROUNDS / 3);
    assertThat(permutations).isPositive();
    assertThat(struck).isGreaterThan((ROUNDS * domain.units() - permutations) / 3);
  }

  /** The first two have rows that are sieved from the table, and the others rows that are not. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "search --q 17 'X(1 + aX^{q(q-1)} + bX^{2(q-1)})' --for 'a, b in F_{q^2}'",
        "check --q 19 --poly 'X(1 + aX^{q(q-1)} + bX^{2(q-1)})' --given 'a != b' 'a^2 = 3b'",
        "search --q 7 --over F_{q^3} --list --for 'a in mu_18' 'X^49 + gaX^7 + bX'",
        "search --q 16 --for 'a in F_q' 'gX^4 + aX^2 + bX' --property 'permutes(f) and a != b'"
      })
  void aSievedSearchPrintsWhatPlainPrints(String command) {
    Cli cli = new Cli(Fixtures.directory().resolve("none"));
    assertThat(cli.line(command).out())
        .isNotEmpty()
        .isEqualTo(cli.line(command + " --plain").out());
  }
}
