package ppcat.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
  private static final Map<FieldId, SlowField> SLOW = new ConcurrentHashMap<>();

  record Operands(FieldId id, long xCode, long yCode) {}

  @Provide
  Arbitrary<Operands> operands() {
    int[][] fields = {
      {2, 1}, {2, 2}, {2, 7}, {2, 21}, {3, 1}, {3, 2}, {3, 3}, {3, 6}, {3, 10}, {3, 13}, {5, 1},
      {5, 4}, {13, 2}, {17, 3}, {251, 1}, {257, 2}, {997, 2}
    };
    return Arbitraries.of(fields)
        .map(field -> new FieldId(field[0], field[1]))
        .flatMap(
            id -> Combinators.combine(codes(id), codes(id)).as((x, y) -> new Operands(id, x, y)));
  }

  private static Arbitrary<Long> codes(FieldId id) {
    return Arbitraries.oneOf(
        Arbitraries.longs().between(0, id.units()),
        Arbitraries.randomValue(random -> random.nextLong(id.units() + 1)));
  }

  private static SlowField slow(FieldId id) {
    return SLOW.computeIfAbsent(id, SlowField::new);
  }

  @Property(seed = "1", tries = 3000)
  void arithmeticAgreesWithTheSlowField(@ForAll("operands") Operands operands) {
    assertSameArithmetic(operands.id(), operands.xCode(), operands.yCode());
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "2,3", "3,1", "3,2", "5,1", "7,1"})
  void arithmeticAgreesOnAllOfASmallField(int p, int n) {
    FieldId id = new FieldId(p, n);
    for (long x = 0; x <= id.units(); x++) {
      for (long y = 0; y <= id.units(); y++) {
        assertSameArithmetic(id, x, y);
      }
    }
  }

  private static void assertSameArithmetic(FieldId id, long xCode, long yCode) {
    Field fast = Field.of(id);
    SlowField slow = slow(id);
    long x = fast.log(xCode);
    long y = fast.log(yCode);
    String where = id + ", codes " + xCode + " and " + yCode;
    assertEquals(xCode, fast.code(x), where);
    assertEquals(slow.add(xCode, yCode), fast.code(fast.add(x, y)), where);
    assertEquals(slow.subtract(xCode, yCode), fast.code(fast.subtract(x, y)), where);
    assertEquals(slow.multiply(xCode, yCode), fast.code(fast.multiply(x, y)), where);
    assertEquals(slow.power(xCode, yCode), fast.code(fast.power(x, yCode)), where);
    if (yCode != 0) {
      assertEquals(slow.divide(xCode, yCode), fast.code(fast.divide(x, y)), where);
      assertEquals(yCode, slow.power(slow.generator(), y), where);
    }
  }

  @Property(seed = "2", tries = 1000)
  void mapsToTheSubfieldAgreeWithTheSlowField(@ForAll("operands") Operands operands) {
    Field fast = Field.of(operands.id());
    SlowField slow = slow(operands.id());
    long code = operands.xCode();
    long x = fast.log(code);
    assertEquals(slow.power(code, operands.id().p()), fast.code(fast.frobenius(x)));
    assertEquals(slow.conjugate(code), fast.code(fast.conjugate(x)));
    assertEquals(slow.norm(code), fast.code(fast.norm(x)));
    assertEquals(slow.trace(code), fast.code(fast.trace(x)));
    assertEquals(slow.conjugate(code) == code, fast.inSubfield(x));
    assertEquals(slow.character(slow.trace(code)), fast.character(fast.trace(x)));
    assertEquals(slow.absoluteTrace(slow.norm(code)), fast.code(fast.absoluteTrace(fast.norm(x))));
  }

  @Property(seed = "3", tries = 500)
  void anyExponentIsExact(@ForAll("operands") Operands operands, @ForAll long exponent) {
    Field field = Field.of(operands.id());
    long x = operands.xCode() % field.units();
    BigInteger product = BigInteger.valueOf(x).multiply(BigInteger.valueOf(exponent));
    assertEquals(
        product.mod(BigInteger.valueOf(field.units())).longValue(), field.power(x, exponent));
  }

  @Test
  void zeroHasNoInverseAndItsZerothPowerIsOne() {
    Field field = Field.of(3, 2);
    assertThat(field.power(Field.ZERO, 0)).isEqualTo(Field.ONE);
    assertThat(field.power(Field.ZERO, field.units())).isEqualTo(Field.ZERO);
    assertThatThrownBy(() -> field.power(Field.ZERO, -1)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> field.log(81)).hasMessageContaining("from 0 to 80");
  }

  @ParameterizedTest
  @CsvSource({
    "4,1,not a prime",
    "1,1,not a prime",
    "1009,1,below 1000",
    "3,0,starts at 1",
    "3,14,at most 13",
    "2,99,at most 21"
  })
  void unsupportedFieldsAreRefusedByName(int p, int n, String cause) {
    assertThatThrownBy(() -> new FieldId(p, n)).hasMessageContaining(cause);
  }

  @Test
  void polynomialsPrintWithTheHighestPowerFirst() {
    assertThat(new FieldId(3, 3).modulusText("x")).isEqualTo("x^6 + 2*x^4 + x^2 + 2*x + 2");
    assertThat(new FieldId(3, 3).elementText(58, "g")).isEqualTo("2*g^3 + g + 1");
    assertThat(new FieldId(3, 3).elementText(0, "g")).isEqualTo("0");
  }
}
