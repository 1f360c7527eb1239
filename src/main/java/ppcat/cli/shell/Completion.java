package ppcat.cli.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import picocli.CommandLine.Model.OptionSpec;
import ppcat.base.Failure;
import ppcat.catalogue.query.SchemaDictionary;
import ppcat.catalogue.query.SqlWords;
import ppcat.cli.commands.Commands;
import ppcat.cli.shell.LineParser.Line;
import ppcat.language.text.Dialect;

/** Completes commands, options and their values, SQL's words, the schema's names and file names. */
record Completion(Shell shell) implements Completer {
  private static final Set<String> FILE_OPTIONS = Set.of("--out", "--db");
  private static final Set<String> SQL_OPTIONS = Set.of("--where", "--sql", "--columns");
  private static final Set<String> ENUM_OPTIONS =
      Set.of("--format", "--elements", "--depth", "--claim", "--notation");

  /** Whether a word in a dot command is part of SQL or of a condition. */
  static boolean expectsSql(Line word) {
    List<String> before = before(word);
    String previous = before.get(before.size() - 1);
    boolean endsInText =
        DotCommands.named(before.get(0).replaceFirst("^\\.", ""))
            .filter(command -> command.operand().isText())
            .isPresent();
    return SQL_OPTIONS.contains(previous)
        || (endsInText
            && !word.word().startsWith("--")
            && !FILE_OPTIONS.contains(previous)
            && !ENUM_OPTIONS.contains(previous));
  }

  @Override
  public void complete(LineReader reader, ParsedLine parsed, List<Candidate> candidates) {
    Line line = (Line) parsed;
    List<String> before = before(line);
    String command = before.get(0).replaceFirst("^\\.", "");
    String previous = before.get(before.size() - 1);
    try {
      if (command.isEmpty()) {
        candidates.addAll(line.word().startsWith(".") ? words(DotCommands.names()) : sql(line));
      } else if (FILE_OPTIONS.contains(previous)) {
        candidates.addAll(files(line.word()));
      } else {
        candidates.addAll(argument(line, DotCommands.required(command), previous));
      }
    } catch (Failure | IOException | UncheckedIOException | InvalidPathException nothingToOffer) {
      // The command itself will report it.
    }
  }

  private List<Candidate> argument(Line line, DotCommand command, String previous)
      throws IOException {
    if (!(command instanceof DotCommand.WithOptions withOptions)) {
      return operand(line, command);
    }
    List<OptionSpec> options = Commands.spec(withOptions.factory().get()).options();
    for (OptionSpec option : options) {
      if (option.longestName().equals(previous) && option.type().isEnum()) {
        return words(Commands.choices(option.type()));
      }
    }
    boolean optionTyped = line.word().startsWith("-");
    if (!optionTyped
        && line.commandSoFar().matches(".*--(where|sql|columns) +(\"[^\"]*|'[^']*|\\S*)")) {
      return sql(line);
    }
    return optionTyped || command.operand() == Operand.WORDS
        ? words(options.stream().map(OptionSpec::longestName).toList())
        : operand(line, command);
  }

  private List<Candidate> operand(Line line, DotCommand command) throws IOException {
    return switch (command.operand()) {
      case WORDS ->
          words(command instanceof DotCommand.Simple simple ? simple.choices() : List.of());
      case FILE -> files(line.word());
      case TABLE -> words(SchemaDictionary.of(shell.catalogue()).tableNames());
      case TOPIC ->
          words(
              Stream.concat(
                      HelpText.TOPICS.stream(), DotCommands.ALL.stream().map(DotCommand::name))
                  .distinct()
                  .toList());
      case SQL -> sql(line);
      case FORMULA -> functions(Dialect.CONDITION.functions());
    };
  }

  private List<Candidate> sql(Line line) {
    SchemaDictionary dictionary = SchemaDictionary.of(shell.catalogue());
    String text =
        line.line()
            .substring(0, line.cursor() - line.word().length())
            .stripTrailing()
            .toLowerCase(Locale.ROOT);
    if (text.endsWith("from") || text.endsWith("join")) {
      return words(dictionary.tableNames());
    }
    // A function's bracket, and what follows a column, are typed next without a space.
    List<Candidate> candidates = new ArrayList<>(words(SqlWords.KEYWORDS));
    candidates.addAll(words(dictionary.tableNames()));
    dictionary.columnNames().forEach(column -> candidates.add(partial(column)));
    candidates.addAll(functions(dictionary.functionNames()));
    candidates.addAll(functions(SqlWords.FUNCTIONS));
    return candidates;
  }

  private static List<Candidate> files(String typed) throws IOException {
    String directory = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path path =
        Path.of(directory.startsWith("~/") ? Shell.home() + directory.substring(1) : directory);
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(
              entry ->
                  !entry.getFileName().toString().startsWith(".")
                      || typed.startsWith(directory + "."))
          .map(
              entry -> {
                boolean deeper = Files.isDirectory(entry);
                String name = entry.getFileName() + (deeper ? "/" : "");
                return new Candidate(directory + name, name, null, null, null, null, !deeper);
              })
          .toList();
    }
  }

  private static List<String> before(Line line) {
    return List.of(line.commandSoFar().strip().split("[\\s\\h]+"));
  }

  private static List<Candidate> words(List<String> words) {
    return words.stream().map(Candidate::new).toList();
  }

  private static List<Candidate> functions(List<String> names) {
    return names.stream().map(name -> partial(name + "(")).toList();
  }

  private static Candidate partial(String text) {
    return new Candidate(text, text, null, null, null, null, false);
  }
}
