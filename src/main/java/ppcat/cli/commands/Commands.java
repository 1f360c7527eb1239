package ppcat.cli.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.census.Depth;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.language.notation.ElementStyle;
import ppcat.search.check.ClaimDirection;

/** Finds a command by name, reads its arguments and runs it. Only that command is loaded. */
public final class Commands {
  /** What a researcher sets out to do, and the commands for that. */
  public record Job(String title, List<String> commands) {}

  public static final List<Job> JOBS =
      List.of(
          new Job("Check a theorem about any polynomial", List.of("check", "search", "explain")),
          new Job(
              "Find a condition, prove it, and see whether it is known",
              List.of("suggest", "prove", "known", "equivalent")),
          new Job(
              "Query the catalogue, and keep results in it",
              List.of("query", "status", "generate", "keep", "export", "classify", "plot")),
          new Job("Test the theorem of Hou, Tu and Zeng", List.of("audit", "proof")));

  public static final List<String> NAMES =
      JOBS.stream().flatMap(job -> job.commands().stream()).toList();

  private Commands() {}

  public static Optional<Command> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "generate" -> new GenerateCommand();
          case "status" -> new StatusCommand();
          case "query" -> new QueryCommand();
          case "export" -> new ExportCommand();
          case "keep" -> new KeepCommand();
          case "audit" -> new AuditCommand();
          case "explain" -> new ExplainCommand();
          case "classify" -> new ClassifyCommand();
          case "check" -> new CheckCommand();
          case "search" -> new SearchCommand();
          case "suggest" -> new SuggestCommand();
          case "prove" -> new ProveCommand();
          case "equivalent" -> new EquivalentCommand();
          case "known" -> new KnownCommand();
          case "plot" -> new PlotCommand();
          case "proof" -> new ProofCommand();
          default -> null;
        });
  }

  /** The first line of a command's description. */
  public static String summary(Command command) {
    return command.getClass().getAnnotation(CommandLine.Command.class).description()[0];
  }

  public static CommandSpec spec(Command command) {
    return parser(command).getCommandSpec();
  }

  public static ExitCode run(Command command, List<String> arguments, Session session) {
    CommandLine parser = parser(command);
    String name = parser.getCommandName();
    String typed = session.settings().commandPrefix() + name;
    String seeHelp = "; see `" + typed + " --help`";
    Set<String> options = parser.getCommandSpec().optionsMap().keySet();
    // An element or a condition may start with a minus sign, but only an option starts with --x.
    for (String argument : arguments.stream().takeWhile(word -> !word.equals("--")).toList()) {
      String option = argument.split("=", 2)[0];
      if (option.matches("--[a-zA-Z][-a-zA-Z]*") && !options.contains(option)) {
        throw Failure.badInput(
            name
                + " has no option "
                + option
                + Texts.suggestion(option, options, seeHelp)
                + command.misuseHint(option, session));
      }
    }
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      String cause = Texts.excerpt(String.valueOf(e.getMessage()), 300);
      throw Failure.badInput(
          cause.substring(0, 1).toLowerCase(Locale.ROOT)
              + cause.substring(1)
              + seeHelp
              + command.misuseHint("", session));
    }
    if (parser.isUsageHelpRequested()) {
      session.print(parser.setCommandName(typed).getUsageMessage(Ansi.OFF));
      return ExitCode.DONE;
    }
    if (!command.verbose || session.settings().verbose) {
      return command.run(session);
    }
    session.settings().verbose = true;
    try {
      return command.run(session);
    } finally {
      session.settings().verbose = false;
    }
  }

  /** The constant with this name in either case. */
  public static <E extends Enum<E>> E choice(Class<E> type, String word) {
    List<String> names = choices(type);
    int index = names.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw Failure.badInput(
          "'" + Texts.excerpt(word) + "' is none of " + String.join(", ", names));
    }
    return type.getEnumConstants()[index];
  }

  public static List<String> choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(each -> each.toString().toLowerCase(Locale.ROOT))
        .toList();
  }

  private static CommandLine parser(Command command) {
    CommandLine parser =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setInterpolateVariables(false)
            .setPosixClusteredShortOptionsAllowed(false)
            .setUnmatchedOptionsArePositionalParams(true);
    parser.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    convert(parser, Format.class);
    convert(parser, Depth.class);
    convert(parser, ClaimDirection.class);
    convert(parser, ElementStyle.class);
    return parser;
  }

  private static <E extends Enum<E>> void convert(CommandLine parser, Class<E> type) {
    parser.registerConverter(
        type,
        word -> {
          try {
            return choice(type, word);
          } catch (Failure e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }
}
