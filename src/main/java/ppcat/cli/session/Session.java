package ppcat.cli.session;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Listener;
import ppcat.base.Progress;
import ppcat.catalogue.engine.CarriedObjects;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.io.output.rows.Screen;
import ppcat.language.tree.ExpressionException;

/** The streams, the settings and the open catalogue that commands share. */
public final class Session implements AutoCloseable, Listener {
  /** Writes results. */
  public interface Printing {
    void to(Writer out) throws IOException;
  }

  /** Thrown when the reader of standard output has gone, as `head` does. That is no error. */
  public static final class ReaderGone extends IOException {}

  private final InputStream in;
  private final Writer standardOutput;
  private final PrintWriter err;
  private final Terminals terminals;
  private final Settings settings;
  private @Nullable Writer redirection;
  private @Nullable Catalogue open;
  private volatile Cancellation cancellation = new Cancellation();
  private boolean readerGone;

  /** The user's own tables while no catalogue is open to hold them. */
  private CarriedObjects own = CarriedObjects.NONE;

  private boolean toldOfOwnObjects;
  private boolean unsaved;
  private Runnable makeMissingCatalogue = () -> {};

  public Session(InputStream in, Writer out, Writer err, Terminals terminals, Settings settings) {
    this.in = in;
    standardOutput = out;
    this.err = new PrintWriter(err);
    this.terminals = terminals;
    this.settings = settings;
  }

  public InputStream in() {
    return in;
  }

  public Settings settings() {
    return settings;
  }

  public Terminals terminals() {
    return terminals;
  }

  /** Where results are shown. */
  public Screen screen() {
    return redirection == null ? terminals.output() : Screen.NONE;
  }

  public void print(String text) {
    print(out -> out.write(text));
  }

  /** Prints sentences, each on a line of its own that wraps to the screen. */
  public void say(List<String> lines) {
    lines.forEach(line -> print(screen().wrap(line) + "\n"));
  }

  public void print(Printing printing) {
    Writer out = redirection == null ? standardOutput : redirection;
    try {
      try {
        printing.to(out);
      } finally {
        out.flush();
      }
    } catch (ReaderGone e) {
      readerGone = true;
    } catch (IOException e) {
      throw Failure.environment("cannot write the output", e);
    }
  }

  /** Whether nobody reads the results any more. */
  public boolean isReaderGone() {
    return readerGone;
  }

  /** Sends results to another writer, or with null to standard output again; returns the last. */
  public @Nullable Writer redirect(@Nullable Writer out) {
    Writer previous = redirection;
    redirection = out;
    return previous;
  }

  @Override
  public void tell(String line) {
    err.print(line + "\n");
    err.flush();
  }

  @Override
  public void routine(String line) {
    if (settings.verbose) {
      tell(line);
    }
  }

  /** Asks a question of yes or no. Without a user to ask, the answer is no. */
  public boolean agrees(String question) {
    return ask(question).orElse(false);
  }

  /** Asks a question of yes or no. There is no answer without a user, or once input ends. */
  public Optional<Boolean> ask(String question) {
    return terminals
        .ask(question + " [y/N] ")
        .map(answer -> answer.strip().toLowerCase(Locale.ROOT).startsWith("y"));
  }

  /** A bar on standard error if that is a terminal. */
  @Override
  public Progress progress() {
    Screen screen = terminals.error();
    return screen.isTerminal() ? new ProgressBar(err, screen) : Progress.NONE;
  }

  /** The cancellation of the running command. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /** Forgets an earlier Ctrl-C. */
  public void resetCancellation() {
    cancellation = new Cancellation();
  }

  /** The catalogue at a --db, or without one the session's. */
  public CataloguePath path(@Nullable String db) {
    return settings.path(db == null ? settings.db : db);
  }

  /** Says what to run when a command outside the shell is about to read a missing catalogue. */
  public void onMissingCatalogue(Runnable make) {
    makeMissingCatalogue = make;
  }

  /** The catalogue at a path that exists. It stays open until its file is replaced. */
  public Catalogue catalogue(CataloguePath path) {
    return catalogue(path, false);
  }

  /** The catalogue at a path, or in the shell an empty one if the file is missing. */
  public Catalogue catalogueOrEmpty(CataloguePath path) {
    return catalogue(path, settings.inShell && !path.exists());
  }

  /** The catalogue at a path, or an empty one. Outside the shell a missing default one is made. */
  public Catalogue catalogueToAddTo(CataloguePath path) {
    if (!settings.inShell && !path.exists()) {
      makeMissingCatalogue.run();
    }
    return catalogue(path, !path.exists());
  }

  private Catalogue catalogue(CataloguePath path, boolean empty) {
    if (!settings.inShell && !path.exists()) {
      makeMissingCatalogue.run();
    }
    if (open == null
        || !open.path().file().equals(path.file())
        || !open.isCurrent()
        || (!empty && !path.exists())) {
      releaseCatalogue();
      Catalogue next = empty ? Catalogue.empty(path) : Catalogue.open(path);
      try {
        next.restore(own);
      } catch (Failure e) {
        next.close();
        throw e;
      }
      own = CarriedObjects.NONE;
      open = next;
    }
    return open;
  }

  /** Runs a command, and turns whatever goes wrong into a message and an exit code. */
  public ExitCode attempt(Supplier<ExitCode> command) {
    try {
      return cancellation.govern(command);
    } catch (Failure e) {
      return report(cancellation.isCancelled() ? Failure.interrupted() : e);
    } catch (InvalidPathException e) {
      return report(
          Failure.badInput(
              "cannot use the path '"
                  + e.getInput()
                  + "'; for accents, set a UTF-8 locale such as LC_ALL=C.UTF-8"));
    } catch (ExpressionException e) {
      return report(Failure.badInput(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      return report(Failure.outOfMemory());
    } catch (RuntimeException | Error e) {
      // Left uncaught, any of these would make Java exit with 1, the code for a disagreement.
      if (Boolean.getBoolean("ppcat.trace")) {
        e.printStackTrace(err);
      }
      String cause = e.toString().lines().findFirst().orElse("");
      return report(
          Failure.environment(
              "unexpected " + cause + "; PPCAT_JAVA_OPTS=-Dppcat.trace=true shows where"));
    }
  }

  private ExitCode report(Failure failure) {
    tell(
        failure.exitCode() == ExitCode.INTERRUPTED
            ? failure.getMessage()
            : "error: " + failure.getMessage());
    return failure.exitCode();
  }

  /** Says how long the user's own tables and views last, the first time that there is one. */
  public void noteOwnObjects() {
    if (!toldOfOwnObjects && settings.inShell) {
      note("your own tables and views last until the shell ends; .save FILE keeps them for .read");
    }
    toldOfOwnObjects = true;
    unsaved = true;
  }

  /** Whether the user has tables or views, and has changed something since they were saved. */
  public boolean hasUnsavedTables() {
    return unsaved && (open == null ? own.hasTables() : open.database().hasOwn());
  }

  public void setUnsaved(boolean unsaved) {
    this.unsaved = unsaved;
  }

  /** Closes the catalogue. The next command that needs one gets the user's own tables with it. */
  public void releaseCatalogue() {
    if (open != null) {
      own = open.saveOwnObjects();
      close();
    }
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
