package ppcat.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.SchemaDictionary;
import ppcat.catalogue.query.SqlText;
import ppcat.commands.Command;
import ppcat.commands.Commands;
import ppcat.commands.QueryCommand;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.ScanOption;
import ppcat.commands.session.Session;
import ppcat.commands.session.Settings;
import ppcat.expression.ElementStyle;
import ppcat.input.TextFile;
import ppcat.output.Format;
import ppcat.shell.StatementSplitter.Instruction;
import ppcat.support.ExitCode;
import ppcat.support.Failure;
import ppcat.support.Texts;

/** Runs SQL and dot commands, wherever their text comes from. */
final class Shell implements AutoCloseable {
  private static final int DEEPEST_READ = 20;

  private final Session session;
  private final Settings settings;
  private boolean timer;
  private boolean quit;
  private int reading;

  Shell(Session session) {
    this.session = session;
    settings = session.settings();
  }

  static String home() {
    return System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
  }

  boolean hasQuit() {
    return quit || session.isReaderGone();
  }

  Catalogue catalogue() {
    return session.catalogueOrEmpty(session.path(null));
  }

  ExitCode run(String text) {
    return run(new BufferedReader(new StringReader(text)), "");
  }

  /**
   * Runs a script up to its first error. A disagreement is no error: the script goes on, and ends
   * with that code. {@code name} is for messages, and is empty for typed text.
   */
  ExitCode run(BufferedReader script, String name) {
    StatementSplitter splitter = new StatementSplitter();
    ExitCode result = ExitCode.DONE;
    String line = "";
    while (line != null && !hasQuit()) {
      line = readLine(script, name);
      for (Instruction step : line == null ? splitter.finish() : splitter.feed(line)) {
        ExitCode code = hasQuit() ? ExitCode.DONE : run(step);
        if (code != ExitCode.DONE && code != ExitCode.DISAGREEMENT) {
          if (!name.isEmpty()) {
            session.tell("stopped at line " + step.line() + " of " + name);
          }
          return code;
        }
        result = code == ExitCode.DONE ? result : code;
      }
      SqlText.checkLength(splitter.pendingLength());
    }
    return result;
  }

  private static @Nullable String readLine(BufferedReader script, String name) {
    try {
      return script.readLine();
    } catch (IOException e) {
      throw Failure.environment("cannot read " + name, e);
    }
  }

  private ExitCode run(Instruction step) {
    long start = System.nanoTime();
    boolean timed = timer;
    ExitCode code =
        session.attempt(
            () -> {
              session.cancellation().check();
              return step.isCommand()
                  ? command(step.text())
                  : QueryCommand.runStatement(session, step.text());
            });
    if (timed && timer) {
      session.tell(String.format(Locale.ROOT, "time: %.3f s", (System.nanoTime() - start) / 1e9));
    }
    return code;
  }

  private ExitCode command(String line) {
    String[] parts = line.replaceFirst("[;\\s]+$", "").split("\\s+", 2);
    String name = parts[0].toLowerCase(Locale.ROOT);
    String rest = parts.length > 1 ? parts[1] : "";
    Optional<Command> command = Commands.named(name);
    if (command.isPresent()) {
      return Commands.run(
          command.get(), ArgumentWords.arguments(rest, Commands.spec(command.get())), session);
    }
    Builtin builtin = Builtin.named(name).orElseThrow(() -> unknown(name));
    List<String> words = ArgumentWords.split(rest);
    if (words.size() > (builtin.argument.isEmpty() ? 0 : 1)
        || (words.isEmpty() && builtin.argument.matches("[A-Z]+"))) {
      throw Failure.badInput(
          "write this as ."
              + (builtin + " " + builtin.argument).strip()
              + "; quote a name with spaces");
    }
    return builtin(builtin, words.isEmpty() ? "" : words.get(0));
  }

