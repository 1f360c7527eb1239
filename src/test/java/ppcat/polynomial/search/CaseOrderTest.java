package ppcat.polynomial.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.expression.CaseTexts;
import ppcat.expression.ParsedCases;
import ppcat.galois.Domain;
import ppcat.work.Work;

class CaseOrderTest {
  private static final CaseTexts TEXTS =
      new CaseTexts(
          "X + aX^{s(q-1)+1} + X^{t(q-1)+1}/(a - 1)",
          List.of("s in 1..q", "t in s+1..q", "a in mu"),
          List.of(),
          List.of("t != 5"),
          "s is odd");

  /** Each order and each result goes through serialisation, as it does on its way to a cluster. */
  @ParameterizedTest
  @ValueSource(longs = {1, 7, 9, 100})
  void theResultDoesNotDependOnWhereTheSlicesAreCut(long cellsPerSlice) throws Exception {
    FieldCases field = new FieldCases(TEXTS, new Domain(2, 3, 6));
    List<Long> sides = CaseBox.sides(ParsedCases.of(TEXTS).parameters(), field.compiler());
    assertThat(sides).containsExactly(8L, 7L, 9L);
    CaseOrder order = new CaseOrder(field, sides, cellsPerSlice, true, true);
    assertThat(copy(order)).isEqualTo(order);
    Work<CaseSlice> work = ((CaseOrder) copy(order)).prepare();
    CaseTally tally = new CaseTally();
    List<long[]> permutations = new ArrayList<>();
    for (long number = 0; number < work.slices(); number++) {
      CaseSlice slice = (CaseSlice) copy(work.run(number));
      tally.add(slice.tally());
      slice.matches().forEach(match -> permutations.add(match.values()));
    }
    CaseSlice whole = order.withCellsPerSlice(order.cells()).prepare().run(0);
    assertThat(tally).usingRecursiveComparison().isEqualTo(whole.tally());
    assertThat(permutations)
        .isNotEmpty()
        .containsExactlyElementsOf(whole.matches().stream().map(CaseSlice.Match::values).toList());
    assertThat(tally.cases()).isEqualTo(24 * 8);
    assertThat(tally.undefinedCases()).isEqualTo(24);
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
