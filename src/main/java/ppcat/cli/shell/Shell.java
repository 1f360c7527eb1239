package ppcat.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.SchemaDictionary;
import ppcat.catalogue.query.SqlText;
import ppcat.cli.commands.Command;
import ppcat.cli.commands.Commands;
import ppcat.cli.commands.QueryCommand;
import ppcat.cli.options.EncodingOption;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.session.Session;
import ppcat.cli.session.Settings;
import ppcat.cli.shell.DotCommand.Simple;
import ppcat.cli.shell.DotCommand.WithOptions;
import ppcat.cli.shell.StatementSplitter.Instruction;
import ppcat.io.input.TextFile;
import ppcat.io.output.Format;

/** Runs SQL and dot commands, wherever their text comes from. */
final class Shell implements AutoCloseable {
  private static final int DEEPEST_READ = 20;

  private final Session session;
  private final Settings settings;

  Shell(Session session) {
    this.session = session;
    settings = session.settings();
  }

  static String home() {
    return System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
  }

  boolean hasQuit() {
    return settings.hasQuit || session.isReaderGone();
  }

  Session session() {
    return session;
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
    SavedScript saved = new SavedScript();
    String line = "";
    while (line != null && !hasQuit()) {
      line = readLine(script, name);
      if (line != null) {
        saved.follow(line);
      } else if (!name.isEmpty()) {
        saved.refuseIfCut(name);
      }

      for (Instruction step : line == null ? splitter.finish() : splitter.feed(line)) {
        ExitCode code = hasQuit() ? ExitCode.DONE : run(step, name.isEmpty());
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

  private ExitCode run(Instruction step, boolean typed) {
    Elapsed elapsed = Elapsed.fromNow();
    boolean timed = settings.timer;
    ExitCode code =
        session.attempt(
            () -> {
              Cancellation.poll();
              return switch (step.kind()) {
                case SQL -> QueryCommand.runStatement(session, step.text());
                case COMMAND -> command(step.text());
                case UNFINISHED -> unfinished(step.text(), typed);
                case WITHOUT_DOT ->
                    throw Failure.badInput(
                        "this is a command, so it needs a dot: ." + Texts.excerpt(step.text()));
              };
            });
    if (timed && settings.timer) {
      session.tell(String.format(Locale.ROOT, "time: %.3f s", elapsed.seconds()));
    }
    return code;
  }

  /** At the prompt the command that follows still runs, so that .quit always leaves. */
  private ExitCode unfinished(String statement, boolean typed) {
    String message =
        "this was waiting for its semicolon, and has not been run: " + Texts.excerpt(statement);
    if (!typed) {
      throw Failure.badInput(message);
    }
    session.note(message);
    return ExitCode.DONE;
  }

  private ExitCode command(String line) {
    String name = StatementSplitter.firstWord(line);
    String rest = line.substring(name.length());
    DotCommand command = DotCommands.required(name);
    if (command instanceof WithOptions withOptions) {
      Command fresh = withOptions.factory().get();
      List<String> doubts = new ArrayList<>();
      List<String> arguments =
          ArgumentWords.arguments(rest, Commands.spec(fresh), command.operand(), doubts::add);
      ExitCode code = session.attempt(() -> Commands.run(fresh, arguments, session));
      // The rest of a value that is cut may pass for the start of a polynomial.
      if (code == ExitCode.BAD_INPUT
          || arguments.stream().anyMatch(word -> word.matches("(?s)[-+]\\h.*"))) {
        doubts.forEach(session::note);
      }
      return code;
    }
    Simple simple = (Simple) command;
    List<String> words = ArgumentWords.split(rest);
    if (words.size() > (simple.argument().isEmpty() ? 0 : 1)
        || (words.isEmpty() && simple.argument().matches("[A-Z]+"))) {
      throw Failure.badInput("write this as " + simple.usage() + "; quote a name with spaces");
    }
    return simple.action().run(this, words.isEmpty() ? "" : words.get(0));
  }

  ExitCode show(String text) {
    session.print(text);
    return ExitCode.DONE;
  }

  ExitCode help(String word) {
    String name = word.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT);
    if (name.isEmpty() || name.equals("all")) {
      return show(HelpText.help(session.screen(), !name.isEmpty()));
    } else if (HelpText.TOPICS.contains(name)) {
      return show(HelpText.topic(name));
    }
    DotCommand command = DotCommands.required(name);
    return command instanceof Simple simple
        ? show(simple.usage() + "\n" + simple.summary() + "\n")
        : command(name + " --help");
  }

  ExitCode tables(String none) {
    return show(HelpText.tables(SchemaDictionary.of(catalogue()), session.screen()));
  }

  ExitCode schema(String table) {
    return show(HelpText.schema(SchemaDictionary.of(catalogue()), table, session.screen()));
  }

  ExitCode open(String path) {
    session.catalogueOrEmpty(session.path(path));
    session.releaseCatalogue();
    settings.db = path;
    return ExitCode.DONE;
  }

  /** Only a person who typed this is asked. If the input ends, there is no way but to leave. */
  ExitCode quit(String none) {
    boolean typed = !settings.scriptIsPiped && settings.scriptsBeingRead == 0;
    String question = "Your tables are not saved; .save FILE keeps them. Leave and lose them?";
    settings.hasQuit = !typed || !session.hasUnsavedTables() || session.ask(question).orElse(true);
    return ExitCode.DONE;
  }

  ExitCode example(String number) {
    if (number.isEmpty()) {
      return show(HelpText.examples(session.screen()));
    }
    List<Example> examples = Example.all();
    int index = number.matches("[0-9]{1,4}") ? Integer.parseInt(number) - 1 : -1;
    if (index < 0 || index >= examples.size()) {
      throw Failure.badInput("the examples are numbered from 1 to " + examples.size());
    }
    Example example = examples.get(index);
    session.tell("-- " + example.question() + "\n" + example.script());
    return run(example.script());
  }

  ExitCode read(String name, EncodingOption encoding) {
    if (settings.scriptsBeingRead == DEEPEST_READ) {
      throw Failure.badInput(
          ".read is nested " + DEEPEST_READ + " deep; does " + name + " read itself?");
    }
    settings.scriptsBeingRead++;
    try (TextFile file = encoding.open(session, name)) {
      SavedScript saved = SavedScript.of(file);
      boolean nothingToLose = saved.wasSaved() && !session.hasUnsavedTables();
      // The script repeats these, and so reports any fault in them.
      run(saved.prelude());
      ExitCode code;
      try (BufferedReader script = file.reader()) {
        code = run(script, name);
      }
      if (nothingToLose) {
        session.setUnsaved(false);
      }
      return code;
    } catch (IOException e) {
      throw Failure.environment("cannot read " + name, e);
    } finally {
      settings.scriptsBeingRead--;
    }
  }

  ExitCode save(String name) {
    SavedScript.write(OutputOptions.target(name), catalogue());
    session.setUnsaved(false);
    session.tell("Saved to " + name + "; .read restores it.");
    return ExitCode.DONE;
  }

  ExitCode output(String name) {
    boolean screen = name.isEmpty() || name.equals("stdout");
    Path target = screen ? null : OutputOptions.target(name);
    try {
      // The last file is closed first, since this may be the same one.
      Writer previous = session.redirect(null);
      followExtension("");
      if (previous != null) {
        previous.close();
      }
      if (target != null) {
        session.redirect(writerTo(target));
        followExtension(name);
      }
    } catch (IOException e) {
      throw Failure.environment("cannot write " + (name.isEmpty() ? "the output" : name), e);
    }
    return ExitCode.DONE;
  }

  private static Writer writerTo(Path target) throws IOException {
    OutputStream file = Files.newOutputStream(target);
    boolean compress = target.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    return new BufferedWriter(
        new OutputStreamWriter(compress ? new GZIPOutputStream(file, true) : file, UTF_8));
  }

  private void followExtension(String name) {
    Optional<Format> suggested = Format.ofFile(name);
    if (!settings.formatChosen) {
      settings.format = suggested.orElse(Format.TABLE);
    } else if (suggested.isPresent() && suggested.get() != settings.format) {
      session.note(name + " will be written as " + settings.format + ", since .mode says so");
    }
  }

  @Override
  public void close() {
    output("");
  }
}
