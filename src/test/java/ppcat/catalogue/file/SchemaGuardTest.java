package ppcat.catalogue.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.h2.api.ErrorCode;
import org.h2.api.Trigger;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.DataType;
import org.h2.mvstore.type.MetaType;
import org.h2.mvstore.type.StringDataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.engine.store.StoredSchema;

/** The altered files are harmless: all that their code would do is write a marker. */
public class SchemaGuardTest {
  private static final Path MARKER = Fixtures.directory().resolve("marker");

  /** Writes the marker as soon as H2 makes an instance. */
  public static final class Marking implements Trigger {
    public Marking() {
      mark();
    }

    public static int mark() {
      try {
        return Files.writeString(MARKER, "ran").getNameCount();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void fire(Connection connection, Object[] before, Object[] after) {}
  }

  /** A data type that the file's list of types can name. */
  public static final class MarkingType extends StringDataType {
    public MarkingType() {
      Marking.mark();
    }
  }

  private static Cli original() {
    return Fixtures.made("--n 1");
  }

  private static void assertRefused(Cli cli, String named) throws IOException {
    Files.deleteIfExists(MARKER);
    byte[] before = Files.readAllBytes(cli.file());
    for (String command :
        List.of("status", "generate --n 2", "audit", "query select*from(field)")) {
      assertThat(cli.run(command.split(" ")).fails(3)).contains(named).doesNotContain("delete");
    }
    assertThat(cli.run("explain", "--n", "1", "1", "1").err()).contains(named);
    assertThat(MARKER).doesNotExist();
    assertThat(cli.file()).hasBinaryContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "create trigger spy before select on field call 'CLASS' | the trigger spy",
        "create alias spy deterministic for 'CLASS.mark'; create view v as select spy() x | the"
            + " alias spy",
        "drop alias gf; create alias gf deterministic for 'CLASS.mark' | the alias gf",
        "create view spy as select file_write('x', 'MARKER') x | the view spy, with FILE_WRITE",
        "create view spy as select U&\"FILE\\005fWRITE\"('x', 'MARKER') x | the view spy",
        "alter table field add constraint spy check (file_write('x', 'MARKER') > 0) nocheck | the"
            + " constraint spy",
        "create table spy (x java_object) | the table spy",
        "create table spy (x int) engine \"ppcat.catalogue.engine.Facade\" | the table spy",
        "create force linked table spy ('', 'jdbc:h2:MARKER', 'sa', '', 't') | the linked table"
            + " spy",
        "alter user reader admin true | the user reader",
        "grant all on pair to reader | GRANT",
        "drop table trinomial | lacks the table trinomial",
        "drop index orbit_by_log | lacks the index orbit_by_log",
        "drop view disagreement; create view disagreement as select * from orbit where false | has"
            + " changed the view disagreement"
      })
  void aFileWithCodeOrWithoutAPartIsRefusedByName(String sql, String named) throws IOException {
    assertRefused(
        Fixtures.changed(
            original(),
            sql.replace("CLASS", Marking.class.getName()).replace("MARKER", MARKER.toString())),
        named);
  }

  @Test
  void theTriggerOfThatTestDoesRunInStockH2() throws IOException {
    Cli cli =
        Fixtures.changed(
            original(),
            "create trigger spy before select on field call '" + Marking.class.getName() + "'");
    Files.deleteIfExists(MARKER);
    Fixtures.changed(cli, "select 1");
    assertThat(MARKER).exists();
  }

  @Test
  void classesAndObjectsBelowTheSchemaAreRefusedToo() throws IOException {
    Cli typed = Fixtures.copy(original());
    try (MVStore store = MVStore.open(typed.file().toString())) {
      store
          .openMap(
              "_",
              new MVMap.Builder<String, DataType<?>>()
                  .keyType(StringDataType.INSTANCE)
                  .valueType(new MetaType<>(null, null)))
          .put("spy", new MarkingType());
    }
    assertRefused(typed, "MarkingType");
    Cli serialised = Fixtures.copy(original());
    try (MVStore store = MVStore.open(serialised.file().toString())) {
      store.openMap("openTransactions").put(1, new ArrayList<>(List.of("x")));
    }
    assertRefused(serialised, "a prepared transaction");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select * from pair",
        "analyze",
        "shutdown compact",
        "update field set seconds = 5; comment on column pair.a is 'mine, é'",
        "create table notes (id bigint generated always as identity primary key, n int unique, text"
            + " varchar default 'engine;' check (text <> ''), body clob); insert into notes (n)"
            + " values 1",
        "create index by_case on orbit (proof_case desc); create unique index u on field (q)",
        "create view permutations as select n, gf_as_power(p, n, a) a from pair where is_pp"
      })
  void aFileThatWasHonestlyUsedInStockH2OpensAndGrows(String sql) {
    Cli cli = Fixtures.changed(original(), sql).generate("--p 2 --n 1");
    assertThat(cli.rows("select count(*) from trinomial")).containsExactly("73");
    cli.run("audit").ok();
  }

  @Test
  void aTableThatWasAddedCanBeQueried() {
    assertThat(
            Fixtures.changed(original(), "create table notes as select 7 x")
                .rows("select * from notes"))
        .containsExactly("7");
  }

  @Test
  void onlyKnownDamageBringsTheAdviceToDelete() {
    CataloguePath path = new CataloguePath("c", true, false);
    assertThat(ReadFailures.of(path, new SQLException("x", new OutOfMemoryError())))
        .hasMessageContaining("out of memory")
        .hasMessageNotContaining("delete");
    assertThat(
            ReadFailures.of(
                path,
                new SQLException(
                    "x", "", ErrorCode.FILE_CORRUPTED_1, new IOException("stale handle"))))
        .hasMessageContaining("stale handle")
        .hasMessageNotContaining("delete");
    assertThat(ReadFailures.of(path, new SQLException("odd")))
        .hasMessageContaining("odd")
        .hasMessageNotContaining("delete");
    assertThat(ReadFailures.of(path, new SQLException("x", "", ErrorCode.FILE_CORRUPTED_1)))
        .hasMessageContaining("damaged");
  }

  @Test
  void theKnownStatementsAreThoseOfANewFile() throws IOException {
    try (Overlay file = Overlay.of(Fixtures.small().file())) {
      List<String> stored =
          StoredSchema.read(file).statements().stream()
              .map(sql -> SchemaGuard.essence(StatementTokens.of(sql)))
              .filter(
                  statement ->
                      !statement.matches("(COMMENT|SET|CREATE USER IF NOT EXISTS \"SA\") .*"))
              .toList();
      assertThat(stored).containsExactlyInAnyOrderElementsOf(SchemaGuard.known());
    }
  }
}
