package ppcat.prove.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Processes;

/** Runs certificates in Singular. */
class CertificateTest {
  @TempDir Path directory;

  @BeforeEach
  void needsSingular() {
    Processes.assumeInstalled("Singular");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--p 3 'X^3 + X^{q+2} - X^{4q-1}'",
        "--p 2 'X + X^q + X^{10q-9}'",
        "--p 2 --over F_q X^{q-2}",
        "--p 3 --let 'h(y) = y^2 - norm(y)' 'h(X + Z(9) trace(X))/X'",
        "--p 2 'X + X^{(-2/3 mod (q+1))(q-1)+1} + X^{(5/3 mod (q+1))(q-1)+1}'",
        "--p 2..7 --over F_q 'X + (X^2 + X + 1)^{-1}'",
        "--p 2 --for 'a in F_4' 'aX + X^{3q-2}'",
        "--p 3 --property complete X^{2q-1}"
      })
  void aTrueClaimIsVerified(String arguments) throws IOException {
    assertThat(run(certificate(arguments)))
        .startsWith("checked:\n")
        .endsWith("  verdicts for single fields: 0\nverified\n");
  }

  @Test
  void itCountsWhatItCheckedAndWhatItTookOnTrust() throws IOException {
    assertThat(run(certificate("--p 2 --over F_q 'X + 0^{-(q-32768)^2}'")))
        .isEqualTo(
            """
            taken on trust: the verdict for n = 15, in theorem 1
            checked:
              theorems: 1
              components of curves: 0
              fields below a bound: 0
              fields with f evaluated at every point: 10
              fields with f evaluated at some points: 0
            taken on trust:
              reductions of f to h, at all other points: 1
              verdicts for single fields: 1
            verified
            """);
  }

  @Test
  void havingCheckedNothingItIsNotVerified() throws IOException {
    for (String script : List.of(Certificate.script(List.of()), certificate("--p 37 X/37"))) {
      assertThat(run(script)).endsWith("nothing was checked\n").doesNotContain("verified");
    }
  }

  @Test
  void aChangeOfFIsCaughtWhereNoFieldIsSmall() throws IOException {
    String script = certificate("--p 101 'X + 2X^q'");
    assertThat(run(script)).endsWith("verified\n");
    assertThat(run(script.replace("productOf(2, ", "productOf(3, ")))
        .contains("differs: f and h for n = 1")
        .doesNotContain("verified");
  }

  @Tag("large")
  @Test
  void aCollisionBeyondTheTablesIsChecked() throws IOException {
    String script = certificate("--p 2 'X + X^q + X^{18q-17}'");
    assertThat(run(script)).contains("fields below a bound: 22\n").endsWith("verified\n");
    assertThat(run(script.replaceFirst("list\\(22, \"\", \".*?\"", "list(22, \"\", \"x\"")))
        .contains("differs: the witness for n = 22");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2, list(1), list()); | 2, list(0), list()); | the residues of the claim",
        "2, list(1), list()); | 2, list(1), list(2)); | the claim for n = 2",
        "sumOf(q, 2) | sumOf(q, 3) | f and the condition for n = 1",
        "powerOf(X, 3) | powerOf(X, 83) | f and h for n = 3",
        "isAmong(n % 2, list(1)) | isAmong(n % 4, list(1)) | the condition for n = 3",
        "x^4*y^4 + x^4*y^3 | x^4*y^4 - x^4*y^3 | the product of the factors",
        "\"x^5 - x^2 - x\" | \"x^5 + x^2 - x\" | the map",
        "list(2, \"x^4 | list(4, \"x^4 | was not decided",
        "\"plane\", 0, 3 | \"plane\", 0, 3 + nonsense | the number of theorems"
      })
  void aChangeIsCaught(String original, String changed, String complaint) throws IOException {
    String script = certificate("--p 3 'X^3 + X^{q+2} - X^{4q-1}'");
    assertThat(script).containsOnlyOnce(original);
    assertThat(run(script.replace(original, changed)))
        .contains("differs: ", complaint)
        .doesNotContain("verified");
  }

  @Tag("large")
  @Test
  void randomFamiliesAreVerified() throws IOException {
    List<String> parts =
        LongStream.range(0, Integer.getInteger("ppcat.seeds", 120))
            .mapToObj(seed -> Certificate.of(ProverTest.prove(RandomFamily.of(seed), Set.of())))
            .toList();
    assertThat(run(Certificate.script(parts))).startsWith("checked:\n").endsWith("verified\n");
  }

  private String certificate(String arguments) throws IOException {
    Path file = directory.resolve("proof.sing");
    new Cli(directory.resolve("none")).line("prove --certificate " + file + " " + arguments).ok();
    return Files.readString(file);
  }

  private String run(String script) throws IOException {
    Path file = Files.writeString(directory.resolve("run.sing"), script);
    return Processes.run(new ProcessBuilder("Singular", "-q", file.toString()), "").ok();
  }
}
