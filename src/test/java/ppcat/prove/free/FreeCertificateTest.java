package ppcat.prove.free;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.Processes;

/** Runs the certificates of theorems with free coefficients in Singular. */
class FreeCertificateTest {
  /** The condition's root test is, to the letter, the one that the shape comes to. */
  private static final String SAME_ROOT_TEST =
      "--p 2 --poly 'X^4(1 + aX^{q-1} + bX^{3(q-1)})' 'a^q*b = a^2 and X^3 + N(b)X + N(b) has no"
          + " root in F_q'";

  @TempDir Path directory;

  @BeforeEach
  void needsSingular() {
    Processes.assumeInstalled("Singular");
  }

  static Stream<String> theorems() {
    return Stream.concat(
        Claims.references()
            .filter(each -> !each.key().startsWith("wrong"))
            .map(Claims.Reference::arguments),
        Stream.of(
            "--p 2,5 --for 'r in 1..3' 'X^r(1 + aX^{q-1})'",
            SAME_ROOT_TEST,
            "--p 3 --for 'a, b in F_{q^2}' 'X^3(1 - X^{q-1} + b/a*X^{2(q-1)} + (a -"
                + " b^q)X^{3(q-1)})'",
            "--p 2 --poly 'Z(4)aX + X^q + b' 'N(a) != (if n is odd then 1 else Z(4))'",
            "--p 2 --claim if --poly 'X^4 + aX + b' 'a is not a cube in F_{q^2}'",
            "--p 2 --claim if --poly 'X^4(1 + aX^{q-1} + a^q bX^{2(q-1)} + bX^{3(q-1)})' 'b in mu"
                + " and bX^3 + a^q bX^2 + aX + 1 has no root in mu'"));
  }

  @ParameterizedTest
  @MethodSource("theorems")
  void aTheoremIsVerified(String arguments) throws IOException {
    List<String> lines =
        run(certificate(arguments)).lines().filter(line -> !line.startsWith("on trust: ")).toList();
    assertThat(lines).hasSize(2).endsWith("verified");
    assertThat(lines.get(0))
        .matches("checked: [1-9]\\d* leaves in (\\d+) of \\1 implications; taken on trust: \\d+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
          # A sign in the condition's equation, and in its square.
          'v0\\^2\\*v1\\+v1\\*v3'; v0^2*v1-v1*v3
          'list\\(poly\\(v2\\*v3-v0\\*v1\\), poly\\(0\\)'; list(poly(v0*v1-v2*v3), poly(0)
          'list Q = list\\(poly\\(v0\\), poly\\(1\\)'; list Q = list(poly(v0), poly(v0+1)
          # In the tree: another split, no split, a path left out, and no roots.
          '(?<=list\\("empty"\\),\\s{1,40})poly\\(v7\\*v8[^)]*\\)'; poly(v7*v8)
          'list\\("split", list\\("empty"\\), list\\("empty"\\),\\s*poly\\([^)]*\\)\\)'; list("empty")
          '(?<=, )list\\("empty"\\)'; list("other end")
          '(?<= )list\\("roots",(?=\\n)'; list("constants",
          'implication\\("necessary"'; implicatio("necessary"
          """)
  void aChangedConditionOrTreeIsNot(String pattern, String replacement) throws IOException {
    String script = certificate(Claims.arguments("three"));
    int start = script.indexOf("\n// polynomial");
    String changed =
        script.substring(0, start) + script.substring(start).replaceFirst(pattern, replacement);
    assertThat(changed).isNotEqualTo(script);
    assertThat(run(changed)).contains("checked: ").doesNotContain("verified");
  }

  @Test
  void aRootTestThatIsSaidToBeRepeatedMustBe() throws IOException {
    String script = certificate(SAME_ROOT_TEST);
    assertThat(script.substring(script.indexOf("\n// polynomial"))).contains("same root test");
    assertThat(run(script.replaceFirst("poly\\(v2\\*v3\\), poly\\(0\\)", "poly(1), poly(0)")))
        .contains("no root test is contradicted")
        .doesNotContain("verified");
  }

  @Test
  void havingCheckedNothingItIsNotVerified() throws IOException {
    assertThat(run(FreeCertificate.script(List.of())))
        .contains("checked: 0 leaves")
        .doesNotContain("verified");
  }

  @Test
  void aClaimWithNoTheoremGetsNone() {
    Path file = directory.resolve("none.sing");
    assertThat(Claims.prove("--certificate " + file + " " + Claims.arguments("wrong-sign")).err())
        .contains("no certificate");
    assertThat(file).doesNotExist();
  }

  private String certificate(String arguments) throws IOException {
    Path file = directory.resolve("certificate.sing");
    Claims.prove("--certificate " + file + " " + arguments);
    return Files.readString(file);
  }

  private String run(String script) throws IOException {
    Path file = Files.writeString(directory.resolve("run.sing"), script);
    return Processes.run(new ProcessBuilder("Singular", "-q", file.toString()), "").ok();
  }
}
