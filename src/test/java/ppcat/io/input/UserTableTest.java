package ppcat.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.language.notation.Notation;

class UserTableTest {
  private final List<String> notes = new ArrayList<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  private List<TableColumn> read(String text, @Nullable Integer n) {
    byte[] bytes = text.translateEscapes().getBytes(UTF_8);
    try (TextFile file = TextFile.open("-", new ByteArrayInputStream(bytes), UTF_8)) {
      PairOptions options = new PairOptions(null, n, Notation.UNSTATED);
      UserTable table = UserTable.read(file, options, notes::add);
      table.forEachRow(row -> rows.add(Arrays.asList(row)));

      return table.columns();
    }
  }

  private String described(String text, @Nullable Integer n) {
    return read(text, n).stream()
        .map(each -> each.name() + ":" + each.type())
        .collect(joining(" "));
  }

  @Test
  void pairsComeAfterTheUsersOwnColumns() {
    assertThat(described("B,Is_PP,q,a,note\\nx^78,TRUE,9,x,\\n1,false,3,2,x", null))
        .isEqualTo(
            "is_pp:BOOLEAN q:INTEGER note:TEXT p:INTEGER n:INTEGER a:ELEMENT b:ELEMENT"
                + " a_log:INTEGER b_log:INTEGER");
    assertThat(rows)
        .containsExactly(
            Arrays.asList(true, 9L, null, 3L, 2L, 3L, 15L, 1L, 78L),
            Arrays.asList(false, 3L, "x", 3L, 1L, 2L, 1L, 4L, 0L));
    assertThat(notes).singleElement().asString().contains("x is read as the generator");
  }

  @Test
  void aPrintedListNeedsItsField() {
    assertThat(read("[ [ Z(3^4), Z(3) ] ]", 2)).hasSize(6);
    assertThat(rows).containsExactly(List.of(3L, 2L, 3L, 2L, 1L, 40L));
  }

  @Test
  void pairsWithoutAFieldAreNotElements() {
    assertThat(described("a,b\\n5,g^2", null)).isEqualTo("a:INTEGER b:TEXT");
    assertThat(notes).singleElement().asString().contains("not as elements", "--n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 -20 9223372036854775807 | INTEGER | 0 | 0",
        "1 9223372036854775808 | DECIMAL | 19 | 0",
        "1.10 -22.25 | DECIMAL | 4 | 2",
        "0.001 100 2.5 | DECIMAL | 6 | -1",
        "true false | BOOLEAN | 0 | 0",
        "1.10 1.1 | DECIMAL | 3 | -1",
        "7 007 | TEXT | 0 | 0",
        "1 true | TEXT | 0 | 0"
      })
  void aTypeKeepsEveryValueAsItIsWritten(String values, CellType type, int precision, int scale) {
    assertThat(read("v\n" + values.replace(' ', '\n'), null))
        .containsExactly(new TableColumn("v", type, precision, scale));
    assertThat(rows.stream().map(row -> String.valueOf(row.get(0))).collect(joining(" ")))
        .isEqualTo(values);
    assertThat(notes).hasSize(type == CellType.TEXT ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k,v\\n1,+1\\n2,-0.00\\n3,.5\\n4,1E3\\n5,−2 | 999.5",
        "k,v\\n1,NaN\\n2,n/a\\n3,#N/A\\n4,7 | 7",
        "k;v\\n1;1,5\\n2;1,125 | 2.625",
        "# k,v\\n1,2\\n# a remark, too\\n2,3 | 5",
        "# from GAP, at last\\n# k,w\\nk,v\\n1,2 | 2",
        "field,\\nk,v\\n1,2 | 2",
        ",counts\\nk,v\\n1,2 | 2",
        "Here, then:\\n```\\nk,v\\n1,2\\n```\\nDone, at last | 2"
      })
  void ordinaryNumbersAddUp(String text, BigDecimal sum) {
    assertThat(read(text, null)).extracting(TableColumn::name).containsExactly("k", "v");
    assertThat(
            rows.stream()
                .map(row -> row.get(1))
                .filter(value -> value != null)
                .map(value -> new BigDecimal(((Number) value).toString()))
                .reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(sum);
  }

  @Test
  void aRowOfTotalsIsKeptWithANote() {
    read("k,v\\nx,1\\ny,2\\nTotal,3", null);
    assertThat(rows).hasSize(3);
    assertThat(notes).singleElement().asString().contains("line 4", "a total");
  }

  @Test
  void aBackslashThatIsNoEscapeIsKept() {
    read("k\\tv\\n1\\t\\\\theta", null);
    assertThat(rows).containsExactly(List.of(1L, "\\theta"));
  }

  @Test
  void theLastRowCountsTowardsTheType() {
    assertThat(described("v\n" + "1\n".repeat(5000) + "x", null)).isEqualTo("v:TEXT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k,v\\n1,2.5\\n2,\\n",
        "K;V;;\\r\\n1;2.5;;\\r\\n;;;\\r\\n2;;;",
        "sep=;\\nk;v\\n1;2.5\\n2",
        "My results,\\n\\nk, v\\n1, 2.5\\n2,",
        "k\\tv\\n1\\t2.5\\n2\\t"
      })
  void anyUsualLayoutGivesTheSameTable(String text) {
    assertThat(described(text, null)).isEqualTo("k:INTEGER v:DECIMAL");
    assertThat(rows).containsExactly(List.of(1L, new BigDecimal("2.5")), Arrays.asList(2L, null));
  }

  @Test
  void namesStayTextAndAreMadeDistinct() {
    assertThat(read(",X,x,x_2,\"it's \"\"; drop\"\\n1,2,3,4,5", null))
        .extracting(TableColumn::name)
        .containsExactly("column_1", "x", "x_3", "x_2", "it's \"; drop");
  }

  @Test
  void aSingleColumnKeepsItsEmptyRow() {
    read("v\\n1\\n\"\"\\n\\n3", null);
    assertThat(rows).extracting(row -> row.get(0)).containsExactly(1L, null, 3L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,2\\n3,4 | values, not names",
        "[ [ Z(3), Z(3) ] ] | give --n",
        "(z4, z4) | give --n",
        "`` | is empty",
        "field,count\\nq,hits\\n8,27 | lines 1 and 2 could each be the header",
        "K,V\\nx,1,2\\ny,3,4 | line 2, column 3",
        "k,v\\n1,2\\n1,2\\n1,2,3 | line 4, column 3",
        "k,v\\n1,\"open\\n2,x | line 2",
        "n,a,b\\n1,1,1\\n1,1,0 | line 3, column 3"
      })
  void aFaultComesBeforeAnyRow(String text, String cause) {
    assertThatThrownBy(() -> read(text, null))
        .isInstanceOf(Failure.class)
        .hasMessageContaining(cause);
    assertThat(rows).isEmpty();
  }

  @Test
  void besideSemicolonsAPointMayGroupThousands() {
    assertThat(described("k;v\n1;1.234\n2;7", null)).isEqualTo("k:INTEGER v:TEXT");
    assertThat(notes).singleElement().asString().contains("'1.234'");
  }
}
