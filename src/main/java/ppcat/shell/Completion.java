package ppcat.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import picocli.CommandLine.Model.OptionSpec;
import ppcat.catalogue.query.SchemaDictionary;
import ppcat.catalogue.query.SqlWords;
import ppcat.commands.Commands;
import ppcat.expression.Condition;
import ppcat.expression.ElementStyle;
import ppcat.output.Format;
import ppcat.shell.LineParser.Line;
import ppcat.support.Failure;

/** Completes commands, options and their values, SQL's words, the schema's names and file names. */
final class Completion implements Completer {
  private static final Set<String> FILE_OPTIONS = Set.of("--out", "--db");
  private static final Set<String> SQL_OPTIONS = Set.of("--where", "--sql", "--columns");
  private static final Set<String> ENUM_OPTIONS = Set.of("--format", "--elements", "--depth");

  private final Shell shell;

  Completion(Shell shell) {
    this.shell = shell;
  }

  /** Whether a word in a dot command is part of SQL or of a condition. */
  static boolean expectsSql(Line word) {
    List<String> before = before(word);
    String previous = before.get(before.size() - 1);
    boolean endsInText = Set.of(".query", ".plot", ".check").contains(before.get(0));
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
        candidates.addAll(line.word().startsWith(".") ? words(Builtin.allCommands()) : sql(line));
      } else if (FILE_OPTIONS.contains(previous)) {
        candidates.addAll(files(line.word()));
      } else {
        candidates.addAll(argument(line, command, previous));
      }
    } catch (Failure | IOException | UncheckedIOException | InvalidPathException nothingToOffer) {
      // The command itself will report it.
    }
  }

  private List<Candidate> argument(Line line, String name, String previous) throws IOException {
    Optional<Builtin> builtin = Builtin.named(name);
    if (builtin.isPresent()) {
      return switch (builtin.get()) {
        case HELP ->
            words(Builtin.allCommands().stream().map(command -> command.substring(1)).toList());
        case SCHEMA -> words(SchemaDictionary.of(shell.catalogue()).tableNames());
        case MODE -> words(Commands.choices(Format.class));
        case ELEMENTS -> words(Commands.choices(ElementStyle.class));
        case TIMER, VERBATIM -> words(Commands.choices(Shell.Switch.class));
        case READ, OUTPUT, OPEN -> files(line.word());
        default -> List.of();
      };
    }
    List<OptionSpec> options =
        Commands.named(name).map(command -> Commands.spec(command).options()).orElse(List.of());
    for (OptionSpec option : options) {
      if (option.longestName().equals(previous) && option.type().isEnum()) {
        return words(Commands.choices(option.type()));
      }
    }
    if (!line.word().startsWith("-") && name.equals("classify")) {
      return files(line.word());
    }
    boolean inText =
        expectsSql(line)
            || line.commandSoFar().matches(".*--(where|sql|columns) +(\"[^\"]*|'[^']*|\\S*)");
    if (inText && !line.word().startsWith("-")) {
      return name.equals("check") ? functions(Condition.FUNCTIONS) : sql(line);
    }
    return words(options.stream().map(OptionSpec::longestName).toList());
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
    return List.of(line.commandSoFar().strip().split("\\s+"));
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
