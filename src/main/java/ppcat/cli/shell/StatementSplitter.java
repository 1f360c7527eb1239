package ppcat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import ppcat.catalogue.query.SqlText;
import ppcat.language.notation.Elements;

/** Gathers lines into steps: SQL up to a semicolon, or a dot command up to the end of its line. */
final class StatementSplitter {
  /** What a step is. */
  enum StepKind {
    SQL,
    /** A dot command, whose text is without the dot. */
    COMMAND,
    /** SQL that had no semicolon when a dot command came. */
    UNFINISHED,
    /** A command whose dot was forgotten. */
    WITHOUT_DOT
  }

  /** {@code line} is where the step ends, counted from 1. */
  record Instruction(String text, StepKind kind, long line) {}

  private static final Pattern NEEDS_NO_DOT =
      Pattern.compile("(?i)(help(\\h+\\.?\\w+)?|quit|exit)\\h*;?");

  /** SQL has an EXPLAIN of its own. ppcat's has options, where SQL's could only have a comment. */
  private static final Pattern EXPLAIN_COMMAND =
      Pattern.compile("(?is)explain\\h(?:.*\\h)?--(?:[npq]|poly)[\\h=].*");

  private final StringBuilder pending = new StringBuilder();
  private long lines;

  /** Whether the text leaves nothing open, so that Enter should run it. */
  static boolean isComplete(String text) {
    return awaited(text).isEmpty();
  }

  /** What the text is waiting for: a semicolon, a closing quote or the end of a comment; or "". */
  static String awaited(String text) {
    StatementSplitter splitter = new StatementSplitter();
    text.lines().forEach(splitter::feed);
    return splitter.awaited();
  }

  private String awaited() {
    if (pending.isEmpty()) {
      return "";
    }
    List<SqlText.Span> spans = SqlText.spans(pending.toString());
    SqlText.Span last = spans.get(spans.size() - 1);
    if (last.closed()) {
      return ";";
    }
    char opener = pending.charAt(last.start());
    return switch (opener) {
      case '/' -> "*/";
      case '$' -> "$$";
      default -> String.valueOf(opener);
    };
  }

  /** Up to the first space or semicolon. */
  static String firstWord(String text) {
    return text.split("[;\\s\\h]", 2)[0];
  }

  /** Whether the line is a dot command that exists, and so is hardly part of a statement. */
  static boolean isKnownCommand(String line) {
    String bare = Elements.withoutSpaces(line);
    return bare.startsWith(".") && DotCommands.named(firstWord(bare.substring(1))).isPresent();
  }

  /** The steps that this line completes. */
  List<Instruction> feed(String line) {
    lines++;
    List<Instruction> steps = new ArrayList<>();
    if (!pending.isEmpty() && isKnownCommand(line) && awaited().equals(";")) {
      steps.add(new Instruction(pending.toString().strip(), StepKind.UNFINISHED, lines));
      pending.setLength(0);
    }
    if (pending.isEmpty() && addCommand(line, steps)) {
      return steps;
    }
    // Only the end of a statement or of a comment can change what is pending.
    boolean mayChange = pending.isEmpty() || line.contains(";") || line.contains("*/");
    pending.append(line).append('\n');
    if (mayChange) {
      SqlText.Split split = SqlText.split(pending.toString());
      for (String statement : split.statements()) {
        if (!addCommand(statement, steps)) {
          steps.add(new Instruction(statement, StepKind.SQL, lines));
        }
      }
      pending.setLength(0);
      if (!addCommand(split.rest(), steps)) {
        pending.append(split.rest());
      }
    }
    return steps;
  }

  /** The length of the statement that is still open. */
  int pendingLength() {
    return pending.length();
  }

  /** At the end of a script, the last statement needs no semicolon. */
  List<Instruction> finish() {
    String rest = pending.toString().stripTrailing();
    pending.setLength(0);
    return rest.isEmpty() ? List.of() : List.of(new Instruction(rest, StepKind.SQL, lines));
  }

  private boolean addCommand(String text, List<Instruction> steps) {
    String bare = Elements.withoutSpaces(text);
    String command = bare.replaceFirst("^(?:\\./)?ppcat\\h+", "");
    if (bare.startsWith(".") && command.equals(bare)) {
      steps.add(new Instruction(bare.substring(1), StepKind.COMMAND, lines));
    } else if (NEEDS_NO_DOT.matcher(bare).matches()) {
      steps.add(new Instruction(bare, StepKind.COMMAND, lines));
    } else if (lacksItsDot(command)) {
      steps.add(new Instruction(command, StepKind.WITHOUT_DOT, lines));
    } else {
      return false;
    }
    return true;
  }

  private static boolean lacksItsDot(String text) {
    String name = firstWord(text);
    return name.equalsIgnoreCase("explain")
        ? EXPLAIN_COMMAND.matcher(text).matches()
        : DotCommands.named(name).isPresent();
  }
}
