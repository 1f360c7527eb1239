package ppcat.io.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

class ClassifyTest {
  private static final String CLEAN = "n,a,b,note\n3,4,695,café\n4,1234,2,two words\n";

  private final Path directory = Fixtures.directory();
  private final Cli cli = new Cli(directory.resolve("none"));

  private Cli.Result classify(String text, String charset, String... options) throws IOException {
    Path file =
        Files.write(
            directory.resolve("pairs.csv"),
            text.translateEscapes().getBytes(Charset.forName(charset)));
    List<String> arguments = new ArrayList<>(List.of("classify", file.toString()));
    arguments.addAll(List.of(options));
    return cli.run(arguments.toArray(String[]::new));
  }

  private String clean() throws IOException {
    String result = classify(CLEAN, "UTF-8").ok();
    assertThat(result)
        .startsWith("note,p,n,a,b,is_pp,")
        .contains("\ncafé,3,3,4,695,true,true,612,596,", "\ntwo words,3,4,1234,2,false,");
    return result;
  }

  @Test
  void theReferenceRowsComeBackFromTheirPairsAlone() {
    List<String> rows = Fixtures.reference("rows.csv");
    String input =
        rows.stream()
            .map(row -> row.replaceFirst("^((\\d+,){3}\\d+),.*", "$1"))
            .collect(joining("\n", "p,n,a,b\n", ""));
    assertThat(cli.pipe(input, "classify", "-").ok().lines().skip(1).toList()).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
    assertThat(classify("\ufeff" + CLEAN, charset, "--encoding", "GBK").ok()).isEqualTo(clean());
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, line 1", "UTF-16BE, line 1", "windows-1252, line 2"})
  void withoutAMarkOnlyUtf8NeedsNoOption(String charset, String line) throws IOException {
    assertThat(classify(CLEAN, charset).fails(2)).contains(line, "--encoding");
    assertThat(classify(CLEAN, charset, "--encoding", charset).ok()).isEqualTo(clean());
  }

  @Test
  void aDamagedCatalogueDoesNotStandInTheWay() throws IOException {
    Files.writeString(cli.file(), "junk");
    assertThat(classify(CLEAN, "UTF-8").err()).contains("taking the family q,2");
    clean();
  }

  @Test
  void anotherCodePageCanBeNamed() throws IOException {
    assertThat(
            classify("a,b,note\n1,1,поле", "windows-1251", "--n", "1", "--encoding", "windows-1251")
                .ok())
        .contains("поле");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,a,b,note\r\n3,4,695,café\r\n4,1234,2,two words",
        "n,a,b,note\r3,4,695,café\r4,1234,2,two words\r",
        "n, a, b, note\n３, 4, 695, café\n4, \"1,234\", 2, two words\n",
        "n;a;b;note\n3;4;695;café\n4;1.234;2;two words\n",
        "sep=;\nn;a;b;note\n3,0;4,00;695;café\n4;1 234;2;two words\n",
        "n\ta\tb\tnote\n3\t4\t695\tcafé\n4\t1234\t2\ttwo words\n",
        "Note, B ,N,A\ncafé, 695 ,3,4\ntwo words,2,4,1234\n",
        "My 5\" pairs, a and b,,,\n\nn,a,b,note\n,,,\n3,4,695,café\n\n4,1234,2,two words\n , ,,\n",
        "n,a,b,note,,\n3.0,4.0,695.00,café,,\n4,\"1,234.00\",2,two words,,\n",
        "\"n\",\"a\",\"b\",\"note\"\n"
            + "\"3\",\"+4\",\"=\"\"695\"\"\",\"café\"\n"
            + "4,1.234E+03,'-1,two words\n",
        "p,n,a,b,note\n3,3,g + 1,Z(3^6)^596,café\np,n,a,b,note\n3,4,1234,−1,two words\n",
        "n,a,A Log,b_log,note\n3,,612,-132,café\n4,1234,,3280,two words\n"
      })
  void anOrdinaryFileGivesTheSameAsACleanOne(String text) throws IOException {
    assertThat(classify(text, "UTF-8").ok()).isEqualTo(clean());
  }

  @Test
  void usersColumnsAreKeptEvenUnnamedOrNamedLikeOurs() throws IOException {
    assertThat(
            classify(
                    ",a,b,is_pp,note\n7,1,1,maybe,\"x,\"\"y\"\"\nz\"\n8,1,2\n",
                    "UTF-8",
                    "--n",
                    "1",
                    "--elements",
                    "power")
                .ok())
        .startsWith("column_1,input_is_pp,note,p,")
        .contains("\n7,maybe,\"x,\"\"y\"\"\nz\",3,1,g^0,g^0,false,", "\n8,,,3,1,g^0,g^4,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "title\\n\\nn,a,b\\n1,1,1\\n\\n1,1,x | line 6, column 3 (b): 'x': unknown name",
        "n,a,b\\n1,0,1 | line 2, column 2 (a): '0': that is zero",
        "n,a,b\\n1,9,1 | codes run from 0 to 8",
        "n,a,b\\n1,,1 | line 2, column 2 (a): the cell is empty",
        "n,a,b\\n99,1,1 | column 1 (n): '99': n = 99 is too large",
        "p,n,a,b\\n4,1,1,1 | column 1 (p): '4': p = 4 is not a prime",
        "n,a,b\\n4,1.000,1 | decimal point or a thousands separator",
        "n,a,b\\n4,1.5,1 | not a whole number",
        "n,a,b\\n4,(5),1 | negative number",
        "n,a,b\\n13,1.23457E+11,1 | last digits are lost",
        "n,a,b\\n4,1,234,1 | line 2, column 4: the header has only 3 columns",
        "n,a,a_log,b\\n1,3,2,1 | the logarithm of a on this line is 1",
        "n,a,b,A\\n1,1,1,2 | two columns are named a",
        "n,a,b,note\\n1,1,1,\"open\\n1,1,2,x | line 2: a quoted cell does not end",
        "n,a,b,note\\n1,1,1,\"open\\n1,1,2,\"x\" | line 2: a quoted cell does not end",
        "a,b\\n1,1 | no column n",
        "1,2\\n3,4 | no header",
        "`` | no header",
        "PK\\3\\4 | save the sheet as CSV"
      })
  void aBadOrAmbiguousFileNamesThePlaceAndTheCause(String text, String cause) throws IOException {
    assertThat(classify(text, "UTF-8").fails(2)).contains(cause);
  }

  @Test
  void anOptionMustAgreeWithAColumn() throws IOException {
    assertThat(classify(CLEAN, "UTF-8", "--n", "3").fails(2)).contains("line 3", "--n is 3");
    assertThat(cli.run("classify", "absent.csv").fails(2)).contains("no file absent.csv");
  }
}
