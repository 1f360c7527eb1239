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
        "--p 2..7 --over F_q 'X + (X^2 + X + 1)^{-1}'",
        "--p 2 --for 'a in F_4' 'aX + X^{3q-2}'",
        "--p 3 --property complete X^{2q-1}"
      })
  void aTrueClaimIsVerified(String arguments) throws IOException {
    assertThat(run(certificate(arguments))).isEqualTo("verified\n");
  }

  @Test
  void whatItDoesNotDecideIsNamed() throws IOException {
    assertThat(run(certificate("--p 2 --over F_q X^{q-2}")))
        .isEqualTo("taken from ppcat: the verdict for n = 1, in theorem 1\nverified\n");
  }

  @Test
  void aPolynomialWithAValueInOneFieldIsVerified() throws IOException {
    assertThat(run(certificate("--p 2 --over F_q 'X + 0^{-(q-32768)^2}'")))
        .isEqualTo("taken from ppcat: the verdict for n = 15, in theorem 1\nverified\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2, list(1), list()); | 2, list(0), list()); | the residues of the claim",
        "2, list(1), list()); | 2, list(1), list(2)); | the claim for n = 2",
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
    assertThat(
            run(Certificate.script(parts))
                .lines()
                .filter(line -> !line.startsWith("taken from ppcat")))
        .containsExactly("verified");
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
