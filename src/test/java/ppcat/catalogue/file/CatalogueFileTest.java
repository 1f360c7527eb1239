package ppcat.catalogue.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.h2.Driver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

class CatalogueFileTest {
  private final Path directory = Fixtures.directory();
  private final Cli cli = new Cli(directory.resolve("catalogue"));

  @ParameterizedTest
  @ValueSource(strings = {"status", "audit", "export", "query select_1", "check a=b"})
  void aMissingCatalogueNamesTheCommandThatMakesIt(String command) {
    assertThat(cli.run((command + " --db " + directory + "/other").split(" ")).fails(2))
        .contains("`ppcat generate --db " + directory + "/other`");
    assertThat(directory).isEmptyDirectory();
  }

  @Tag("large")
  @Test
  void aCommandThatReadsTheDefaultCatalogueMakesIt() {
    assertThat(cli.rows("select n from field")).containsExactly("1", "2", "3");
  }

  /** H2 by itself would fall back to an earlier state, such as that before a field was added. */
  @Test
  void aFileTruncatedAnywhereIsNeverReadAsWhole() throws IOException {
    Cli original = Fixtures.made("--n 1..2", "--n 3 --depth orbits", "--n 4 --depth census");
    String everything =
        "select * from field; select count(*), sum(disc0) from pair; select count(*), sum(disc0)"
            + " from orbit";
    String whole = original.run("query", everything).ok();
    byte[] bytes = Files.readAllBytes(original.file());
    int refused = 0;
    for (int length = 0;
        length < bytes.length;
        length += length < 3 * 4096 ? 1000 : 4096 - length % 4096) {
      Files.write(cli.file(), Arrays.copyOf(bytes, length));
      Cli.Result result = cli.run("query", everything);
      if (result.code() == 0) {
        assertThat(result.out()).as("only unused space was cut at %s", length).isEqualTo(whole);
      } else {
        assertThat(result.fails(3)).containsAnyOf("truncated", "no ppcat catalogue");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }

  @Test
  void aFileThatIsNoCatalogueIsLeftAlone() throws IOException, SQLException {
    Cli otherDatabase = new Cli(directory.resolve("other"));
    DriverManager.getConnection("jdbc:h2:" + otherDatabase.db(), "sa", "").close();
    Files.writeString(cli.file(), "a thesis");
    for (Cli each : List.of(cli, otherDatabase)) {
      byte[] before = Files.readAllBytes(each.file());
      assertThat(each.run("status").fails(3)).contains("no ppcat catalogue");
      assertThat(each.run("generate", "--n", "1").fails(3)).contains("no ppcat catalogue");
      assertThat(each.file()).hasBinaryContent(before);
    }
  }

  @Test
  void aNewerFormatAsksForANewerProgram() {
    Cli newer = Fixtures.changed(Fixtures.small(), "update catalogue set format_version = 99");
    assertThat(newer.run("status").fails(3)).contains("format 99", "upgrade");
    assertThat(newer.run("generate").fails(3)).contains("format 99");
  }

  /** The file was made by the first program of this format. It must never be made again. */
  @Test
  void aStoredCatalogueOfFormatOneOpensAuditsAndGrows() throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Path.of("src/test/resources/formats/1.mv.db.gz")))) {
      Files.copy(in, cli.file());
    }
    assertThat(
            cli.rows(
                "select n, count(*) from trinomial where is_pp and holds('a != b', p, n, gf(p, n,"
                    + " 'g'), 1) group by n"))
        .containsExactly("2,30", "3,336");
    cli.generate("--n 4 --depth census").run("audit").ok();
  }

  @Test
  void aPathIsNeverReadAsSettings() {
    assertThat(
            cli.run("generate", "--n", "1", "--db", directory + "/x;INIT=DROP ALL OBJECTS")
                .fails(2))
        .contains("; or \\");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aPathMayHaveSpacesASuffixOrALink() throws IOException {
    Path file = directory.resolve("new dir/it's 100% #1.mv.db");
    cli.run("generate", "--n", "1", "--db", file.toString()).ok();
    Files.createSymbolicLink(cli.file(), file);
    cli.generate("--n 2");
    assertThat(cli.file()).isSymbolicLink();
    assertThat(cli.run("--db", file.toString().replace(".mv.db", ""), "status").ok())
        .contains("6400");
  }

  @Test
  void stockH2ReadsAndChangesTheStoredTablesWithoutOurClasses() throws Exception {
    Cli copy = Fixtures.copy(Fixtures.small());
    String h2 =
        Path.of(Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String sql =
        "select count(*) from pair where is_pp; delete from pair where n = 1 and a = 1 and b = 1";
    ProcessBuilder shell =
        new ProcessBuilder(
            Processes.JAVA,
            "-cp",
            h2,
            "org.h2.tools.Shell",
            "-url",
            "jdbc:h2:" + copy.db(),
            "-user",
            "sa",
            "-password",
            "",
            "-sql",
            sql);
    assertThat(Processes.run(shell, "").ok()).contains("\n30\n", "Update count: 1");
    assertThat(copy.rows("select count(*), gf(3, 1, 'g') from trinomial"))
        .containsExactly("6463,3");
    assertThat(copy.run("audit").out()).contains("pair a=1 b=1 is missing");
  }
}
