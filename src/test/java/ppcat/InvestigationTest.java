package ppcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the pages that show their output, and compares it with the page. */
class InvestigationTest {
  private static final Pattern STEP =
      Pattern.compile("^\\$ ppcat (.*)\n((?:(?!\\$ |```).*\n)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @ParameterizedTest
  @ValueSource(strings = {"investigation.md", "published.md", "polynomials.md"})
  void thePageShowsWhatTheProgramPrints(String page) throws IOException {
    Path directory = Fixtures.directory();
    Cli cli = new Cli(directory.resolve("none"));
    List<MatchResult> steps =
        STEP.matcher(Files.readString(Path.of("docs", page))).results().toList();
    assertThat(steps).hasSizeGreaterThan(3);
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
          .isEqualTo(step.group(2).matches("(?s).*is not (sufficient|necessary).*") ? 1 : 0);
      assertThat(result.out())
          .matches("(?s)\\Q" + step.group(2).replace("…\n", "\\E.*\\Q") + "\\E");
    }
  }
}
