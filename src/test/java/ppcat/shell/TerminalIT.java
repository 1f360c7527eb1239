package ppcat.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import ppcat.Fixtures;
import ppcat.Processes;

/** Types at the packaged shell through a real terminal, which a private tmux server provides. */
class TerminalIT {
  private final Path directory = Fixtures.directory();
  private boolean started;

  @BeforeEach
  void needsTmux() {
    Processes.assumeInstalled("tmux");
  }

  @AfterEach
  void stop() {
    if (started) {
      tmux("kill-server");
    }
  }

  /** The shell runs twice, one after the other, with the same history file. */
  private void start(int columns, String environment) {
    String shell =
        "env -u NO_COLOR LC_ALL=C.UTF-8 PPCAT_HISTORY=history %s '%s' -XX:TieredStopAtLevel=1 -jar '%s' --db '%s'; echo \"exit $?\"; "
            .formatted(environment, Processes.JAVA, Processes.JAR, Fixtures.small().db());
    tmux(
        "new-session",
        "-d",
        "-x",
        "" + columns,
        "-y",
        "60",
        "-c",
        directory.toString(),
        shell + shell + "sleep 60");
    started = true;
    await("ppcat>$");
  }

  private String tmux(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("tmux", "-u", "-f", "/dev/null", "-S", directory.resolve("socket").toString()));
    command.addAll(List.of(arguments));
    return Processes.run(new ProcessBuilder(command), "").ok();
  }

  private void type(String text, String... keys) {
    tmux("send-keys", "-l", "--", text.replaceFirst(";$", "\\\\;"));
    for (String key : keys) {
      tmux("send-keys", key);
    }
  }

  /** Waits until the screen matches. $ is the end of the screen. */
  private String await(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
    Processes.eventually(() -> pattern.matcher(tmux("capture-pane", "-p").strip()).find());
    String screen = tmux("capture-pane", "-p").strip();
    assertThat(screen).containsPattern(pattern);
    return screen;
  }

  private void completes(String typed, String completed) {
    type(typed, "Tab");
    await(Pattern.quote("ppcat> " + completed) + "$");
    type("", "C-u");
  }

  @Test
  void tabCompletesEveryKindOfWord() throws IOException {
    Files.createFile(directory.resolve("my pairs.csv"));
    start(80, "");
    completes(".gen", ".generate");
    completes(".export --col", ".export --columns");
    completes(".export --format mark", ".export --format markdown");
    completes(".export --where has_", ".export --where has_root");
    completes(".mode vert", ".mode vertical");
    completes(".classify my", ".classify 'my pairs.csv'");
    completes(".check a = b and is_s", ".check a = b and is_square(");
    completes("sel", "select");
    completes("select t.disc_n", "select t.disc_nonsquares");
    completes("select gf_tr", "select gf_trace(");
    completes("select * from tr", "select * from trinomial");
    type("create table mine (weight int); select 111 + 1;", "Enter");
    await("112.*ppcat>$");
    completes("select * from mi", "select * from mine");
    completes("select wei", "select weight");
  }

  @Test
  void statementsArriveUnchangedAndHistoryOutlivesTheShell() {
    start(80, "");
    assertThat(await("ppcat>$")).contains("Every pair of p = 3, n = 1..2", ".examples");
    type("select 'a\\b;' || '!!' as tricky,", "Enter");
    await("\\.\\.\\.>$");
    type("1 != 2 as t; -- note", "Enter");
    await("a\\\\b;!! +│ true.*ppcat>$");
    tmux("set-buffer", "select 111 + 1;\nselect 221 + 1; ");
    tmux("paste-buffer", "-p");
    type("", "Enter");
    await("112.*222.*ppcat>$");
    assertThat(tmux("capture-pane", "-p", "-e")).containsPattern("\u001b\\[[0-9;]*32mselect");
    type("exit", "Enter");
    await("exit 0.*ppcat>$");
    type("", "C-l", "C-r");
    type("tricky", "Enter");
    await("^ppcat> select.*a\\\\b;!! +│ true.*ppcat>$");
    type("", "C-d");
    await("exit 0$");
  }

  @Test
  void ctrlCDropsALineOrStopsAQueryAndLeavesTheShellWorking() {
    start(160, "");
    type("select 'half", "Enter");
    await("\\.\\.\\.>$");
    type("", "C-c");
    await("ppcat>$");
    for (String tables :
        List.of(
            "pair x, pair y, pair z where x.a + y.a + z.a = 0",
            "system_range(1, 1e15) where x + x = 1")) {
      type(
          "select 6 * 7; select count(*) from " + tables + "; select 'not reached' || '!';",
          "C-l",
          "Enter");
      await("42\n\\(1 row\\)$");
      type("", "C-c");
      assertThat(await("interrupted\nppcat>$")).doesNotContain("not reached!");
    }
    type("select * from trinomial;", "C-l", "Enter");
    assertThat(await("first 40 rows only.*columns are hidden.*ppcat>$"))
        .contains("cond1_value", "proof_case");
  }

  @Test
  void noColorIsRespected() {
    start(80, "NO_COLOR=1");
    type("select 1 + 1;", "Enter");
    await("\\(1 row\\)\nppcat>$");
    type("select disc", "Tab");
    await("disc_zeros");
    assertThat(tmux("capture-pane", "-p", "-e"))
        .doesNotContainPattern("\u001b\\[[0-9;]*(3[0-8]|4[0-8]|9[0-7])[;m]");
  }

  @Test
  void aDumbTerminalGetsPlainText() {
    start(80, "TERM=dumb");
    type("select 1 + 1 x,", "Enter");
    type("3 y;", "Enter");
    await("x \\| y\n--\\+--\n2 \\| 3.*ppcat>$");
    assertThat(tmux("capture-pane", "-p", "-e")).doesNotContain("\u001b[", "WARNING");
  }

  @Test
  void theShellSaysWhatIsWaitingAndKeepsItsOwnInput() throws IOException {
    Files.write(
        directory.resolve("history"), new byte[] {'1', ':', 'o', 'l', 'd', (byte) 0xe9, '\n'});
    start(80, "");
    assertThat(await("ppcat>$")).contains("f(X) = ", "codes", ".elements power");
    type("", "Up");
    await("ppcat> oldé$");
    type("", "C-u");
    type(".classify --n 2 --format jsonl -", "Enter");
    await("Ctrl-D");
    type("g, g^78", "Enter", "C-d");
    await("\"is_pp\":true.*ppcat>$");
    type("select 'open", "Enter");
    type(".help", "Enter");
    await("waiting for a closing '.*' \\.\\.\\.>$");
    type("", "C-c");
    await("ppcat>$");
    type("select 1", "Enter");
    await("; \\.\\.\\.>$");
    type(".quit", "Enter");
    await("waiting for its semicolon.*select 1\nexit 0");
  }
}
