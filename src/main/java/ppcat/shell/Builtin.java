package ppcat.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.commands.Commands;

/** The dot commands that only the shell has. */
enum Builtin {
  HELP("[COMMAND]", "Lists the commands, or describes one."),
  SCHEMA("[TABLE]", "Shows the tables and functions, and what each column means."),
  EXAMPLES("[NUMBER]", "Lists some real questions, or runs one."),
  MODE("[FORMAT]", "Sets the format of results: table, vertical, csv, json and others."),
  ELEMENTS("[STYLE]", "Prints field elements as code, power or poly."),
  MAXROWS("[ROWS]", "Sets how many rows a table shows on the terminal."),
  SCANLIMIT("[ROWS]", "Sets the most rows of trinomial that a query may scan."),
  VERBATIM("[on|off]", "Leaves CSV text that a spreadsheet would run as a formula as it is."),
  TIMER("[on|off]", "Shows how long each step takes."),
  OUTPUT("[FILE]", "Sends results to a file, or without one to the screen again."),
  READ("FILE", "Runs a script."),
  OPEN("PATH", "Goes on with another catalogue."),
  QUIT("", "Leaves the shell, as Ctrl-D does."),
  EXIT("", "The same.");

  final String argument;
  final String summary;

  Builtin(String argument, String summary) {
    this.argument = argument;
    this.summary = summary;
  }

  static Optional<Builtin> named(String name) {
    return Arrays.stream(values()).filter(builtin -> builtin.toString().equals(name)).findFirst();
  }

  /** Every dot command, with its dot. */
  static List<String> allCommands() {
    return Stream.concat(Commands.NAMES.stream(), Arrays.stream(values()))
        .map(name -> "." + name)
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
