package ppcat.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import ppcat.Fixtures;

class HistoryFileTest {
  private final Path home = Fixtures.directory();
  private final List<String> notes = new ArrayList<>();

  @Test
  void anEmptyVariableMeansTheUsualFileWhoseStrayByteLosesNothing() throws IOException {
    // Written as Latin-1, the last two characters are the UTF-8 for é.
    Path file =
        Files.writeString(home.resolve(".ppcat_history"), "1:café\nbare\n2:Ã©\n", ISO_8859_1);
    assertThat(HistoryFile.prepare("", home.toString(), notes::add)).contains(file);
    assertThat(Files.readString(file)).isEqualTo("1:café\n0:bare\n2:é\n");
    assertThat(HistoryFile.prepare(null, home.toString(), notes::add)).contains(file);
    assertThat(notes).hasSize(1);
  }

  @Test
  void aDirectoryIsNotUsed() {
    assertThat(HistoryFile.prepare(home.toString(), "", notes::add)).isEmpty();
    assertThat(notes).singleElement().asString().contains("not kept");
  }
}
