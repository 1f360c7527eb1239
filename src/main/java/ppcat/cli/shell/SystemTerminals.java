package ppcat.cli.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;
import ppcat.cli.session.Terminals;
import ppcat.io.output.rows.Screen;

/** The terminals, if any, behind the process's standard streams. */
public final class SystemTerminals implements Terminals {
  private static final int USUAL_WIDTH = 80;
  private static final List<SystemStream> BY_DESCRIPTOR =
      List.of(SystemStream.Input, SystemStream.Output, SystemStream.Error);

  private final PrintWriter err;
  private @Nullable Function<String, Optional<String>> prompter;
  private @Nullable TerminalProvider provider;

  public SystemTerminals(PrintWriter err) {
    this.err = err;
  }

  /** Whether a person is typing. */
  public boolean isInteractive() {
    return width(0) > 0;
  }

  @Override
  public Screen output() {
    return screen(1);
  }

  @Override
  public Screen error() {
    return screen(2);
  }

  @Override
  public Optional<String> ask(String question) {
    if (prompter != null) {
      return prompter.apply(question);
    }
    if (!isInteractive()) {
      return Optional.empty();
    }
    err.print(question);
    err.flush();
    StringBuilder answer = new StringBuilder();
    try {
      for (int c = System.in.read(); c >= 0 && c != '\n'; c = System.in.read()) {
        answer.append((char) c);
      }
    } catch (IOException noAnswer) {
      return Optional.empty();
    }
    return Optional.of(answer.toString());
  }

  /** While the shell owns the terminal, questions go through its line reader. */
  void askThrough(Function<String, Optional<String>> prompter) {
    this.prompter = prompter;
  }

  private Screen screen(int descriptor) {
    int width = width(descriptor);
    boolean capable = width > 0 && !System.getenv().getOrDefault("TERM", "").startsWith("dumb");
    boolean utf8 =
        System.getProperty("native.encoding", "").toUpperCase(Locale.ROOT).startsWith("UTF");
    return new Screen(
        width, capable && utf8, capable && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
  }

  /** 0 for a stream that is no terminal. */
  private int width(int descriptor) {
    if (isPlainlyNoTerminal(descriptor)) {
      return 0;
    }
    try {
      provider = provider == null ? load() : provider;
      SystemStream stream = BY_DESCRIPTOR.get(descriptor);
      if (!provider.isSystemStream(stream)) {
        return 0;
      }
      int width = provider.systemStreamWidth(stream);
      return width > 0 ? width : USUAL_WIDTH;
    } catch (IOException | LinkageError unknown) {
      return 0;
    }
  }

  private static TerminalProvider load() throws IOException {
    try {
      TerminalProvider fast = TerminalProvider.load("jni");
      fast.isSystemStream(SystemStream.Input);
      return fast;
    } catch (IOException | LinkageError noNativeLibrary) {
      return TerminalProvider.load("exec");
    }
  }

  /** Linux tells at once, which spares a pipeline the loading of JLine's native library. */
  private static boolean isPlainlyNoTerminal(int descriptor) {
    try {
      Path target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
      return !target.startsWith("/dev") || target.endsWith("null");
    } catch (IOException | UnsupportedOperationException otherSystem) {
      return false;
    }
  }
}
