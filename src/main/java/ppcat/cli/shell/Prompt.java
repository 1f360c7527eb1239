package ppcat.cli.shell;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.Signals;
import ppcat.base.ExitCode;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.Screen;

/** The shell at a terminal: line editing, history, completion and Ctrl-C. */
record Prompt(Shell shell, SystemTerminals terminals) {
  /** Held, or it would be collected and forget its level. */
  private static final Logger JLINE = Logger.getLogger("org.jline");

  ExitCode run() throws IOException {
    JLINE.setLevel(Level.OFF);
    Session session = shell.session();
    Screen screen = terminals.error();
    session.tell(HelpText.banner(shell.catalogue(), screen).stripTrailing());
    // Asking the terminal about grapheme clusters would hold up the prompt where none answers.
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build()) {
      terminal.handle(Terminal.Signal.INT, signal -> session.cancellation().cancel());
      if (terminal instanceof DumbTerminal) {
        // A dumb terminal takes no signal from Java, so Ctrl-C would end the shell.
        Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
      }
      LineReader reader = reader(terminal, screen.colour());
      terminals.askThrough(question -> answer(terminal, question));
      while (!shell.hasQuit()) {
        try {
          String text = reader.readLine("ppcat> ");
          session.resetCancellation();
          session.attempt(() -> shell.run(text));
        } catch (UserInterruptException dropped) {
          // Ctrl-C drops the half-typed line.
        } catch (EndOfFileException end) {
          shell.quit("");
        }
      }
    }
    return ExitCode.DONE;
  }

  private LineReader reader(Terminal terminal, boolean colour) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("ppcat")
            .completer(new Completion(shell))
            .highlighter(new Highlighting(colour))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%M ...> ")
            // JLine's defaults would expand ! and eat backslashes.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, true);
    if (!colour) {
      // JLine takes a plain style to mean its own colours.
      builder
          .variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
          .variable(LineReader.COMPLETION_STYLE_DESCRIPTION, "bold")
          .variable(LineReader.COMPLETION_STYLE_LIST_STARTING, "bold")
          .variable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "bold");
    }
    HistoryFile.prepare(System.getenv("PPCAT_HISTORY"), Shell.home(), shell.session()::note)
        .ifPresent(path -> builder.variable(LineReader.HISTORY_FILE, path));
    // The parser's hints go through the reader, which is built with the parser.
    AtomicReference<LineReader> built = new AtomicReference<>();
    builder.parser(new LineParser(hint -> Objects.requireNonNull(built.get()).printAbove(hint)));
    LineReader reader = builder.build();
    built.set(reader);
    return reader;
  }

  private static Optional<String> answer(Terminal terminal, String question) {
    try {
      return Optional.of(LineReaderBuilder.builder().terminal(terminal).build().readLine(question));
    } catch (UserInterruptException declined) {
      return Optional.of("");
    } catch (EndOfFileException end) {
      return Optional.empty();
    }
  }
}
