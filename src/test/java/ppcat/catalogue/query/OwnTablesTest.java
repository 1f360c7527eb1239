package ppcat.catalogue.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.base.Failure;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;

class OwnTablesTest {
  private static final String TABLES =
      """
      .mode csv
      create table mine as select n, a, b from trinomial where n = 1 and b = 1 and a < 4;
      create temporary table notes (id int generated always as identity primary key, "Odd ""name" varchar);
      insert into notes ("Odd ""name") values ('it''s; é'), (null);
      create index by_a on mine (a);
      create view both_ as select m.b, gf(3, 2, 'g^7') x, is_pp from mine m join trinomial using (n, a, b) where m.a = 1;
      set @k = (select max(a) from mine);
      """;

  @Test
  void tablesViewsAndVariablesLastAcrossGenerateAndOpen() throws IOException {
    Cli cli = Fixtures.copy(Fixtures.made("--n 1"));
    String questions =
        "select a from mine where a = @k; select * from notes; select * from both_;\n";
    Cli.Result result =
        cli.pipe(
            TABLES
                + ".elements power\n"
                + questions
                + ".generate --n 2\n"
                + questions
                + ".open "
                + Fixtures.small().db()
                + "\n"
                + questions
                + "insert into notes values (default, 'x'); select max(id) m from notes");
    String answers = "a\ng^1\nid,\"odd \"\"name\"\n1,it's; é\n2,\nb,x,is_pp\ng^0,g^7,false\n";
    assertThat(result.ok().replaceFirst("p = 3, n = 2: .*\n", ""))
        .matches(Pattern.quote(answers.repeat(3)) + "m\n\\d+\n");
    assertThat(result.err()).containsOnlyOnce("until the shell ends").contains(".save", ".read");
    assertThat(cli.run("query", "select * from mine").fails(2)).contains("unknown table mine");
  }

  @Test
  void aSavedScriptRestoresEverythingAndSoDoesOpen() throws IOException {
    Path file = Fixtures.directory().resolve("work.sql");
    String more =
        """
        insert into notes values (default, 'a''; drop table mine;\n.quit\r\n-- $$ ? \\ "');
        create table "odd;\n.quit" ("x'\n" int check ("x'\n" > 0) references notes (id), y int unique);
        insert into "odd;\n.quit" values (1, 2);
        create table constant as select gf(3, 2, 'g^7') x;
        create table many as select x from system_range(1, 2000);
        create view early as select 1 k;
        create view later as select count(*) k from mine;
        create or replace view early as select (select k + 1 from later) k;
        set @text = 'it''s;\n.quit';
        """;
    String questions =
        """
        .mode csv
        .elements power
        select a from mine where a = @k; select * from notes; select * from both_;
        select * from "odd;\n.quit"; select sum(x), @text t from many; select * from constant; select * from early;
        """;
    Cli cli = Fixtures.small();
    String answers = cli.pipe(TABLES + more + ".save " + file + "\n" + questions).ok();
    assertThat(answers)
        .startsWith("a\ng^1\n")
        .contains("drop table mine;\n.quit")
        .endsWith("x\ng^7\nk\n4\n");
    String restore = ".read " + file + "\n";
    assertThat(cli.pipe(restore + questions + ".open " + cli.db() + "\n" + questions).ok())
        .isEqualTo(answers + answers);
    assertThat(cli.pipe(restore + "insert into \"odd;\n.quit\" values (77, 3)").fails(2))
        .contains("Referential");

    byte[] saved = Files.readAllBytes(file);
    assertThat(cli.pipe(".save " + file).fails(2)).contains("no tables");
    assertThat(cli.pipe("create table t as select repeat('x', 2000000) x;\n.save " + file).fails(2))
        .contains("1 MB");
    assertThat(file).hasBinaryContent(saved);
  }

