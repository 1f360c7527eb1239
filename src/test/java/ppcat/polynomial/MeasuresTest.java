package ppcat.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.galois.Domain;
import ppcat.galois.PlainField;

/** Each measure of made-up polynomials, against its definition on the table of their values. */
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
      int bound = random.nextInt(6);
      List<String> expected = new ArrayList<>();
      Map<String, Object> measures = Map.of();
      for (long k = -1; k <= 2; k++) {
        for (long a : new long[] {0, field.power(field.generator(), aLog)}) {
          measures = new Twin(field, table(field, made, a, k)).measures(domain.q(), bound);
          expected.add(String.join("\t", measures.values().stream().map(String::valueOf).toList()));
        }
      }
      List<String> arguments = new ArrayList<>(List.of("search", "--list", "--format", "tsv"));
      arguments.addAll(List.of("--q", "" + domain.q(), "--over", domain.name(), made.text()));
      arguments.addAll(List.of("--for", "k in -1..2", "--for", "a in {0, g^" + aLog + "}"));
      arguments.addAll(List.of("--property", "true"));
      for (String measure : measures.keySet()) {
        arguments.addAll(List.of("--show", "m_" + arguments.size() + " = " + measure));
      }
      List<String> lines = cli.run(arguments.toArray(String[]::new)).ok().lines().toList();
      int first = List.of(lines.get(0).replaceAll("m_\\d+", "m").split("\t")).indexOf("m");
      int end = first + measures.size();
      assertThat(lines.stream().skip(1))
          .map(line -> String.join("\t", Arrays.copyOfRange(line.split("\t", -1), first, end)))
          .as("%s, %s, a = g^%s: %s", made.text(), domain, aLog, measures.keySet())
          .containsExactlyElementsOf(expected);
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
    long[] table = ByDefinition.table(ByDefinition.parse(text, domain));
    String search = "search --q 512 --over F_q --property true --list --format csv";
    assertThat(cli.line(search + " --show 'du = uniformity(f)' '" + text + "'").ok())
        .endsWith("," + new Twin(PlainField.of(2, 9), table).uniformity() + "\n");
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

  /** The slow, obvious measures of the map that has these values. */
  private record Twin(PlainField field, long[] table) {
    /** Each text, with the cell that it must give. */
    Map<String, Object> measures(long q, int bound) {
      Map<String, Object> all = new LinkedHashMap<>();
      Map<String, Long> counts = new LinkedHashMap<>();
      counts.put("values(f)", LongStream.of(table).distinct().count());
      counts.put("fibre(f)", fibre(this::at));
      counts.put("uniformity(f)", uniformity());
      counts.put("fixed_points(f)", everyX().filter(x -> at(x) == x).count());
      counts.put(
          "fixed_points(f + X - 1)", everyX().filter(x -> at(x) == field.constant(1)).count());
      // The comparisons come first, since they may stop early and leave their work half done.
      counts.forEach(
          (text, count) -> {
            all.put(text + " <= " + bound, count <= bound);
            all.put(text + " = " + bound, count == bound);
            all.put(bound + " <= " + text, bound <= count);
            all.put(text + " != " + bound, count != bound);
          });
      all.putAll(counts);
      boolean permutes = ByDefinition.permutes(table);
      all.put("order(f)", permutes ? order() : "");
      all.put("order(f) > " + bound, permutes && order().longValueExact() > bound);
      all.put("permutes(f)", permutes);
      all.put("permutes(f + X)", fibre(x -> field.add(at(x), x)) == 1);
      all.put("permutes(f, F_q)", permutes(x -> field.power(x, q) == x));
      all.put("permutes(f, F_q^*)", permutes(x -> field.power(x, q - 1) == 1));
      all.put("permutes(f, {0, 1, -1})", permutes(x -> x <= 1 || x == field.p() - 1));
      all.put("permutes(f, F_q \\setminus {1})", permutes(x -> field.power(x, q) == x && x != 1));
      all.put("f(f) = X", everyX().allMatch(x -> at(at(x)) == x));
      all.put("f = 0", everyX().allMatch(x -> at(x) == 0));
      all.put("f != f(-X)", everyX().anyMatch(x -> at(x) != at(field.subtract(0, x))));
      all.put(
          "f^p = f(X^p)",
          everyX().allMatch(x -> field.power(at(x), field.p()) == at(field.power(x, field.p()))));
      return all;
    }

    private long at(long x) {
      return table[(int) x];
    }

    private LongStream everyX() {
      return LongStream.range(0, table.length);
    }

    private long fibre(LongUnaryOperator map) {
      int[] counts = new int[table.length];
      everyX().forEach(x -> counts[(int) map.applyAsLong(x)]++);
      return IntStream.of(counts).max().orElseThrow();
    }

    private long uniformity() {
      return everyX()
          .skip(1)
          .map(u -> fibre(x -> field.subtract(at(field.add(x, u)), at(x))))
          .max()
          .orElseThrow();
    }

    private boolean permutes(LongPredicate set) {
      return Arrays.equals(
          everyX().filter(set).map(this::at).sorted().toArray(), everyX().filter(set).toArray());
    }

    private BigInteger order() {
      return ByDefinition.cycleType(table).keySet().stream()
          .map(BigInteger::valueOf)
          .reduce(BigInteger.ONE, (x, y) -> x.multiply(y).divide(x.gcd(y)));
    }
  }
}
