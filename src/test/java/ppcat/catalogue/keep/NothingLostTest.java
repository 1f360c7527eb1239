package ppcat.catalogue.keep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.TableColumn;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.query.KeptTable;
import ppcat.catalogue.query.SqlColumns;
import ppcat.cli.session.Session;
import ppcat.cli.session.Settings;
import ppcat.cli.session.Terminals;

/** Keeping loses no table, checkpoint or protection, and leaves nothing of what was dropped. */
class NothingLostTest {
  private static final String SECRET = "zQ7xK2vW";

  private final Cli cli = Fixtures.copy(Fixtures.small());
  private final CataloguePath path = new CataloguePath(cli.db().toString(), true, false);

  @ParameterizedTest
  @ValueSource(strings = {"--given 'a = 0'", "--show 'h = 9/q'"})
  void aRefusedRunReplacesNothing(String fault) {
    String search = "search --q 3,27 --list --keep good 'aX + X^q' ";
    cli.line(search).ok();
    List<String> before = cli.rows("select * from good, kept_run");
    cli.line(search + "--replace " + fault).fails(2);
    assertThat(cli.rows("select * from good, kept_run")).isNotEmpty().isEqualTo(before);
  }

  @Test
  void aRunWithNoCaseTakesNoName() {
    cli.line("search --q 3,4 --keep t --given 'a = 0' 'aX + X^q'").fails(2);
    assertThat(cli.rows("select * from kept_run")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".search --n 1 --keep t X^3",
        ".check --keep t --poly X true",
        ".prove --keep t X",
        ".keep t select 2 as x"
      })
  void aNameThatAnOwnTableHidesIsRefused(String command) {
    assertThat(cli.pipe("create table t as select 1 as x;\n" + command, "shell").fails(2))
        .contains("would hide the kept one");
    assertThat(cli.rows("select * from kept_run")).isEmpty();
  }

  @Test
  void onlyARunThatUsedAndCompletedACheckpointRemovesIt() {
    String search = "search --n 1..2 --list --plain 'aX + X^q'";
    leaveACheckpoint(search);
    String toAFile = " --out " + cli.db().resolveSibling("rows.csv");
    assertThat(cli.line(search).err()).doesNotContain("resum");
    cli.line(search.replace(" --plain", "") + toAFile).ok();
    cli.line(search.replace(" + ", "+") + toAFile).ok();
    assertThat(cli.line(search + toAFile).err()).contains("resuming");
    assertThat(checkpoints()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"search --n 1..2 --list aX+X^q", "search --n 1..2 aX+X^q", "prove --p 2,5 X^3"})
  void aReaderThatGoesAwayLeavesTheCheckpoint(String command) {
    leaveACheckpoint(command);
    cli.unread(command.split(" ")).ok();
    assertThat(checkpoints()).hasSize(1);
    assertThat(cli.line(command + " --keep t").err()).contains("resuming");
  }

  @Test
  void noCheckpointIsPromisedWhereNoneCanBeWritten() throws IOException {
    Path notAFolder = Files.createFile(cli.db().resolveSibling("file"));
    assertThat(cli.line("search --n 1 --keep t X^3 --db " + notAFolder.resolve("c")).fails(3))
        .contains("cannot write")
        .doesNotContain("checkpoint");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"keep --drop t", "keep --replace t 'select 1'", "search --keep t --replace X"})
  void noByteOfADroppedTableIsLeft(String command) throws IOException {
    cli.run("keep", "other", "select x from system_range(1, 5000)").ok();
    cli.run(
            "keep",
            "t",
            "select x, '%1$s' || x as \"%1$s\" from system_range(1, 5000)".formatted(SECRET))
        .ok();
    assertThat(Files.readString(cli.file(), ISO_8859_1).contains(SECRET)).isTrue();
    cli.line(command).ok();
    assertThat(Files.readString(cli.file(), ISO_8859_1).contains(SECRET)).isFalse();
    assertThat(cli.rows("select sum(x) from other")).containsExactly("12502500");
    assertThat(cli.db().getParent().toFile().list())
        .containsExactlyInAnyOrder("copy.mv.db", "copy.lock");
    cli.generate("--p 2 --n 1").run("audit").ok();
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "search --verbose --keep u X",
        "keep u 'select 1'",
        "keep --drop t",
        "generate --p 2 --n 1"
      })
  void aReadOnlyCatalogueIsNotReplaced(String command) throws IOException {
    cli.run("keep", "t", "select 1").ok();
    byte[] before = Files.readAllBytes(cli.file());
    Files.setPosixFilePermissions(cli.file(), PosixFilePermissions.fromString("r--r--r--"));
    assertThat(cli.line(command).fails(3))
        .contains("cannot write", "unchanged")
        .doesNotContain("Deciding");
    assertThat(cli.file()).hasBinaryContent(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theNewFileHasTheGroupAndThePermissionsOfTheOld() throws IOException {
    PosixFileAttributeView file =
        Files.getFileAttributeView(cli.file(), PosixFileAttributeView.class);
    GroupPrincipal group =
        cli.file()
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByGroupName("4321");
    try {
      file.setGroup(group);
    } catch (FileSystemException notAllowed) {
      group = file.readAttributes().group();
    }
    file.setPermissions(PosixFilePermissions.fromString("rw-rw----"));
    for (String command :
        List.of("search --n 1 --keep t X", "keep --drop t", "generate --p 2 --n 1")) {
      cli.line(command).ok();
      assertThat(file.readAttributes().group()).isEqualTo(group);
      assertThat(PosixFilePermissions.toString(file.readAttributes().permissions()))
          .isEqualTo("rw-rw----");
    }
  }

  /** Linux lists the locks that processes hold, by the number of their file. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void keepingAQueryLeavesTheReadersLock() throws IOException {
    String number = ":" + Files.getAttribute(cli.file(), "unix:ino") + " ";
    Path locks = Path.of("/proc/locks");
    try (Catalogue reader = Catalogue.open(path)) {
      assumeTrue(Files.exists(locks) && Files.readString(locks).contains(number));
      new Keeper(reader, new KeptTable("t"), new Question("a query", "keep"), false, session())
          .keep(reader, SqlColumns.of(TableColumn.ofCounts("x"), note -> {}), () -> null);
      assertThat(Files.readString(locks)).contains(number);
    }
  }

  /** A run that cannot store its rows leaves them in its checkpoint. */
  private void leaveACheckpoint(String command) {
    // A folder in the place of the lock stops the store at once.
    assertThat(path.beside(".lock").toFile().mkdir()).isTrue();
    assertThat(cli.line(command + " --keep t").fails(3)).contains("in its checkpoint");
    assertThat(path.beside(".lock").toFile().delete()).isTrue();
  }

  private List<String> checkpoints() {
    return Stream.of(cli.db().getParent().toFile().list())
        .filter(name -> name.endsWith(".checkpoint"))
        .toList();
  }

  private Session session() {
    return new Session(
        InputStream.nullInputStream(),
        new StringWriter(),
        new StringWriter(),
        Terminals.NONE,
        new Settings(cli.db().toString()));
  }
}
