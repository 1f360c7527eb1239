package ppcat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.cli.StandardOutput;
import ppcat.cli.commands.Command;
import ppcat.cli.commands.Commands;
import ppcat.cli.session.Session;
import ppcat.cli.session.Settings;
import ppcat.cli.shell.HelpText;
import ppcat.cli.shell.ShellCommand;
import ppcat.cli.shell.SystemTerminals;

/** The program: joins the commands to the process's arguments, streams and signals. */
public final class Main {
  /** After Ctrl-C. A test of the clean-up sets it higher, so that a slow machine cannot fail it. */
  private static final int SECONDS_TO_CLEAN_UP = Integer.getInteger("ppcat.secondsToCleanUp", 2);

  private Main() {}

  public static void main(String[] args) {
    Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> giveUp(error));
    // picocli would look up converters for dates and JDBC types, which no option has.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    Writer out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8), 1 << 16);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8));
    Session session =
        new Session(System.in, out, err, new SystemTerminals(err), new Settings(defaultDb()));
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(session, ended)));
    ExitCode code = run(List.of(args), session);
    ended.countDown();
    System.exit(code.number());
  }

  static ExitCode run(List<String> arguments, Session session) {
    try (session) {
      return session.attempt(() -> dispatch(new ArrayList<>(arguments), session));
    }
  }

  /** For what fails outside any command. Java would exit with 1, the code for a disagreement. */
  private static void giveUp(Throwable error) {
    try {
      System.err.println("error: unexpected " + error);
    } finally {
      Runtime.getRuntime().halt(ExitCode.ENVIRONMENT.number());
    }
  }

  private static ExitCode dispatch(List<String> arguments, Session session) {
    if (arguments.stream().allMatch(word -> lengthOfDbOption(word) == 0)) {
      session.onMissingCatalogue(() -> ShellCommand.generateFirst(session));
    }
    // --db may also come before the command.
    int at = lengthOfDbOption(arguments.isEmpty() ? "" : arguments.get(0));
    String name = at < arguments.size() ? arguments.remove(at) : "shell";
    if (name.equals("--version") || name.equals("-V")) {
      session.print("ppcat " + Resources.version() + "\n");
      return ExitCode.DONE;
    }
    if (!List.of("--help", "-h", "help").contains(name)) {
      return Commands.run(command(name), arguments, session);
    }
    if (at < arguments.size()) {
      return Commands.run(command(arguments.get(at)), List.of("--help"), session);
    }
    session.print(HelpText.usage());
    return ExitCode.DONE;
  }

  private static int lengthOfDbOption(String first) {
    if (first.equals("--db")) {
      return 2;
    }
    return first.startsWith("--db=") ? 1 : 0;
  }

  private static Command command(String name) {
    if (name.equals("shell")) {
      return new ShellCommand();
    }
    String advice = "; see `ppcat --help`";
    return Commands.named(name)
        .orElseThrow(
            () ->
                Failure.badInput(
                    "there is no command '%s'%s"
                        .formatted(
                            Texts.excerpt(name), Texts.suggestion(name, Commands.NAMES, advice))));
  }

  /** The launcher sets ppcat.home to the project's directory; a bare jar uses the current one. */
  private static String defaultDb() {
    String chosen = System.getenv().getOrDefault("PPCAT_DB", "");
    String home = System.getProperty("ppcat.home", "");
    boolean here = home.isEmpty() || home.equals(System.getProperty("user.dir"));
    String usual = here ? "data/catalogue" : home + "/data/catalogue";
    return chosen.isEmpty() ? usual : chosen;
  }

  /** On Ctrl-C, lets the command remove its drafts. The JVM then exits with 130. */
  private static void stop(Session session, CountDownLatch ended) {
    if (ended.getCount() > 0) {
      session.cancellation().cancel();
    }
    try {
      ended.await(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
