package ppcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the commands of docs/investigation.md, and compares their output with the page. */
class InvestigationTest {
  private static final Pattern STEP =
      Pattern.compile("^\\$ ppcat (.*)\n((?:(?!\\$ |```).*\n)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @Test
  void thePageShowsWhatTheProgramPrints() throws IOException {
    Path directory = Fixtures.directory();
    Cli cli = new Cli(directory.resolve("none"));
    List<MatchResult> steps =
        STEP.matcher(Files.readString(Path.of("docs/investigation.md"))).results().toList();
    assertThat(steps).hasSizeGreaterThan(5);
    for (MatchResult step : steps) {
      String[] arguments =
          WORD.matcher(step.group(1))
              .results()
              .map(word -> word.group(1) != null ? word.group(1) : word.group())
              .map(word -> word.equals("quarter") ? directory.resolve(word).toString() : word)
              .toArray(String[]::new);
      Cli.Result result = cli.run(arguments);
      assertThat(result.code())
          .as(result.err())
          .isEqualTo(step.group(2).contains("is not sufficient") ? 1 : 0);
      assertThat(result.out())
          .matches("(?s)\\Q" + step.group(2).replace("…\n", "\\E.*\\Q") + "\\E");
    }
  }
}
