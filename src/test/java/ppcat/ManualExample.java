package ppcat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command in a fenced or indented block of the manual: ppcat, or a printf that makes a file for
 * it. After the prompt "$ " the lines below are its output, where "…" stands for any lines. The
 * "ppcat> " lines of a block are one script for the shell.
 *
 * @param input what a printf pipes into it, or the script
 * @param target the file after "&gt;", or ""
 * @param comment one that starts "exits 1" gives the exit code; with "minutes", "hours" or "needs a
 *     cluster" the command is only parsed
 * @param shown its output, if the page has it
 */
record ManualExample(
    String page,
    int line,
    List<String> words,
    String input,
    String target,
    String comment,
    @Nullable String shown) {
  private static final Pattern BLOCK =
      Pattern.compile("(?m)^ *```.*\n((?:.*\n)*?) *```$|(?<=\n\n)((?: {4}.*\n)+)");
  private static final Pattern PROMPT = Pattern.compile("(?m)^ *(?:ppcat|\\.\\.\\.)> (.*\n)");
  private static final Pattern LINE = Pattern.compile("(?m)^((?:.*\\\\\n)*.*)\n");
  private static final Pattern STEP =
      Pattern.compile("(?m)^ *\\$ ((?:.*\\\\\n)*.*)\n((?:(?! *\\$ ).*\n)*)");
  private static final Pattern TOKEN =
      Pattern.compile("#.*|&&|[|;>]|(?:'[^']*'|\"[^\"]*\"|[^\\s|;>'\"])+");
  private static final Pattern EXITS = Pattern.compile("exits (\\d+)");

  /** The README and every page under docs/. */
  static List<Path> pages(Path project) throws IOException {
    try (Stream<Path> docs = Files.walk(project.resolve("docs"))) {
      return Stream.concat(Stream.of(project.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  /** The commands of the whole manual, page by page. */
  static List<ManualExample> all(Path project) throws IOException {
    List<ManualExample> all = new ArrayList<>();
    for (Path page : pages(project)) {
      all.addAll(in(project.relativize(page).toString(), Files.readString(page)));
    }
    return all;
  }

  static List<ManualExample> in(String page, String text) {
    List<ManualExample> examples = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      int group = block.group(1) != null ? 1 : 2;
      String body = block.group(group);
      boolean showsOutput = STEP.matcher(body).find();
      for (MatchResult step : (showsOutput ? STEP : LINE).matcher(body).results().toList()) {
        int line = lineAt(text, block.start(group) + step.start());
        examples.addAll(commands(page, line, step.group(1), showsOutput ? step.group(2) : null));
      }
      String script =
          String.join("", PROMPT.matcher(body).results().map(each -> each.group(1)).toList());
      if (!script.isEmpty()) {
        int line = lineAt(text, block.start(group));
        examples.add(new ManualExample(page, line, List.of("ppcat"), script, "", "", null));
      }
    }
    return examples;
  }

  /** What a printf without arguments prints. */
  static String printed(List<String> printf) {
    return printf.get(1).replace("\\n", "\n");
  }

  String place() {
    return page + ":" + line + " " + String.join(" ", words);
  }

  List<String> arguments() {
    return words.subList(1, words.size());
  }

  boolean canRun() {
    return !comment.matches("(minutes|hours|needs a cluster)\\b.*");
  }

  int exitCode() {
    Matcher exits = EXITS.matcher(comment);
    return exits.lookingAt() ? Integer.parseInt(exits.group(1)) : 0;
  }

  private static List<ManualExample> commands(
      String page, int line, String text, @Nullable String shown) {
    List<ManualExample> commands = new ArrayList<>();
    if (PROMPT.matcher(text + "\n").lookingAt()) {
      return commands;
    }
    List<String> tokens =
        new ArrayList<>(
            TOKEN.matcher(text.replace("\\\n", " ")).results().map(MatchResult::group).toList());
    boolean commented = !tokens.isEmpty() && tokens.get(tokens.size() - 1).startsWith("#");
    String comment = commented ? tokens.remove(tokens.size() - 1).substring(1).strip() : "";
    tokens.add(";");
    List<String> words = new ArrayList<>();
    String input = "";
    String target = "";
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (token.equals(">") && i + 2 < tokens.size()) {
        target = tokens.get(++i);
      } else if (List.of("|", ";", "&&").contains(token)) {
        String program = words.isEmpty() ? "" : words.get(0);
        if (program.equals("ppcat") || (program.equals("printf") && !target.isEmpty())) {
          commands.add(new ManualExample(page, line, words, input, target, comment, shown));
        }
        input = program.equals("printf") && token.equals("|") ? printed(words) : "";
        words = new ArrayList<>();
        target = "";
      } else if (!words.isEmpty()) {
        words.add(token.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
      } else if (!token.matches("time|\\w+=.*")) {
        words.add(token.replaceFirst("^\\./", ""));
      }
    }
    return commands;
  }

  private static int lineAt(String text, int offset) {
    return 1 + (int) text.substring(0, offset).chars().filter(c -> c == '\n').count();
  }
}
