package ppcat.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import ppcat.Fixtures;
import ppcat.Processes;

/** Types at the packaged shell through a real terminal, which a private tmux server provides. */
class TerminalIT {
  /** What no test expects, and nothing can follow: an error, or the end of the last shell. */
  private static final String DEAD_END = "error: |exit [1-9]|no shell is left";

  private static final String ANY_PROMPT = "(ppcat|\\.\\.\\.)>$";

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
        "env -u NO_COLOR LC_ALL=C.UTF-8 PPCAT_HISTORY=history %s '%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar '%s' --db '%s'; echo \"exit $?\"; "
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
        shell + shell + "echo no shell is left; sleep 600");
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
    return await(regex, DEAD_END);
  }

  private String await(String regex, String tooLate) {
    Pattern either = Pattern.compile(regex + "|" + tooLate, Pattern.DOTALL);
    String screen = Processes.poll(() -> tmux("capture-pane", "-p").strip(), either.asPredicate());
    assertThat(screen).containsPattern(Pattern.compile(regex, Pattern.DOTALL));
    return screen;
  }

  /** Presses a key that lets the shell go on. It must show this by its next prompt. */
  private String press(String key, String regex) {
    tmux("send-keys", key);
    return await(regex, DEAD_END + "|" + ANY_PROMPT);
  }

  private String enter(String line, String regex) {
    type(line);
    // Once the line shows, a prompt at the end of the screen can only be the next one.
    await("[^>]$");
    return press("Enter", regex);
  }

  /** Asserts what a key makes of a line, and clears it. The # shows that the key is dealt with. */
  private void edits(String typed, String key, String edited) {
    type(typed, key, "#");
    await(Pattern.quote("ppcat> " + edited) + " ?#$", DEAD_END + "|#");
    type("", "C-u");
    await("ppcat>$");
  }

  private void completes(String typed, String completed) {
    edits(typed, "Tab", completed);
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
    completes("select gf_ev", "select gf_eval(");
    completes("select * from tr", "select * from trinomial");
    enter("create table mine (weight int); select 111 + 1;", "112.*ppcat>$");
    completes("select * from mi", "select * from mine");
    completes("select wei", "select weight");
  }

  @Test
  void statementsArriveUnchangedAndHistoryOutlivesTheShell() {
    start(80, "");
    assertThat(await("ppcat>$")).contains("Every pair of p = 3, n = 1..2", ".examples");
    enter("select 'a\\b;' || '!!' as tricky,", "\\.\\.\\.>$");
    enter("1 != 2 as t; -- note", "a\\\\b;!! +│ true.*ppcat>$");
    tmux("set-buffer", "select 111 + 1;\nselect 221 + 1; ");
    tmux("paste-buffer", "-p");
    await("221 \\+ 1;$");
    press("Enter", "112.*222.*ppcat>$");
    assertThat(tmux("capture-pane", "-p", "-e")).containsPattern("\u001b\\[[0-9;]*32mselect");
    enter("exit", "exit 0.*ppcat>$");
    type("", "C-l");
    await("^ppcat>$");
    type("", "C-r");
    enter("tricky", "^ppcat> select.*a\\\\b;!! +│ true.*ppcat>$");
    type("", "C-d");
    await("exit 0\nno shell is left$", "exit [1-9]");
  }

  @Test
  void ctrlCDropsALineOrStopsAQueryAndLeavesTheShellWorking() {
    start(160, "");
    enter("select 'half", "\\.\\.\\.>$");
    type("", "C-c");
    await("ppcat>$");
    // Under the usual limit the join would be refused. Now both queries would take hours.
    enter(".scanlimit 1000000000000000", "ppcat>$");
    for (String tables :
        List.of(
            "pair x, pair y, pair z where x.a + y.a + z.a = 0",
            "system_range(1, 1e15) where x + x = 1")) {
      enter(
          "select 6 * 7; select count(*) from " + tables + "; select 'not reached' || '!';",
          "42\n\\(1 row\\)$");
      assertThat(press("C-c", "interrupted\nppcat>$")).doesNotContain("not reached!");
    }
    assertThat(enter("select * from trinomial;", "first 40 rows only.*columns are hidden.*ppcat>$"))
        .contains("cond1_value", "proof_case");
  }

  @Tag("large")
  @Test
  void oneLongCaseShowsProgressAndStopsOnCtrlC() {
    start(160, "");
    enter(
        ".search --yes --over GF(2^21) --property 'uniformity(f) < 1000' x^3+x^13+x^100",
        "\\(size 2097152\\)[^\n]*\\d%");
    press("C-c", "interrupted\nppcat>$");
  }

  @Test
  void leavingWithUnsavedTablesAsksAndASavedSearchComesBack() {
    start(160, "");
    enter(".search --q 3 --list --into found aX + X^q", "has 4 rows.*ppcat>$");
    enter(".quit", "not saved.*\\[y/N\\]$");
    press("Enter", "ppcat>$");
    type("", "C-d");
    await("not saved.*not saved.*\\[y/N\\]$");
    enter("n", "ppcat>$");
    enter(".save work.sql", "Saved.*ppcat>$");
    enter(".quit", "exit 0.*ppcat>$");
    enter(".read work.sql", "ppcat>$");
    enter(".elements power", "ppcat>$");
    enter("select a from found;", "g\\^7.*\\(4 rows\\)\nppcat>$");
    enter("delete from found;", "changed.*ppcat>$");
    enter(".quit", "\\[y/N\\]$");
    enter("y", "exit 0\nno shell is left$");
  }

  @Test
  void ctrlCLeavesADumbTerminalsShellItsTables() {
    start(160, "TERM=dumb");
    enter("create table t as select 41 x;", "until the shell ends.*ppcat>$");
    enter(".scanlimit 1000000000000000", "ppcat>$");
    enter(
        "select 6 * 7; select count(*) from system_range(1, 1e15) where x + x = 1;",
        "42\n\\(1 row\\)$");
    press("C-c", "interrupted\nppcat>$");
    enter("select x * 3 from t;", "123.*ppcat>$");
  }

  @Test
  void noColorIsRespected() {
    start(80, "NO_COLOR=1");
    enter("select 1 + 1;", "\\(1 row\\)\nppcat>$");
    type("select disc", "Tab");
    await("disc_zeros");
    assertThat(tmux("capture-pane", "-p", "-e"))
        .doesNotContainPattern("\u001b\\[[0-9;]*(3[0-8]|4[0-8]|9[0-7])[;m]");
  }

  @Test
  void aDumbTerminalGetsPlainText() {
    start(80, "TERM=dumb");
    type("select 1 + 1 x,", "Enter");
    enter("3 y;", "x \\| y\n--\\+--\n2 \\| 3.*ppcat>$");
    assertThat(tmux("capture-pane", "-p", "-e")).doesNotContain("\u001b[", "WARNING");
  }

  @Test
  void theShellSaysWhatIsWaitingAndKeepsItsOwnInput() throws IOException {
    Files.write(
        directory.resolve("history"), new byte[] {'1', ':', 'o', 'l', 'd', (byte) 0xe9, '\n'});
    start(80, "");
    assertThat(await("ppcat>$")).contains("f(X) = ", "codes", ".elements power");
    edits("", "Up", "oldé");
    enter(".classify --n 2 --format jsonl -", "Ctrl-D");
    type("g, g^78", "Enter");
    press("C-d", "\"is_pp\":true.*ppcat>$");
    enter("select 'open", "\\.\\.\\.>$");
    enter(".help", "waiting for a closing '.*' \\.\\.\\.>$");
    type("", "C-c");
    await("ppcat>$");
    enter("select 1", "; \\.\\.\\.>$");
    enter(".quit", "waiting for its semicolon.*select 1\nexit 0");
  }
}
