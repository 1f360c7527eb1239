package ppcat.cli.shell;

import java.util.List;
import java.util.function.Supplier;
import ppcat.base.ExitCode;
import ppcat.cli.commands.Command;

/** Something that can be typed after a dot. {@link DotCommands} lists them all. */
sealed interface DotCommand {
  /** Without the dot. */
  String name();

  Operand operand();

  /** A command with options, which picocli reads. */
  record WithOptions(String name, Operand operand, Supplier<Command> factory)
      implements DotCommand {}

  /**
   * A command of at most one word.
   *
   * @param argument that word for the help: FILE if it is needed, [FILE] if not, or empty
   * @param choices the words that Tab offers
   */
  record Simple(
      String name,
      String argument,
      String summary,
      Operand operand,
      List<String> choices,
      Action action)
      implements DotCommand {
    String usage() {
      return ("." + name + " " + argument).strip();
    }
  }

  /** Runs a simple command. The word is empty if none was typed. */
  interface Action {
    ExitCode run(Shell shell, String word);
  }
}