  @Test
  void ifNotExistsKeepsTheElementsOfWhatIsThereAndOrReplaceDoesNot() {
    String script =
        """
        .mode csv
        .elements power
        create view v as select gf(3, 2, 'g^7') x;
        create view if not exists v as select 3 x;
        select * from v;
        create or replace view v as select 3 x;
        select * from v;
        create table t as select a x from trinomial where n = 2 and a_log = 7 and b = 1;
        create table if not exists t as select 3 x;
        select * from t;
        """;
    assertThat(Fixtures.small().pipe(script).ok()).isEqualTo("x\ng^7\nx\n3\nx\ng^7\n");
  }

  @Test
  void changingThemNeverWritesTheFile() throws IOException {
    Cli cli = Fixtures.copy(Fixtures.small());
    byte[] before = Files.readAllBytes(cli.file());
    assertThat(
            cli.rows(
                "create table t as select * from pair; insert into t select * from t; update t set"
                    + " a = a + 1 where is_pp; delete from t where n = 1; select count(*), sum(a) -"
                    + " 2 * (select sum(a) from pair where n = 2) from t; drop table t"))
        .containsExactly("12800,60");
    assertThat(cli.file()).hasBinaryContent(before);
    assertThat(cli.db().getParent().toFile().list()).containsExactly("copy.mv.db");
  }

  @Test
  void aFailedChangeLeavesEverythingAsItWas() {
    try (Catalogue catalogue =
        Catalogue.open(new CataloguePath(Fixtures.small().db().toString(), true, false))) {
      Consumer<String> change = sql -> OwnChange.make(catalogue, sql, 1_000_000, note -> {});
      change.accept("create table t (x int primary key)");
      change.accept("insert into t values 1, 2");
      change.accept("set @v = 5");
      assertThatThrownBy(() -> change.accept("insert into t values 3, 1"))
          .isInstanceOf(Failure.class);
      assertThatThrownBy(() -> change.accept("create table u as select 1 / (2 - x) y from t"))
          .hasMessageContaining("zero");
      assertThatThrownBy(() -> change.accept("create table u (x clob)"))
          .hasMessageContaining("VARCHAR");
      assertThat(SchemaDictionary.of(catalogue).tableNames()).endsWith("kept_run", "t");
      try (Answer answer = Answer.to(catalogue, "select sum(x) + @v from t", 1, note -> {})) {
        assertThat(answer.next()).containsExactly(8L);
      }
    }
  }

  @Test
  void noChangeIsLostHoweverFailuresFallBetweenThem() {
    try (Catalogue catalogue = Catalogue.empty(new CataloguePath("none", true, false))) {
      Consumer<String> change = sql -> OwnChange.make(catalogue, sql, 1_000_000, note -> {});
      change.accept("create table t (x int primary key)");
      Random random = new Random(12);
      long rows = 0;
      for (int step = 0; step < Integer.getInteger("steps", 60); step++) {
        long last = rows + 1 + (random.nextInt(5) == 0 ? random.nextInt(3000) : 0);
        change.accept("insert into t select x from system_range(%s, %s)".formatted(rows + 1, last));
        rows = last;
        if (random.nextInt(4) == 0) {
          assertThatThrownBy(() -> change.accept("insert into t values -1, 1"))
              .hasMessageContaining("primary key");
          try (Answer answer = Answer.to(catalogue, "select count(x + 1) from t", 1, note -> {})) {
            assertThat(answer.next()).containsExactly(rows);
          }
        }
      }
    }
  }

  @Test
  void twoReadersOfOneFileDoNotSeeEachOthersTables() {
    CataloguePath path = new CataloguePath(Fixtures.small().db().toString(), true, false);
    try (Catalogue one = Catalogue.open(path);
        Catalogue other = Catalogue.open(path)) {
      OwnChange.make(one, "create table t (x int)", 1, note -> {});
      assertThat(SchemaDictionary.of(one).tableNames()).contains("t");
      assertThat(SchemaDictionary.of(other).tableNames()).doesNotContain("t");
    }
  }
}
