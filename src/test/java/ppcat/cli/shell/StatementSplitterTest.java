package ppcat.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.catalogue.query.SqlText;

class StatementSplitterTest {
  private static List<String> steps(String text) {
    StatementSplitter splitter = new StatementSplitter();
    List<StatementSplitter.Instruction> steps = new ArrayList<>();
    text.lines().forEach(line -> steps.addAll(splitter.feed(line)));
    steps.addAll(splitter.finish());
    return steps.stream().map(step -> step.text().strip()).toList();
  }

  @Provide
  Arbitrary<String> mangled() {
    return Arbitraries.of(
            "select ", "1", "x", "'", "\"", "`", "$$", "$", ";", ";", "--", "//", "/*", "*/", "\n",
            " ", "(", ")", "\\", "é", "{", "?", ",")
        .list()
        .ofMaxSize(14)
        .map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> content() {
    return mangled().map(text -> text + "\n.quit\n");
  }

  @Property(seed = "41", tries = 3000)
  void lineByLineCutsAsAllAtOnceDoesAndLosesNoCharacter(@ForAll("mangled") String text) {
    assertThat(steps(text))
        .isEqualTo(SqlText.statements(text).stream().map(String::strip).toList());
    StringBuilder joined = new StringBuilder();
    SqlText.spans(text).forEach(span -> joined.append(text, span.start(), span.end()));
    assertThat(joined).hasToString(text);
  }

  @Property(seed = "42", tries = 500)
  void anythingInsideAStringStaysInItsStatement(@ForAll("content") String content) {
    String statement = "select '" + content.replace("'", "''") + "'";
    assertThat(steps(statement + ";" + statement + "; -- " + content.replace("\n", "")))
        .containsExactly(statement, statement);
    assertThat(StatementSplitter.isComplete(statement)).isFalse();
    assertThat(StatementSplitter.isComplete(statement + "; /* done */")).isTrue();
  }

  @Property(seed = "43", tries = 250)
  @Tag("large")
  void manyMangledScriptsGiveResultsOrClearErrors(@ForAll("mangled") String text) {
    mangledScriptsGiveResultsOrClearErrors(text);
  }

  @Property(seed = "43", tries = 40)
  void mangledScriptsGiveResultsOrClearErrors(@ForAll("mangled") String text) {
    Cli.Result result = Fixtures.small().pipe("select " + text);
    assertThat(result.code() == 0 ? result.out() : result.fails(2))
        .isNotEmpty()
        .doesNotContain("General error");
  }

  @Property(seed = "44", tries = 1000)
  void theLineParserCopesWithAnyCursor(
      @ForAll("mangled") String text, @ForAll boolean command, @ForAll int place) {
    String line = (command ? ".export " : "") + text;
    int cursor = Math.floorMod(place, line.length() + 1);
    LineParser.Line parsed =
        (LineParser.Line)
            new LineParser(hint -> {}).parse(line, cursor, LineParser.ParseContext.COMPLETE);
    assertThat(line.substring(0, cursor)).endsWith(parsed.quote() + parsed.word());
  }
}
