package ppcat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bare jar as a process, with nothing beside it. */
class JarIT {
  private final Path directory = Fixtures.directory();
  private final Path small = Fixtures.small().db();

  @Test
  void itWorksAloneOnPathsWithSpacesAndAccentsAndPrintsNoWarning() {
    Cli.Result result =
        Processes.bash(
            directory.resolve("unused"),
            "unset PPCAT_DB; d=$(printf 'd\\303\\251j\\303\\240 vu'); mkdir \"$d\"; cp \"$JAR\""
                + " \"$d\"; cd \"$d\"; JAR=ppcat.jar; ppcat generate --n 1,2 && printf '.mode"
                + " csv\\n"
                + "select max(permutations) m from field' | ppcat && ls data; cd ..; rm -r \"$d\"");
    assertThat(result.ok())
        .contains("6,400 pairs")
        .endsWith("m\n30\ncatalogue.lock\ncatalogue.mv.db\n");
    assertThat(result.err()).matches("Generating [^\n]*\n");
  }

  @Tag("large")
  @Test
  void theVectorSievePrintsNoWarningEither() {
    Cli.Result result = Processes.bash(directory.resolve("catalogue"), "ppcat generate --n 9");
    assertThat(result.ok()).contains("150,094,634,522,158,144 pairs, 193,690,560 permutations");
    assertThat(result.err()).matches("Generating [^\n]*\n");
  }

  @Test
  void aClosedPipeEndsQuietlyButAFullDeviceDoesNot() {
    Cli.Result result = Processes.bash(small, "set -o pipefail; ppcat export | head -1");
    assertThat(result.ok()).startsWith("p,n,a,b,").hasLineCount(1);
    assertThat(result.err()).isEmpty();
    assertThat(Processes.bash(small, "ppcat export > /dev/full").fails(3))
        .contains("No space left");
  }

  /** A limit on the size of files fails writes as a full disk does. */
  @Tag("large")
  @Test
  void aFullDiskLeavesTheCatalogueAsItWas() throws IOException {
    Cli cli = Fixtures.copy(Fixtures.small());
    byte[] before = Files.readAllBytes(cli.file());
    for (int kilobytes : new int[] {16, before.length / 1024 + 200}) {
      assertThat(
              Processes.bash(cli.db(), "ulimit -f " + kilobytes + "; ppcat generate --n 4")
                  .fails(3))
          .contains("which is unchanged")
          .hasLineCount(2);
      assertThat(cli.file()).hasBinaryContent(before);
      assertThat(cli.db().getParent().toFile().list())
          .containsExactlyInAnyOrder("copy.mv.db", "copy.lock");
    }
  }

  @Test
  void twoMillionRowsStreamInASmallHeap() {
    assertRowsStream(2_000_000);
  }

  @Tag("large")
  @Test
  void twentyMillionRowsStreamInASmallHeap() {
    assertRowsStream(20_000_000);
  }

  private void assertRowsStream(int rows) {
    String query = "ppcat query --format csv 'select x from system_range(1, " + rows + ")'";
    assertThat(Processes.bash(small, "OPTIONS=-Xmx64m; " + query + " | tail -1").ok())
        .isEqualTo(rows + "\n");
  }

  @Tag("large")
  @Test
  void aMillionPairsAreClassifiedInASmallHeap() {
    assertThat(
            Processes.bash(
                    small,
                    "OPTIONS=-Xmx64m; (echo a,b; yes 3,15 | head -1000000) | ppcat classify --n 2 -"
                        + " | grep -c ',15,true,'")
                .ok())
        .isEqualTo("1000000\n");
  }

  @Test
  void aSortThatDoesNotFitGivesAdvice() {
    assertThat(
            Processes.bash(
                    small,
                    "OPTIONS=-Xmx32m; ppcat query 'select * from pair x, pair y order by x.disc0 +"
                        + " y.b'")
                .fails(2))
        .contains("out of memory", "-Xmx");
  }

  @Tag("large")
  @Test
  void aStatementThatTakesTooMuchMemoryIsRefusedAndTheTablesSurviveIt() {
    // Only a terminal goes on after an error, so this needs one.
    Processes.assumeInstalled("script");
    Cli.Result result =
        Processes.bash(
            small,
            """
            printf '%s\\r' 'create table mine as select 41 + 1 x;' \\
              'create table big as select x, random_uuid() u from system_range(1, 1e9);' \\
              'select * from pair x, pair y order by x.disc0 + y.b;' 'select x * 100 from mine;' quit |
              PPCAT_HISTORY=$(mktemp) TERM=dumb script -qec "'$JAVA' -XX:+UseSerialGC -Xmx64m -jar '$JAR'" /dev/null
            """);
    assertThat(result.ok()).containsSubsequence("too much memory", "out of memory", "4200");
  }

  @Test
  void anErrorOfJavasIsNoDisagreement() {
    // Without H2 the first query ends in a NoClassDefFoundError.
    String withoutH2 =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("h2database"))
            .collect(joining(File.pathSeparator));
    Cli.Result result =
        Processes.run(
            new ProcessBuilder(
                Processes.JAVA, "-cp", withoutH2, "ppcat.Main", "status", "--db", small.toString()),
            "");
    assertThat(result.fails(3)).contains("NoClassDefFoundError");
  }

  @Test
  void everyBundledLibraryIsListedWithALicenceWhoseTextIsThere() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(Processes.JAR))) {
      Path folder = jar.getPath("META-INF/third-party");
      List<String> libraries =
          Files.readAllLines(folder.resolve("THIRD-PARTY.txt")).stream()
              .filter(line -> line.strip().startsWith("("))
              .toList();
      assertThat(String.join("\n", libraries))
          .contains(":h2:", ":jfreechart:", ":trove4j:", ":jline-reader:")
          .doesNotContain("junit", "spark");
      for (String library : libraries) {
        assertThat(
                Pattern.compile("\\(([^()]+)\\)")
                    .matcher(library)
                    .results()
                    .map(licence -> folder.resolve(licence.group(1) + ".txt")))
            .as(library)
            .anyMatch(Files::exists);
      }
      assertThat(jar.getPath("META-INF/LICENSE"))
          .as("a licence that would look like ppcat's own")
          .doesNotExist();
    }
  }

  @Test
  void aQueryLoadsNeitherRingsNorJooq() {
    String loaded =
        Processes.bash(
                small, "OPTIONS=-Xlog:class+load; ppcat query 'select * from trinomial limit 1'")
            .ok();
    assertThat(loaded)
        .contains("org.h2.")
        .doesNotContain("cc.redberry", "org.jooq.impl", "org.jfree");
  }
}
