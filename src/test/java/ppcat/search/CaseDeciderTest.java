package ppcat.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Node;
import ppcat.search.slow.SlowMeasures;

class CaseDeciderTest {
  private static final List<SlowField> SLOW =
      FieldId.all().stream()
          .filter(id -> id.q() <= 9)
          .sorted(Comparator.comparingInt(FieldId::q))
          .map(SlowField::new)
          .toList();

  @Test
  void everyAnswerAgreesWithTheDefinitionOnTheSlowField() {
    Random random = new Random(11);
    Map<String, Integer> met = new TreeMap<>();
    for (int round = 0; round < 500; round++) {
      SlowField slow = SLOW.get(random.nextInt(SLOW.size()));
      Field field = Field.of(slow.id());
      RandomPolynomial.Part made = new RandomPolynomial(random, Domain.of(slow.id())).next();
      List<String> ranges = List.of("k in -2..3", "a in F_{q^2}");
      Node tree =
          ParsedCases.of(new CaseTexts(made.text(), ranges, List.of(), List.of(), null))
              .polynomial();
      TermCompiler compiler = new TermCompiler(Domain.of(field.id()), Elements.strictNames());
      Bindings point = compiler.point();
      CasePolynomial f = new CasePolynomial(tree, compiler);
      // One decider meets several cases, which tests what it keeps from one to the next.
      for (int i = 0; i < 8; i++) {
        long k = i % 4 == 0 ? random.nextInt(-2, 4) : point.get(0);
        long a = random.nextInt(6) == 0 ? 0 : random.nextLong(field.units() + 1);
        point.set(0, k);
        point.set(1, field.log(a));
        long[] table = ByDefinition.table(slow.id(), x -> made.values().at(a, k, x));
        String where = "%s with a = %s, k = %s, %s".formatted(made.text(), a, k, slow.id());
        CaseVerdict verdict = f.decider().decide();
        assertThat(verdict).as(where).isEqualTo(CaseVerdict.of(ByDefinition.permutes(table)));
        met.merge(verdict + " " + f.decider().isShortSum(), 1, Integer::sum);
        if (i == 0 || verdict == CaseVerdict.MATCHES) {
          checkTextsAndEvidence(f, table, where);
        }
      }
    }
    assertThat(met).hasSize(4).allSatisfy((kind, count) -> assertThat(count).isGreaterThan(100));
  }

  private static void checkTextsAndEvidence(CasePolynomial f, long[] table, String where) {
    LogField field = f.field();
    for (String text :
        List.of(
            f.asTyped(PolynomialSyntax.PLAIN),
            PolynomialSyntax.PLAIN.write(f.reduced().orElseThrow()))) {
      assertThat(ByDefinition.table(ByDefinition.parse(text, f.domain())))
          .as(where + " as " + text)
          .isEqualTo(table);
    }
    CosetAction action = new CosetAction(f);
    if (ByDefinition.permutes(table)) {
      assertThat(action.clash()).as(where).isEmpty();
      assertThat(CycleCount.of(f, action.shape()).orElseThrow())
          .as(where)
          .isEqualTo(new SlowMeasures(f.field(), table).cycleType());
    } else {
      CosetAction.Clash clash = action.clash().orElseThrow();
      int first = (int) field.code(clash.firstLog());
      int second = (int) field.code(clash.secondLog());
      assertThat(first).as(where).isNotEqualTo(second);
      assertThat(table[first]).as(where).isEqualTo(table[second]);
    }
  }

  /**
   * The last has one collision only, at the last point but one, long after the early table is full.
   */
  @ParameterizedTest
  @CsvSource({
    "X^4 + gX, true",
    "X^4 + g^3X, false",
    "(X + g)^5 + 1, true",
    "X^5 + gX^2 + X, false",
    "X + (1 - (X - g^-2)^{q^2-1}), false"
  })
  void soItDoesWhereThereAreTooManyImagesToMark(String text, boolean permutes) {
    CasePolynomial f = ByDefinition.parse(text, new FieldId(2, 9));
    assertThat(ByDefinition.permutes(ByDefinition.table(f))).isEqualTo(permutes);
    assertThat(f.decider().decide()).isEqualTo(CaseVerdict.of(permutes));
    assertThat(new CosetAction(f).clash().isEmpty()).isEqualTo(permutes);
  }

  @Test
  void aPowerOfASumKeepsTheCircleWithoutBeingMultipliedOut() {
    CasePolynomial f = ByDefinition.parse("X^3(X^{q-1} + g)^{1000003} + 1", new FieldId(3, 7));
    assertThat(f.decider().homogeneity().d()).isEqualTo(2186);
  }

  @Test
  void residuesAreExactUpToTheLargestField() {
    Random random = new Random(12);
    for (int i = 0; i < 2000; i++) {
      long m = 1 + random.nextLong(1L << (1 + i % 42));
      long x = random.nextLong(m);
      long y = random.nextLong(m);
      long product =
          BigInteger.valueOf(x)
              .multiply(BigInteger.valueOf(y))
              .mod(BigInteger.valueOf(m))
              .longValue();
      assertThat(Residues.multiply(x, y, m)).isEqualTo(product);
      assertThat(Residues.solve(x, product, m)).isEqualTo(y % (m / NumberTheory.gcd(x, m)));
    }
  }
}
