package ppcat.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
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

  @ParameterizedTest
  @CsvFileSource(files = CASES + "sboxes.tsv", delimiter = '\t', numLinesToSkip = 1)
  void eachPrintedSboxHasItsMeasures(
      String file, int uniformity, String boomerang, int nonlinearity, int degree) {
    assertThat(cli.line("explain --table " + CASES + "sboxes/" + file).ok())
        .contains(
            "Differential uniformity: " + uniformity + "\n",
            "Boomerang uniformity: " + (boomerang == null ? "" : boomerang + "\n"),
            "Nonlinearity: " + nonlinearity + "\n",
            "Algebraic degree: " + degree + "\n");
  }

  @Test
  void theEchoSaysHowTheFileWasRead() {
    String file = CASES + "sboxes/two-rows.txt";
    assertThat(cli.line("explain --table " + file).err())
        .contains("table: 16 values in base 16 from " + file + ", line 2 on, each below its input");
  }

  @ParameterizedTest
  @CsvSource({"0x43, 15", "0x67, 15", "0x5b, 42", "0x19, 7", "0x13, 6", "0x19, 1", "0x13, 0"})
  void theComponentsAreThoseOfTheBitsThatTheValuesUse(int modulus, int bits) throws IOException {
    int size = Integer.highestOneBit(modulus);
    int[] box = new Random(bits).ints(size).map(value -> value & bits).toArray();
    int largest = bits == 0 ? size : 0;
    for (int mask = bits; mask > 0; mask = (mask - 1) & bits) {
      for (int linear = 0; linear < size; linear++) {
        int walsh = 0;
        for (int x = 0; x < size; x++) {
          walsh += 1 - 2 * (Integer.bitCount((box[x] & mask) ^ (x & linear)) % 2);
        }
        largest = Math.max(largest, Math.abs(walsh));
      }
    }
    Cli.Result result =
        cli.line(
            "check --verbose --modulus %s --table %s --property 'nonlinearity(f) = %s' true"
                .formatted(modulus, write(Arrays.toString(box)), (size - largest) / 2));
    result.ok();
    // In the smaller field the slow twin has time to confirm it.
    assertThat(result.err().contains("could finish no match")).isEqualTo(size > 16);
  }

  /** Each entry, from a form in which the input is the first argument and the value the second. */
  private static String each(int[] box, String form, String separator) {
    return entries(box, 0, box.length, form, separator);
  }

  private static String entries(int[] box, int from, int to, String form, String separator) {
    return IntStream.range(from, to)
        .mapToObj(x -> form.formatted(x, box[x], bits(x), bits(box[x]), (byte) box[x]))
        .collect(Collectors.joining(separator));
  }

  private static String bits(int number) {
    return Integer.toBinaryString(number + 16).substring(1);
  }

  /** Lines of so many values, after a label made from the line's number and its first input. */
  private static String lines(int[] box, int width, String label, String form, String end) {
    return IntStream.range(0, box.length / width)
        .mapToObj(
            i ->
                label.formatted(i, i * width)
                    + entries(box, i * width, (i + 1) * width, form, "")
                    + end)
        .collect(Collectors.joining());
  }

  private static Stream<String> plainForms(int[] box) {
    String bare = each(box, "%2$d", ", ");
    return Stream.of(
        "# PRESENT (2007)\nS = [" + bare + "]\n",
        "SBox(" + bare + ", big_endian=False)",
        "sbox:\n" + each(box, "  - %2$d", "\n"),
        "f = np.array([" + bare + "], dtype=np.uint8).reshape(4, 4)",
        "[" + each(box, "np.int64(%2$d)", ", ") + "]",
        "s = [" + each(box, "%2$d", ",\n") + "]",
        "/* 4 bits */\nconst uint8_t s[2][8] = {\n"
            + lines(box, 8, "{", "0x%2$Xu, ", "}, // 1\n")
            + "};",
        "#include <array>\nint s[16]{" + bare + "};",
        "const S: [u8; 16] = [" + each(box, "%2$du8", ", ") + "];",
        "var s = [16]byte{" + bare + "}",
        "S = b'" + each(box, "\\x%2$02x", "") + "'",
        "S = bytes.fromhex('" + each(box, "%2$02x", "") + "')",
        "sbox: " + each(box, "0%2$Xh", ", "),
        "constant S : box(0 to 15) := (" + each(box, "x\"%2$X\"", ", ") + ");",
        "localparam [3:0] S [0:15] = '{" + each(box, "4'b%4$s", ", ") + "};",
        "Table 1\r\n" + lines(box, 8, "", "%2$02x ", "\r\n"),
        "Table 3.1: the 4 x 4 S-box of PRESENT (2007)\n\n" + lines(box, 4, "", "%2$X ", "\n"),
        " [1] " + entries(box, 0, 10, "%2$d", " ") + "\n[11] " + entries(box, 10, 16, "%2$d", " "),
        "\ufeffvalue\n" + each(box, "%2$d", "\n"),
        IntStream.of(box)
            .mapToObj(value -> "%.18e\n".formatted(1.0 * value))
            .collect(Collectors.joining()),
        "f\n" + each(box, "%2$d", "\n"),
        "\"f\"\n" + each(box, "\"%2$X\"", "\n"),
        "S = [" + each(box, "'%2$x'", ", ") + "]",
        "{\"f\": [" + bare + "]}",
        each(box, "%2$X", ""));
  }

  private static Stream<String> labelledForms(int[] box) {
    return Stream.of(
        "x " + each(box, "%1$d", " ") + "\nS(x) " + each(box, "%2$X", " "),
        "a " + each(box, "%1$x", " ") + "\nf(a) " + each(box, "%2$x", " "),
        "x\t" + each(box, "%1$d", "\t") + "\nf\t" + each(box, "%2$d", "\t"),
        "Table 2\nInput," + each(box, "%3$s", ",") + "\nOutput," + each(box, "%4$s", ","),
        "x = [" + each(box, "%1$d", ", ") + "]\ny = [" + each(box, "%2$d", ", ") + "]",
        "[[" + each(box, "%1$d", ", ") + "], [" + each(box, "%2$d", ", ") + "]]",
        "x " + each(box, "%1$X", " ") + " S[x] " + each(box, "%2$X", " "),
        "x %s\nS(x) %s\n\nx %s\nS(x) %s"
            .formatted(
                entries(box, 0, 8, "%1$X", " "),
                entries(box, 0, 8, "%2$X", " "),
                entries(box, 8, 16, "%1$X", " "),
                entries(box, 8, 16, "%2$X", " ")),
        "\\begin{table}\\caption{The 4-bit S-box $S_1$}\n"
            + "\\begin{tabular}{c|*{16}{c}}\\hline\n"
            + "$x$ & "
            + each(box, "\\texttt{%1$X}", " & ")
            + " \\\\ \\cline{2-17}\n$S(x)$ & "
            + each(box, "$\\mathtt{%2$X}_x$", " & ")
            + " \\\\ % 16 of them\n\\end{tabular}\\end{table}",
        "| x | S(x) |\n|:-:|--:|\n" + each(box, "| **%1$X** | `%2$X` |", "\n"),
        "+---+---+\n" + each(box, "| %d | %d |", "\n+---+---+\n"),
        each(box, "%x,%x", "\n"),
        each(box, "%X -> %X", ", "),
        each(box, "%3$s %4$s", "\n"),
        each(box, "f(%d) = %d", "\n"),
        each(box, "S[%d] = 0x%x;", "\n"),
        "int s(int x) {\n switch (x & 15) {\n" + each(box, "case %d: return %d;", "\n") + "\n}}",
        "int s[16] = {" + each(box, "[%d] = %d", ", ") + "};",
        "case (a)\n" + each(box, "4'd%d: b <= 4'h%X;", "\n") + "\ndefault: b <= 4'h0;\nendcase",
        "case a is\n" + each(box, "when \"%3$s\" => y <= \"%4$s\";", "\n") + "\nend case;",
        "{" + each(box, "\"%d\": %d", ", ") + "}",
        IntStream.range(0, 16)
            .mapToObj(i -> "%s;%s;a remark\n".formatted(i ^ 5, box[i ^ 5]))
            .collect(Collectors.joining("", "x;S(x);note\n", "")),
        IntStream.range(0, 16)
            .mapToObj(i -> "%s: %s".formatted(i ^ 5, box[i ^ 5]))
            .collect(Collectors.joining(", ", "{", "}")),
        IntStream.range(0, 8)
            .mapToObj(i -> "%x %x | %x %x\n".formatted(i, box[i], i + 8, box[i + 8]))
            .collect(Collectors.joining("", "x S(x) | x S(x)\n", "")),
        "nibble,image\n" + each(box, "%d,%d", "\n"),
        "f,x\n" + each(box, "%2$d,%1$d", "\n"),
        ",0\n" + each(box, "%d,%d", "\n"),
        "   00 01 10 11\n" + lines(box, 4, "%d ", "%2$X ", "\n"));
  }

  private static Stream<String> grids(int[] box) {
    int[] digits = IntStream.range(0, 16).toArray();
    return Stream.of(
        lines(box, 16, "", "%2$02x ", "\n"),
        "byte[] s = {" + lines(box, 16, "", "%5$d, ", "\n") + "};",
        "  " + each(digits, "x%X", " ") + "\n" + lines(box, 16, "%Xx", " %2$02X", "\n"),
        "  " + each(digits, "_%x", " ") + "\n" + lines(box, 16, "%x_", " %2$02x", "\n"),
        "x\\y " + each(digits, "%x", " ") + "\n" + lines(box, 16, "%x", " %2$02x", "\n"),
        "y\n"
            + each(digits, "%x", " ")
            + "\n"
            + lines(box, 16, "%x", " %2$02x", "\n").replace("\n8", "\nx 8"),
        "," + each(digits, "%d", ",") + "\n" + lines(box, 16, "%2$d", ",%2$d", "\n"),
        "| |"
            + each(digits, "%02x", "|")
            + "|\n|-|-|\n"
            + lines(box, 16, "|%2$02x", "|%2$02x", "|\n"),
        " & "
            + each(digits, "%X", " & ")
            + "\\\\\\hline\n"
            + lines(box, 16, "%X", " & %2$02X", "\\\\\n"),
        lines(box, 16, "%2$04x:", " %2$02x", "\n"),
        each(digits, "%x", " ") + "\n" + lines(box, 16, "", "%2$02x ", "\n"),
        lines(box, 32, "", "%2$02x", "\n"));
  }

  static Stream<Arguments> forms() {
    int[] identity = IntStream.range(0, 16).toArray();
    int[] fixesHalf = {0, 1, 2, 3, 4, 5, 6, 7, 12, 15, 8, 11, 9, 14, 10, 13};
    int[] twoToOne = {0, 1, 2, 3, 14, 9, 7, 12, 3, 2, 1, 0, 12, 7, 9, 14};
    Stream<Arguments> small =
        Stream.of(PRESENT, identity, fixesHalf, twoToOne)
            .flatMap(
                box ->
                    Stream.concat(plainForms(box), labelledForms(box))
                        .map(text -> Arguments.of(text, box)));
    Stream<Arguments> large =
        Stream.of(
                IntStream.range(0, 256).toArray(),
                IntStream.range(0, 256).map(x -> (x * x * 6 + x * 77 + 99) % 256).toArray(),
                new Random(1).ints(256, 0, 256).toArray())
            .flatMap(box -> grids(box).map(text -> Arguments.of(text, box)));
    Stream<Arguments> others =
        Stream.of(
                new int[] {0, 1},
                new int[] {0, 1, 1, 0},
                new int[] {0, 1, 2, 0},
                new int[] {0, 1, 4, 2, 2, 4, 1},
                IntStream.range(0, 16).map(x -> x / 2).toArray(),
                IntStream.range(0, 16).map(x -> x % 8).toArray())
            .flatMap(
                box ->
                    Stream.of(each(box, "%2$d", " "), each(box, "%2$d", "\n"), Arrays.toString(box))
                        .map(text -> Arguments.of(text, box)));
    return Stream.of(
            small,
            large,
            others,
            Stream.of(
                Arguments.of(each(PRESENT, "%X %X", " "), PRESENT),
                Arguments.of(lines(PRESENT, 2, "", "%2$X ", "\n"), PRESENT)))
        .flatMap(some -> some);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesItsTable(String text, int[] box) throws IOException {
    try (TextFile file = TextFile.open(write(text), System.in, UTF_8)) {
      assertThat(ValueList.read(file, null, note -> {}).values())
          .isEqualTo(IntStream.of(box).boxed().toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "[0, 1, 2, 3, 4, 5] ## it has 6 values",
        "[0, 1,~2, 4] ## line 2: 4 is out of range",
        "[0, 1, two, 3] ## 'two' is no number",
        "[O, 1, 2, 3] ## 'O' is no number",
        "3 l 2 0 4 5 6 7 ## 'l' is no number",
        "[g^3, g^2, g^1, g^0] ## has no numbers",
        "[1, 0, 2, 3] [1, 0, 3, 2] ## a second list",
        "S0 3 1 0 2~S1 1 3 2 0 ## line 2: a second list",
        "x 0 1 2 3~S 1 3 2 0~T 3 0 2 1 ## a second list",
        "x,value~0,~1,~2,~3, ## the inputs, but no values",
        "0 1 2 3~0 1 2 3 4~1 5 6 7 8~2 9 10 11 12~4 13 14 15 0 ## the inputs seem to start",
        "1 2 3 4~2 4 1 3 ## 4 is out of range",
        "0 1 2 3 4 5 6 7~1 3 2 0 7 6 5 ## it has 8 inputs, but 7 values",
        "1 3 2 0 7 6 5 4~0 1 2 3 4 5 6 7 ## line 2: the inputs seem to start",
        "2 0~0 1~3 2~1 3 ## is 2 an input?",
        "2,0~0,0~3,0~1,0 ## is 2 an input?",
        "0 0 0 1~0 0 1 1~0 1 0 0~0 1 1 1~1 0 0 0~1 0 1 0~1 1 0 1~1 1 1 0 ## the inputs seem to"
            + " start",
        "C 5 6 B 9 0 A D 3 E F 8 4 7 1 2 2 ## not 2^n",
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
