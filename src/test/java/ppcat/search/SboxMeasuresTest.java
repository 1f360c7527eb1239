package ppcat.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.Interpolation;
import ppcat.algebra.LogField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.Node;
import ppcat.search.measure.Measures;
import ppcat.search.slow.SlowEvaluator;

/**
 * Holds the measures of S-boxes against their definitions, and their symmetries against --plain.
 */
class SboxMeasuresTest {
  private static final List<String> MEASURES =
      List.of(
          "boomerang(f)",
          "nonlinearity(f)",
          "degree(f)",
          "algebraic_degree(f)",
          "uniformity(f, -1)",
          "uniformity(f, g)",
          "uniformity(f, 0)");

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 3", "2, 4", "2, 5", "3, 1", "3, 2", "7, 1", "5, 2"})
  void eachIsWhatItsDefinitionGives(int p, int degree) {
    Domain domain = new Domain(p, degree, degree);
    Random random = new Random(31L * p + degree);
    IntSupplier any = () -> random.nextInt((int) domain.units() + 1);
    for (int i = 0; i < 24; i++) {
      String form =
          List.of(
                  "g^%s X^{%s} + g^%s X^{%s}",
                  "X^{%s} + g^%s",
                  "g^%s Tr(g^%s X^{%s})",
                  "(X^{%s} + g^%s)^{%s} + X",
                  "X^{5*%s} + X^{10*%s} + g^{5*%s}",
                  "0X + g^%s")
              .get(i % 6);
      String polynomial = form.formatted(Stream.generate(any::getAsInt).limit(4).toArray());
      for (String measure : MEASURES) {
        CaseTexts texts =
            new CaseTexts(
                    polynomial,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    FieldContext.USUAL.withOver("q", true))
                .asking(null, List.of("m = " + measure));
        Node call = ParsedCases.of(texts).shown().get(0).value();
        TermCompiler fast = Measures.compiler(domain, Notation.UNSTATED);
        SlowEvaluator slow =
            new SlowEvaluator(
                domain, name -> fast.compile(name).value(), new long[0], Long.MAX_VALUE);
        assertThat(fast.integers().exact(call))
            .as("%s of %s", measure, polynomial)
            .isEqualTo(slow.integer(call));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "16 # boomerang(f) <= 8 # X^7 + aX^3 + b",
        "16 # nonlinearity(f) >= 4 # a Tr(bX^3 + X^5)",
        "16 # nonlinearity(f) >= 6 # Tr(aX^3) + b",
        "9 # uniformity(f, b) <= 2 # X^2 + aX + b",
        "9 # degree(f) = 6 and algebraic_degree(f) = 2 # (aX^3 + X)^2 - bX^6",
        "13 # chi(a) + chi(b) = 0 # aX + b",
        "13 # permutes(f) # aX chi(X) + bX",
        "16 # (-1)^{Tr(ab)} = 1 # aX + b"
      })
  void orbitsCountAsEveryCaseDoes(int q, String property, String polynomial) {
    Cli cli = new Cli(Fixtures.directory().resolve("none"));
    String search =
        "search --list --over F_q --q %s --property '%s' '%s'".formatted(q, property, polynomial);
    assertThat(cli.line(search).ok()).isEqualTo(cli.line(search + " --plain").ok()).contains("X");
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 6", "3, 4", "31, 1"})
  void anInterpolatedPolynomialHasTheValuesThatItCameFrom(int p, int degree) {
    LogField field = LogField.of(new FieldSpec(p, degree));
    long[] values = new Random(p).longs(field.units() + 1, LogField.ZERO, field.units()).toArray();
    long[] logs = Interpolation.coefficients(field, x -> values[(int) x + 1]);
    for (long x = LogField.ZERO; x < field.units(); x++) {
      long point = x;
      assertThat(
              IntStream.range(0, logs.length)
                  .mapToLong(k -> field.multiply(logs[k], field.power(point, k)))
                  .reduce(LogField.ZERO, field::add))
          .isEqualTo(values[(int) x + 1]);
    }
  }
}
