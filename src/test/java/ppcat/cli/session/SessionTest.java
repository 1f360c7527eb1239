package ppcat.cli.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.base.ExitCode;

class SessionTest {
  static Stream<Supplier<ExitCode>> faults() {
    return Stream.of(
        () -> {
          throw new IllegalArgumentException("inside");
        },
        () -> {
          throw new AssertionError("inside");
        });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultOfTheProgramIsNeitherBadInputNorADisagreement(Supplier<ExitCode> command) {
    StringWriter err = new StringWriter();
    try (Session session =
        new Session(
            InputStream.nullInputStream(),
            new StringWriter(),
            err,
            Terminals.NONE,
            new Settings("none"))) {
      assertThat(session.attempt(command)).isEqualTo(ExitCode.ENVIRONMENT);
    }
    assertThat(err.toString()).contains("unexpected", "inside");
  }
}
