package ppcat.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.algebra.PlainField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.search.cases.DecidedCase;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchOutcome;
import ppcat.search.cases.SearchRequest;
import ppcat.search.cases.SlowSearch;
import ppcat.search.slow.SlowEvaluator;
import ppcat.search.slow.SlowMeasures;

/**
 * Each measure of made-up polynomials, against the second evaluator, whose values are held against
 * schoolbook arithmetic.
 */
class MeasuresTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  static Stream<Domain> fields() {
    return Stream.of(
        new Domain(2, 1, 1),
        new Domain(3, 1, 1),
        new Domain(13, 1, 1),
        new Domain(2, 1, 3),
        new Domain(2, 2, 4),
        new Domain(2, 5, 5),
        new Domain(2, 2, 6),
        new Domain(3, 1, 2),
        new Domain(3, 1, 3),
        new Domain(5, 1, 2));
  }

  /** One search has several cases, so that a measure must forget the case before. */
  @ParameterizedTest
  @MethodSource("fields")
  void eachIsThatOfTheDefinition(Domain domain) {
    PlainField field = PlainField.of(domain.p(), domain.degree());
    Random random = new Random(domain.units());
    for (int round = 0; round < 10; round++) {
      RandomPolynomial.Part made = polynomial(random, domain, round);
      long aLog = random.nextLong(field.units());
      List<String> measures = measures(random.nextInt(6));
      List<String> shown =
          IntStream.range(0, measures.size())
              .mapToObj(i -> "m_" + i + " = " + measures.get(i))
              .toList();
      CaseTexts texts =
          new CaseTexts(
                  made.text(),
                  List.of("k in -1..2", "a in {0, g^" + aLog + "}"),
                  List.of(),
                  List.of(),
                  null)
              .over(domain.name(), false)
              .asking("true", shown);
      FieldCases cases = new FieldCases(texts, domain);
      SearchOutcome found =
          SearchOutcome.of(
              cases,
              new SearchRequest(SearchRequest.Rows.MATCHES, false, SearchMethod.ORBITS, null));
      assertThat(found.rows()).hasSize(8);
      for (DecidedCase row : found.rows()) {
        SlowEvaluator slow = SlowSearch.evaluator(cases, row.values());
        ParsedCases parsed = found.search().cases();
        long[] table = table(field, made, domain.field().code(row.values()[1]), row.values()[0]);
        assertThat(SlowMeasures.of(parsed.polynomial(), slow).orElseThrow().table())
            .isEqualTo(table);
        assertThat(row.shown())
            .as("%s, %s, %s: %s", made.text(), domain, row.values(), measures)
            .containsExactly(SlowSearch.shown(parsed, slow));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void anInverseUndoesItsPermutationAndNothingElseHasOne(Domain domain) {
    PlainField field = PlainField.of(domain.p(), domain.degree());
    Random random = new Random(domain.units() + 1);
    int inverses = 0;
    for (int round = 0; inverses < 8; round++) {
      RandomPolynomial.Part made = polynomial(random, domain, round);
      long[] table = table(field, made, field.generator(), 1);
      if (!ByDefinition.permutes(table) && round > 3) {
        continue;
      }
      Cli.Result result =
          cli.line(
              "explain --inverse --q %s --over '%s' --let a=g --let k=1 --poly '%s'"
                  .formatted(domain.q(), domain.name(), made.text()));
      if (!ByDefinition.permutes(table)) {
        assertThat(result.fails(2)).contains("it has no inverse");
        continue;
      }
      String text = result.ok().replaceAll("(?s).*by composition\n(.*?)\n\n.*", "$1");
      long[] inverse = ByDefinition.table(ByDefinition.parse(text, domain));
      assertThat(LongStream.of(table).map(y -> inverse[(int) y]).toArray())
          .as("%s, %s: %s", made.text(), domain, text)
          .isEqualTo(LongStream.rangeClosed(0, field.units()).toArray());
      inverses++;
    }
  }

  /** Many pairs share a value here, more than the bytes that count them first can hold. */
  @ParameterizedTest
  @CsvSource({"X^2 + X^4", "X^511 + X^2", "Tr_{q/2}(X^3) + X", "X^73 + X^146"})
  void aLargeUniformityIsExact(String text) {
    Domain domain = new Domain(2, 9, 9);
    CaseTexts texts =
        new CaseTexts(text, List.of(), List.of(), List.of(), null)
            .asking(null, List.of("du = uniformity(f)"));
    Object expected =
        SlowSearch.shown(
            ParsedCases.of(texts),
            SlowSearch.evaluator(new FieldCases(texts, domain), new long[0]))[0];
    String search = "search --q 512 --over F_q --property true --list --format csv";
    assertThat(cli.line(search + " --show 'du = uniformity(f)' '" + text + "'").ok())
        .endsWith("," + expected + "\n");
  }

  /** Every other one is a short sum, which is not evaluated as written, and may cancel to 0. */
  private static RandomPolynomial.Part polynomial(Random random, Domain domain, int round) {
    if (round % 2 == 0) {
      return new RandomPolynomial(random, domain).next();
    }
    PlainField f = PlainField.of(domain.p(), domain.degree());
    long e = 1 + random.nextLong(f.units());
    long other = random.nextLong(f.units() + 1);
    long constant = random.nextBoolean() ? 0 : random.nextLong(f.units() + 1);
    return new RandomPolynomial.Part(
        "aX^{%s} + kX^{%s} + code(%s)".formatted(e, other, constant),
        (a, k, x) ->
            f.add(
                f.add(f.multiply(a, f.power(x, e)), f.multiply(f.constant(k), f.power(x, other))),
                constant));
  }

  private static long[] table(PlainField field, RandomPolynomial.Part made, long a, long k) {
    return LongStream.rangeClosed(0, field.units()).map(x -> made.values().at(a, k, x)).toArray();
  }

  /**
   * Each kind of measure. The comparisons come first, since they may leave their work half done.
   */
  private static List<String> measures(int bound) {
    List<String> counts =
        List.of(
            "values(f)", "fibre(f)", "uniformity(f)", "fixed_points(f)", "fixed_points(f + X - 1)");
    List<String> all = new ArrayList<>();
    for (String count : counts) {
      Stream.of("%s <= %s", "%s = %s", "%2$s <= %1$s", "%s != %s")
          .forEach(form -> all.add(form.formatted(count, bound)));
    }
    all.addAll(counts);
    all.addAll(
        List.of(
            "order(f)",
            "order(f) > " + bound,
            "permutes(f)",
            "permutes(f + X)",
            "permutes(f, F_q)",
            "permutes(f, F_q^*)",
            "permutes(f, {0, 1, -1})",
            "permutes(f, F_q \\setminus {1})",
            "f(f) = X",
            "f = 0",
            "f != f(-X)",
            "f^p = f(X^p)"));
    return all;
  }
}
