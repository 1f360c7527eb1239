package ppcat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link of the manual leads somewhere, and so does every mention of one of its pages. */
class ManualLinksTest {
  private static final Path PROJECT = Path.of("").toAbsolutePath();
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern MENTION = Pattern.compile("\\b(docs/[\\w/-]+\\.\\w+(#[\\w-]+)?)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyLinkAndAnchorExists() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : ManualExample.pages(PROJECT)) {
      broken.addAll(brokenLinks(page));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    Path readme = PROJECT.resolve("README.md");
    List<Path> reached = new ArrayList<>(List.of(readme));
    matches(LINK, readme).forEach(link -> reached.add(PROJECT.resolve(link)));
    assertThat(reached).containsAll(ManualExample.pages(PROJECT));
  }

  @Test
  void everyPageThatTheSourceOrDataNamesExists() throws IOException {
    List<String> mentions = new ArrayList<>();
    for (String folder : List.of("src", "data", "schema")) {
      try (Stream<Path> files = Files.walk(PROJECT.resolve(folder))) {
        for (Path file : files.filter(ManualLinksTest::mayNameAPage).toList()) {
          mentions.addAll(matches(MENTION, file));
        }
      }
    }
    assertThat(mentions).isNotEmpty();
    for (String mention : mentions) {
      assertThat(exists(PROJECT.resolve("README.md"), mention)).as(mention).isTrue();
    }
  }

  @Test
  void aMissingFileOrAnchorIsNoticed(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.md");
    Files.writeString(
        page, "# What's `new`?\n[a](#whats-new) [b](page.md) [c](page.md#old) [d](gone.md)\n");
    assertThat(brokenLinks(page)).containsExactly(page + ": page.md#old", page + ": gone.md");
  }

  /** A user's catalogue may lie in data/, and be large. */
  private static boolean mayNameAPage(Path file) {
    return Files.isRegularFile(file)
        && !file.toString().matches(".*\\.(db|checkpoint|gz|jar|class)");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : matches(LINK, page)) {
      if (!exists(page, link)) {
        broken.add(page + ": " + link);
      }
    }
    return broken;
  }

  private static boolean exists(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
  }

  /** The anchors that GitHub gives a page's headings, if those are in ASCII. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, page).stream()
        .map(each -> each.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** The first group of each match. Latin-1 reads any bytes, and the patterns are ASCII. */
  private static List<String> matches(Pattern pattern, Path file) throws IOException {
    String text = Files.readString(file, ISO_8859_1);
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
