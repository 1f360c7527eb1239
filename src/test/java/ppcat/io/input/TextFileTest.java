package ppcat.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

class TextFileTest {
  private static final Charset GBK = Charset.forName("GBK");

  @TempDir Path directory;
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        ".import %s t~select * from t; # n,备注~2,置换 # line 1 # 置换",
        ".read %s # ~select '置换' as x; # line 2 # 置换",
        ".known --q 4 --among %s X # source,polynomial~置换,X # line 2 # 置换",
        ".explain --table %s # 置换~0 1 3 2 # line 1 # Fixed points: 2"
      })
  void everyReaderRefusesACodePageUntilItIsNamed(
      String command, String text, String line, String result) throws IOException {
    Path file = Files.writeString(directory.resolve("gbk.txt"), text.replace('~', '\n'), GBK);
    String script = command.replace('~', '\n') + "\n";
    assertThat(cli.pipe(script.formatted(file), "shell").fails(2)).contains(line, "--encoding");
    assertThat(cli.pipe(script.formatted(file + " --encoding GBK"), "shell").ok()).contains(result);
  }

  @Test
  void aPipedScriptIsHeldToTheSameRule() {
    String script = "\nselect 'é' as x;\n";
    assertThat(cli.pipe(script, "shell", "--encoding", "ascii").fails(2))
        .contains("line 2", "--encoding");
    assertThat(cli.pipe(script, "shell", "--encoding", "latin1").ok()).contains("Ã©");
  }
}
