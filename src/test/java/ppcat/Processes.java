package ppcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs other programs, and the packaged jar, for the tests. */
public final class Processes {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  public static final String JAR = Path.of("target/ppcat.jar").toAbsolutePath().toString();

  /** The pom's choice of Java's compilers. */
  private static final String COMPILER =
      System.getProperty("test.compiler", "-XX:+TieredCompilation");

  private static final int PATIENCE_SECONDS = 300;

  private Processes() {}

  /** Skips the test unless the program is on the PATH. */
  public static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, program))),
        program + " is not installed");
  }

  /** The bare jar on a catalogue. */
  public static ProcessBuilder jar(Path db, String javaOption, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, "-XX:+UseSerialGC", "-Xmn32m", COMPILER, javaOption, "-jar", JAR));
    command.addAll(List.of(arguments));
    return in(db, command);
  }

  /** A bash script, in which the function ppcat runs the bare jar on a catalogue. */
  public static Cli.Result bash(Path db, String script) {
    String function =
        "ppcat() { \"$JAVA\" -XX:+UseSerialGC $COMPILER -Xmn16m"
            + " -XX:-UsePerfData $OPTIONS -jar \"$JAR\" \"$@\"; }; ";
    return run(in(db, List.of("bash", "-c", function + script)), "");
  }

  /** A process whose output goes to files, so that it never waits for a reader. */
  public record Running(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits for a state that the process brings about, and fails if it ends without. */
    public void await(String state, BooleanSupplier holds) {
      poll(() -> "no " + state, waiting -> holds.getAsBoolean() || !process.isAlive());
      assertThat(holds.getAsBoolean()).as("%s, after:%n%s", state, read(err)).isTrue();
    }

    public Cli.Result result() {
      return new Cli.Result(end(process), read(out), read(err));
    }

    @Override
    public void close() {
      end(process.destroyForcibly());
    }
  }

  public static Cli.Result run(ProcessBuilder builder, String input) {
    return start(builder, input).result();
  }

  public static Running start(ProcessBuilder builder, String input) {
    try {
      Path files = Fixtures.directory();
      Path in = Files.writeString(files.resolve("in"), input);
      Path out = files.resolve("out");
      Path err = files.resolve("err");
      Process process =
          builder
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      return new Running(process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a process has written so far, which may end within a character. */
  public static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the exit code. */
  private static int end(Process process) {
    try {
      boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      process.destroyForcibly();
      assertThat(ended).as("the process ended").isTrue();
      return process.exitValue();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Looks until what it sees is final, and returns that for the caller to assert on. A state from
   * which the wanted one cannot come must count as final too, so that only a hang runs out of time.
   */
  public static <T> T poll(Supplier<T> look, Predicate<T> isFinal) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    T seen = look.get();
    while (!isFinal.test(seen)) {
      assertThat(deadline - System.nanoTime()).as("time left to wait, with %s", seen).isPositive();
      pause(15);
      seen = look.get();
    }
    return seen;
  }

  public static void pause(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static ProcessBuilder in(Path db, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(db.getParent().toFile());
    builder.environment().put("PPCAT_DB", db.toString());
    builder.environment().put("JAVA", JAVA);
    builder.environment().put("JAR", JAR);
    builder.environment().put("COMPILER", COMPILER);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }
}
