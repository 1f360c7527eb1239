package ppcat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.cli.commands.Commands;
import ppcat.cli.options.ScanOption;
import ppcat.cli.session.Settings;
import ppcat.cli.shell.DotCommand.Action;
import ppcat.cli.shell.DotCommand.Simple;
import ppcat.cli.shell.DotCommand.WithOptions;
import ppcat.io.output.Format;
import ppcat.language.notation.ElementStyle;

/**
 * Every dot command and setting. Running, help, completion and highlighting all go by this list.
 */
final class DotCommands {
  /** The operands of the command line's commands. One that is not here takes plain words. */
  private static final Map<String, Operand> OPERANDS =
      Map.of(
          "query",
          Operand.SQL,
          "plot",
          Operand.SQL,
          "check",
          Operand.FORMULA,
          "search",
          Operand.FORMULA,
          "suggest",
          Operand.FORMULA,
          "prove",
          Operand.FORMULA,
          "known",
          Operand.FORMULA,
          "keep",
          Operand.SQL,
          "classify",
          Operand.FILE);

  static final List<DotCommand> ALL = all();

  private enum Switch {
    ON,
    OFF
  }

  private DotCommands() {}

  static Optional<DotCommand> named(String name) {
    return ALL.stream().filter(command -> command.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Fails, with a suggestion, if there is no such command. */
  static DotCommand required(String name) {
    return named(name).orElseThrow(() -> unknown(name));
  }

  /** With their dots. */
  static List<String> names() {
    return ALL.stream().map(command -> "." + command.name()).toList();
  }

  private static List<DotCommand> all() {
    List<DotCommand> all = new ArrayList<>();
    for (String name : Commands.NAMES) {
      Operand operand = OPERANDS.getOrDefault(name, Operand.WORDS);
      all.add(new WithOptions(name, operand, () -> Commands.named(name).orElseThrow()));
    }
    all.add(new WithOptions("calc", Operand.FORMULA, CalcCommand::new));
    all.add(new WithOptions("import", Operand.FILE, ImportCommand::new));
    all.add(new WithOptions("read", Operand.FILE, ReadCommand::new));
    all.addAll(actions());
    all.addAll(settings());
    all.add(action("quit", "", "Leaves the shell, as Ctrl-D does.", Operand.WORDS, Shell::quit));
    all.add(action("exit", "", "The same.", Operand.WORDS, Shell::quit));
    return List.copyOf(all);
  }

  private static List<Simple> actions() {
    return List.of(
        action(
            "help",
            "[TOPIC]",
            "Lists the commands, or describes one, or elements or conditions.",
            Operand.TOPIC,
            Shell::help),
        action("tables", "", "Lists the tables.", Operand.WORDS, Shell::tables),
        action(
            "schema",
            "[TABLE]",
            "Shows the tables and functions, and what each column means.",
            Operand.TABLE,
            Shell::schema),
        action(
            "examples",
            "[NUMBER]",
            "Lists some real questions, or runs one.",
            Operand.WORDS,
            Shell::example),
        action(
            "output",
            "[FILE]",
            "Sends results to a file, in the format of its extension unless .mode was set; or"
                + " without one to the screen again.",
            Operand.FILE,
            Shell::output),
        action(
            "save",
            "FILE",
            "Writes your tables, views and variables as a script for .read.",
            Operand.FILE,
            Shell::save),
        action("open", "PATH", "Goes on with another catalogue.", Operand.FILE, Shell::open));
  }

  private static List<Simple> settings() {
    return List.of(
        choice(
            "mode",
            "[FORMAT]",
            "Sets the format of results: table, vertical, csv, json and others.",
            Format.class,
            settings -> settings.format,
            (settings, format) -> {
              settings.format = format;
              settings.formatChosen = true;
            }),
        choice(
            "elements",
            "[STYLE]",
            "Prints field elements as code, power, poly or hex.",
            ElementStyle.class,
            settings -> settings.elements,
            (settings, style) -> settings.elements = style),
        rows(
            "maxrows",
            "Sets how many rows a table shows on the terminal.",
            settings -> settings.mostRows,
            (settings, rows) -> settings.mostRows = rows),
        rows(
            "scanlimit",
            "Sets the most rows of trinomial that a query may scan.",
            settings -> settings.scanLimit,
            (settings, rows) -> settings.scanLimit = rows),
        onOrOff(
            "verbatim",
            "Leaves formulas in CSV, and markup in LaTeX, as they are.",
            settings -> settings.verbatim,
            (settings, on) -> settings.verbatim = on),
        onOrOff(
            "verbose",
            "Gives every command --verbose.",
            settings -> settings.verbose,
            (settings, on) -> settings.verbose = on),
        onOrOff(
            "timer",
            "Shows how long each step takes.",
            settings -> settings.timer,
            (settings, on) -> settings.timer = on));
  }

  private static Simple action(
      String name, String argument, String summary, Operand operand, Action action) {
    return new Simple(name, argument, summary, operand, List.of(), action);
  }

  private static <E extends Enum<E>> Simple choice(
      String name,
      String argument,
      String summary,
      Class<E> type,
      Function<Settings, E> getter,
      BiConsumer<Settings, E> setter) {
    Action action = showOrSet(getter, word -> Commands.choice(type, word), setter);
    return new Simple(name, argument, summary, Operand.WORDS, Commands.choices(type), action);
  }

  private static Simple rows(
      String name,
      String summary,
      Function<Settings, Long> getter,
      BiConsumer<Settings, Long> setter) {
    return action(
        name, "[ROWS]", summary, Operand.WORDS, showOrSet(getter, ScanOption::parseCount, setter));
  }

  private static Simple onOrOff(
      String name,
      String summary,
      Function<Settings, Boolean> getter,
      BiConsumer<Settings, Boolean> setter) {
    return choice(
        name,
        "[on|off]",
        summary,
        Switch.class,
        settings -> getter.apply(settings) ? Switch.ON : Switch.OFF,
        (settings, position) -> setter.accept(settings, position == Switch.ON));
  }

  /** Without a word, a setting shows its value. */
  private static <T> Action showOrSet(
      Function<Settings, T> getter, Function<String, T> parser, BiConsumer<Settings, T> setter) {
    return (shell, word) -> {
      Settings settings = shell.session().settings();
      if (word.isEmpty()) {
        return shell.show(String.valueOf(getter.apply(settings)).toLowerCase(Locale.ROOT) + "\n");
      }
      setter.accept(settings, parser.apply(word));
      return ExitCode.DONE;
    };
  }

  private static Failure unknown(String name) {
    String advice = Texts.suggestion("." + name, names(), "; see .help");
    return Failure.badInput("there is no command ." + Texts.excerpt(name) + advice);
  }
}
