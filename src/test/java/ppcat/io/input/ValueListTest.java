package ppcat.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Cli;
import ppcat.Fixtures;

class ValueListTest {
  private static final String CASES = "src/test/resources/cases/";
  private static final int[] PRESENT = {12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2};

  @TempDir Path directory;
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @Test
  void theSboxesOfAesAndPresentGiveTheirValues() {
    assertThat(
            cli.line("explain --modulus 0x11b --elements hex --table " + CASES + "aes.c.txt").ok())
        .contains(
            "f(X) = 0x63 + 0x8f*X^127 + 0xb5*X^191 + X^223 + 0xf4*X^239",
            "0x05*X^254",
            "1 cycle of length 87",
            "Differential uniformity: 4",
            "Boomerang uniformity: 6",
            "Nonlinearity: 112",
            "Algebraic degree: 7");
    assertThat(cli.line("explain --table " + CASES + "present.txt").ok())
        .contains(
            "Differential uniformity: 4",
            "Boomerang uniformity: 16",
            "Nonlinearity: 4",
            "Algebraic degree: 3");
  }

  @Test
  void whatWasTypedUnderAModulusComesBackTheSame() {
    assertThat(
            cli.line(
                    "search --list --format csv --modulus 283 --elements hex --show 'y = f(0x53)'"
                        + " --table "
                        + CASES
                        + "aes.c.txt")
                .ok())
        .endsWith(",0xed\n");
    assertThat(
            cli.line(
                    "search --list --format csv --over GF(27) --modulus x^3+2x^2+1 --elements hex"
                        + " --for 'a in {0x14}' aX")
                .ok())
        .endsWith("0x14,0x14*X\n");
  }

  @Test
  void aCounterexampleNamesTheFile() {
    Cli.Result result = cli.line("check --property apn --table " + CASES + "present.txt true");
    assertThat(result.code()).isOne();
    assertThat(result.out()).contains("--property apn --table '" + CASES + "present.txt'");
  }

  static Stream<String> forms() {
    String decimal = Arrays.toString(PRESENT);
    String bare = decimal.substring(1, decimal.length() - 1);
    return Stream.of(
        "# PRESENT (2007)\nS = " + decimal + "\n",
        "SBox(" + bare + ")",
        "np.array(" + decimal + ", dtype=uint8)",
        "/* 4 bits, 16 values */\n"
            + "const uint8_t s[2][8] = {{0xC, 5, 6, 0xBu, 9, 0, 10, 13}, // first\n"
            + "{3, 14, 15, 8, 4, 7, 1, 2},};",
        "The S-box\r\n0c 05 06 0b 09 00 0a 0d\r\n03 0e 0f 08 04 07 01 02\r\n",
        "\ufeffvalue\n" + bare.replace(", ", "\n"),
        IntStream.range(0, 16)
            .mapToObj(i -> "%s;%s;a remark\n".formatted(15 - i, PRESENT[15 - i]))
            .collect(Collectors.joining("", "x;S(x);note\n", "")),
        IntStream.range(0, 16)
            .mapToObj(i -> "%x,%x\n".formatted(i, PRESENT[i]))
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesTheSameTable(String text) throws IOException {
    try (TextFile file = TextFile.open(write(text), System.in, UTF_8)) {
      assertThat(ValueList.read(file, null, note -> {})).containsExactly(PRESENT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "[0, 1, 2, 3, 4, 5] ## it has 6 values",
        "[0, 1,~2, 4] ## line 2: 4 is out of range",
        "[0, 1, two, 3] ## 'two' is no number",
        "[0, 1] [1, 0] ## a second list",
        "0 1 2 3 4 5 6 7 8 9 10 10 0 0 0 0 0 ## decimal or hexadecimal",
        "x,up,down~0,0,1~1,1,0 ## Give --column with one of down, up",
        "x,up,down~0,0,1~0,1,0 # --column up # the input 0 comes twice",
        "[0, 1, 2, 3] # --over GF(8) # has 4 values, but the field has 8",
        "[0, 1, 2, 3] # --poly X # takes the place of the polynomial"
      })
  void aFaultIsNamed(String text, String options, String message) throws IOException {
    assertThat(
            cli.line(
                    "explain --table "
                        + write(text.replace('~', '\n'))
                        + " "
                        + (options == null ? "" : options))
                .fails(2))
        .contains(message);
  }

  private String write(String text) throws IOException {
    return Files.writeString(directory.resolve("table.txt"), text).toString();
  }
}
