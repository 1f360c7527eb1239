package ppcat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import ppcat.base.Resources;
import ppcat.cli.commands.Commands;

/**
 * Runs every ppcat command of the README and docs/, and checks its exit code and any output that
 * the page shows. {@link ManualExample} says how a page writes them.
 */
class ManualTest {
  @Tag("large")
  @TestFactory
  Stream<DynamicTest> everyCommandDoesWhatItsPageSays() throws IOException {
    Path project = Path.of("").toAbsolutePath();
    List<ManualExample> examples = ManualExample.all(project);
    assertThat(examples).hasSizeGreaterThan(50);
    Path results = Fixtures.directory();
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> project.resolve(entry).toString())
            .collect(joining(File.pathSeparator));
    ProcessBuilder runner =
        new ProcessBuilder(
                Processes.JAVA,
                "-XX:+UseSerialGC",
                "-XX:CompileThresholdScaling=8",
                "--add-modules=jdk.incubator.vector",
                "-Djava.awt.headless=true",
                "-cp",
                classPath,
                Runner.class.getName(),
                project.toString(),
                Fixtures.copy(Fixtures.usual()).db().toString(),
                results.toString())
            .directory(Fixtures.directory().toFile());
    Processes.run(runner, "").ok();
    return IntStream.range(0, examples.size())
        .mapToObj(
            i -> dynamicTest(examples.get(i).place(), () -> check(examples.get(i), results, i)));
  }

  @Test
  void commandsAreFoundHoweverAPageWritesThem() {
    List<ManualExample> examples =
        ManualExample.in(
            "page",
            """
            ppcat is prose here.

                X=1 ./ppcat generate \\
                  --n 12   # hours
                printf 'a,b\\n' | ppcat classify "it's # no comment" - | head

            ```console
            $ ppcat check 'a = b'  # exits 1
              ppcat explain 1 1
            ```
            ```
            ppcat> select 1
               ...> ;
            ```
            """);
    assertThat(examples)
        .containsExactly(
            new ManualExample(
                "page", 3, List.of("ppcat", "generate", "--n", "12"), "", "", "hours", null),
            new ManualExample(
                "page",
                5,
                List.of("ppcat", "classify", "it's # no comment", "-"),
                "a,b\n",
                "",
                "",
                null),
            new ManualExample(
                "page",
                8,
                List.of("ppcat", "check", "a = b"),
                "",
                "",
                "exits 1",
                "  ppcat explain 1 1\n"),
            new ManualExample("page", 12, List.of("ppcat"), "select 1\n;\n", "", "", null));
  }

  private static void check(ManualExample example, Path results, int number) throws IOException {
    String out = Files.readString(results.resolve(number + ".out"));
    String code = Files.readString(results.resolve(number + ".code"));
    assertThat(Integer.parseInt(code))
        .as("%s%n%s", example.place(), Files.readString(results.resolve(number + ".err")))
        .isEqualTo(example.exitCode());
    List<String> arguments = example.arguments();
    if (!example.canRun()) {
      // With --help, picocli does not miss a required argument.
      Commands.spec(Commands.named(arguments.get(0)).orElseThrow())
          .commandLine()
          .parseArgs(arguments.stream().skip(1).toArray(String[]::new));
    } else if (example.shown() != null) {
      assertThat(out)
          .as(example.place())
          .matches("(?s)\\Q" + example.shown().replace("…\n", "\\E.*\\Q") + "\\E");
    }
  }

  /**
   * Runs the examples, in a JVM of its own because they write to the working directory. Each page
   * starts with that empty. The arguments are the project, the catalogue and a place for results.
   */
  static final class Runner {
    private Runner() {}

    public static void main(String[] args) throws IOException {
      Cli cli = new Cli(Path.of(args[1]));
      List<ManualExample> examples = ManualExample.all(Path.of(args[0]));
      for (int i = 0; i < examples.size(); i++) {
        if (i > 0 && !examples.get(i).page().equals(examples.get(i - 1).page())) {
          Stream.of(new File(".").listFiles()).forEach(File::delete);
        }
        Cli.Result result = run(examples.get(i), cli);
        Files.writeString(Path.of(args[2], i + ".code"), String.valueOf(result.code()));
        Files.writeString(Path.of(args[2], i + ".out"), result.out());
        Files.writeString(Path.of(args[2], i + ".err"), result.err());
      }
    }

    private static Cli.Result run(ManualExample example, Cli cli) throws IOException {
      List<String> arguments = new ArrayList<>(example.arguments());
      if (!example.canRun()) {
        arguments.add("--help");
      }
      Cli.Result result =
          example.words().get(0).equals("printf")
              ? new Cli.Result(0, ManualExample.printed(example.words()), "")
              : cli.pipe(example.input(), arguments.toArray(String[]::new));
      if (example.target().isEmpty() || !example.canRun()) {
        return result;
      }
      Files.writeString(Path.of(example.target()), result.out());
      return new Cli.Result(result.code(), "", result.err());
    }
  }

  @Test
  void theCitationHasTheVersionOfTheProgram() throws IOException {
    assertThat(Files.readString(Path.of("CITATION.cff")))
        .contains("\nversion: " + Resources.text("version.txt").strip() + "\n");
  }
}
