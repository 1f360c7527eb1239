package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.Domain;
import ppcat.base.work.Work;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.search.cases.CaseTally.Count;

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
  @CsvSource({"PLAIN, 1", "PLAIN, 7", "PLAIN, 9", "PLAIN, 100", "ORBITS, 1", "ORBITS, 7"})
  void theResultDoesNotDependOnWhereTheSlicesAreCut(SearchMethod method, long cellsPerSlice)
      throws Exception {
    FieldCases field = new FieldCases(TEXTS, new Domain(2, 3, 6));
    assertThat(CaseBox.sides(ParsedCases.of(TEXTS).parameters(), field.compiler()))
        .containsExactly(8L, 7L, 9L);
    List<Long> sides = method == SearchMethod.PLAIN ? List.of(8L, 7L, 9L, 1L) : List.of(8L, 7L, 4L);
    CaseOrder order =
        new CaseOrder(
            field,
            new SearchRequest(SearchRequest.Rows.MATCHES, false, method, null),
            sides,
            cellsPerSlice);
    assertThat(copy(order)).isEqualTo(order);
    Work<CaseSlice> work = ((CaseOrder) copy(order)).prepare();
    CaseTally tally = new CaseTally();
    List<DecidedCase> matches = new ArrayList<>();
    for (long number = 0; number < work.slices(); number++) {
      CaseSlice slice = (CaseSlice) copy(work.run(number));
      tally.add(slice.tally());
      matches.addAll(slice.matches());
    }
    CaseSlice whole = order.withCellsPerSlice(order.cells()).prepare().run(0);
    assertThat(tally).usingRecursiveComparison().ignoringFields("sample").isEqualTo(whole.tally());
    assertThat(matches)
        .isNotEmpty()
        .usingRecursiveComparison()
        .ignoringFields("sample")
        .isEqualTo(whole.matches());
    assertThat(tally.get(Count.CASES)).isEqualTo(24 * 8);
    assertThat(tally.get(Count.UNDEFINED_CASES)).isEqualTo(24);
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