  private ExitCode builtin(Builtin builtin, String word) {
    switch (builtin) {
      case HELP -> {
        return help(word.replaceFirst("^\\.", ""));
      }
      case READ -> {
        return read(word);
      }
      case EXAMPLES -> {
        return example(word);
      }
      case SCHEMA ->
          session.print(HelpText.schema(SchemaDictionary.of(catalogue()), word, session.screen()));
      case MODE ->
          set(word, settings.format, text -> settings.format = Commands.choice(Format.class, text));
      case ELEMENTS ->
          set(
              word,
              settings.elements,
              text -> settings.elements = Commands.choice(ElementStyle.class, text));
      case MAXROWS ->
          set(word, settings.mostRows, text -> settings.mostRows = ScanOption.parseCount(text));
      case SCANLIMIT ->
          set(word, settings.scanLimit, text -> settings.scanLimit = ScanOption.parseCount(text));
      case VERBATIM ->
          set(word, Switch.of(settings.verbatim), text -> settings.verbatim = Switch.isOn(text));
      case TIMER -> set(word, Switch.of(timer), text -> timer = Switch.isOn(text));
      case OUTPUT -> output(word);
      case OPEN -> {
        session.catalogueOrEmpty(session.path(word));
        session.close();
        settings.db = word;
      }
      case QUIT, EXIT -> quit = true;
    }
    return ExitCode.DONE;
  }

  /** Without a word, shows the setting. */
  private void set(String word, Object current, Consumer<String> setter) {
    if (word.isEmpty()) {
      session.print(current.toString().toLowerCase(Locale.ROOT) + "\n");
    } else {
      setter.accept(word);
    }
  }

  private ExitCode help(String name) {
    Optional<Command> command = Commands.named(name);
    if (command.isPresent()) {
      return Commands.run(command.get(), List.of("--help"), session);
    }
    if (name.isEmpty()) {
      session.print(HelpText.help(session.screen()));
    } else {
      Builtin builtin = Builtin.named(name).orElseThrow(() -> unknown(name));
      session.print("." + builtin + " " + builtin.argument + "\n" + builtin.summary + "\n");
    }
    return ExitCode.DONE;
  }

  private ExitCode example(String number) {
    if (number.isEmpty()) {
      session.print(HelpText.examples(session.screen()));
      return ExitCode.DONE;
    }
    List<Examples.Example> examples = Examples.all();
    int index = number.matches("[0-9]{1,4}") ? Integer.parseInt(number) - 1 : -1;
    if (index < 0 || index >= examples.size()) {
      throw Failure.badInput("the examples are numbered from 1 to " + examples.size());
    }
    Examples.Example example = examples.get(index);
    session.tell("-- " + example.question() + "\n" + example.script());
    return run(example.script());
  }

  private ExitCode read(String name) {
    if (reading == DEEPEST_READ) {
      throw Failure.badInput(
          ".read is nested " + DEEPEST_READ + " deep; does " + name + " read itself?");
    }
    reading++;
    try (TextFile file = TextFile.open(name, session.in(), null, session::note);
        BufferedReader script = file.reader()) {
      return run(script, name);
    } catch (IOException e) {
      throw Failure.environment("cannot read " + name, e);
    } finally {
      reading--;
    }
  }

  private void output(String name) {
    try {
      boolean screen = name.isEmpty() || name.equals("stdout");
      Writer previous =
          session.redirect(screen ? null : Files.newBufferedWriter(OutputOptions.target(name)));
      if (previous != null) {
        previous.close();
      }
    } catch (IOException e) {
      throw Failure.environment("cannot write " + (name.isEmpty() ? "the output" : name), e);
    }
  }

  private static Failure unknown(String name) {
    String suggestion = Texts.suggestion("." + name, Builtin.allCommands());
    return Failure.badInput(
        "there is no command ."
            + Texts.excerpt(name)
            + (suggestion.isEmpty() ? "; see .help" : suggestion));
  }

  @Override
  public void close() {
    output("");
  }

  enum Switch {
    ON,
    OFF;

    static Switch of(boolean on) {
      return on ? ON : OFF;
    }

    static boolean isOn(String word) {
      return Commands.choice(Switch.class, word) == ON;
    }
  }
}
