package ppcat.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import ppcat.catalogue.query.SqlText;

/** Gathers lines into steps: SQL up to a semicolon, or a dot command up to the end of its line. */
final class StatementSplitter {
  /** {@code line} is where the step ends, counted from 1. */
  record Instruction(String text, boolean isCommand, long line) {}

  private static final Pattern WITHOUT_DOT =
      Pattern.compile("(?i)(help(\\s+\\.?\\w+)?|quit|exit)\\s*;?");

  private final StringBuilder pending = new StringBuilder();
  private long lines;

  /** Whether the text leaves nothing open, so that Enter should run it. */
  static boolean isComplete(String text) {
    StatementSplitter splitter = new StatementSplitter();
    text.lines().forEach(splitter::feed);
    return splitter.pending.isEmpty();
  }

  /** The steps that this line completes. */
  List<Instruction> feed(String line) {
    lines++;
    List<Instruction> steps = new ArrayList<>();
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
          steps.add(new Instruction(statement, false, lines));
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
    return rest.isEmpty() ? List.of() : List.of(new Instruction(rest, false, lines));
  }

  private boolean addCommand(String text, List<Instruction> steps) {
    String bare = text.strip();
    boolean isCommand = bare.startsWith(".") || WITHOUT_DOT.matcher(bare).matches();
    if (isCommand) {
      steps.add(new Instruction(bare.startsWith(".") ? bare.substring(1) : bare, true, lines));
    }
    return isCommand;
  }
}
