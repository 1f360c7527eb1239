package ppcat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.FieldNames;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.SchemaDictionary;
import ppcat.catalogue.scan.StoredField;
import ppcat.cli.commands.Commands;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.Screen;

/** The texts with which the shell describes itself and the catalogue. */
public final class HelpText {
  /** What .help explains apart from commands. Each has its text in data/. */
  static final List<String> TOPICS = List.of("elements", "conditions", "properties");

  private static final List<String> MAIN_COMMANDS =
      List.of("check", "search", "suggest", "prove", "known", "examples");

  private final Screen screen;
  private final StringBuilder text = new StringBuilder();

  private HelpText(Screen screen) {
    this.screen = screen;
  }

  /** The help of the command line. */
  public static String usage() {
    HelpText manual = new HelpText(Screen.NONE);
    manual.line("Usage: ppcat [COMMAND] [--db PATH] [OPTIONS]");
    manual.line("Checks, finds and proves results on permutation polynomials over finite fields,");
    manual.line("and catalogues the trinomials X(1 + aX^(q(q-1)) + bX^(2(q-1))) over GF(q^2).\n");
    manual.entry("shell", 11, Commands.summary(new ShellCommand()));
    for (Commands.Job job : Commands.JOBS) {
      manual.line("\n" + job.title() + ":");
      job.commands().forEach(name -> manual.entry(name, 11, summary(name)));
    }
    manual.line(
        "\n`ppcat COMMAND --help` gives a command's options, and `ppcat --version` the version.");
    return manual.text.toString();
  }

  /** The main commands and the names of the rest, on one screen; or else a line on every one. */
  static String help(Screen screen, boolean describesAll) {
    HelpText manual = new HelpText(screen);
    manual.line("Type a command, or SQL that ends with a semicolon. Tab completes, Ctrl-R");
    manual.line("searches the history, and Ctrl-C stops the work.\n");
    List<String> others = new ArrayList<>();
    for (DotCommand command : DotCommands.ALL) {
      int width = describesAll ? 20 : 11;
      if (!describesAll && !MAIN_COMMANDS.contains(command.name())) {
        others.add("." + command.name());
      } else if (command instanceof DotCommand.Simple simple) {
        manual.entry(describesAll ? simple.usage() : "." + simple.name(), width, simple.summary());
      } else if (command instanceof DotCommand.WithOptions withOptions) {
        manual.entry("." + command.name(), width, Commands.summary(withOptions.factory().get()));
      }
    }
    if (!describesAll) {
      manual.entry("Also", 11, String.join(" ", others));
    }
    manual.line("\n`.help COMMAND` describes one, and `.help all` every one. `.help elements`,");
    manual.line("`conditions` and `properties` give the syntax.");
    return manual.text.toString();
  }

  static String topic(String name) {
    return Resources.text(
        name.equals("properties") ? "data/properties.txt" : "data/help-" + name + ".txt");
  }

  static String tables(SchemaDictionary dictionary, Screen screen) {
    HelpText manual = new HelpText(screen);
    int width = dictionary.tableNames().stream().mapToInt(String::length).max().orElse(0) + 2;
    for (SchemaDictionary.Table table : dictionary.tables()) {
      manual.entry(Cells.forScreen(table.name()), width, table.meaning());
    }
    return manual.text.toString();
  }

  static String banner(Catalogue catalogue, Screen screen) {
    HelpText manual = new HelpText(screen);
    List<StoredField> fields = catalogue.fields();
    manual.line(
        screen.bold("ppcat " + Resources.version())
            + ": permutation polynomials over finite fields");
    manual.line("Check a theorem, find a condition, or prove one:");
    manual.entry(".check --q 3..9 --poly 'aX + X^q' N(a) != 1", 0, "");
    manual.entry(".suggest --q 4,8,16 X^4(1 + aX^{q-1} + bX^{3(q-1)})", 0, "");
    manual.entry(".prove --p 2 X^5 + X^{q+4} + X^{5q}", 0, "");
    manual.line("Or ask the catalogue in SQL which of these permute GF(q^2), where q = p^n:");
    if (catalogue.family().isPaper()) {
      manual.line("  f(X) = X(1 + aX^(q(q-1)) + bX^(2(q-1)))");
    } else {
      manual.line("  f(X) = X(1 + aX^(s(q-1)) + bX^(t(q-1))), with s,t = " + catalogue.family());
    }
    manual.line("Elements are shown as codes: c0 + c1*g + ... is the integer c0 + c1*p + ...");
    if (fields.isEmpty()) {
      manual.line("There is no catalogue at " + catalogue.path() + " yet. Try:");
      manual.entry(".generate", 24, "decide every pair for p = 3, n = 1..3");
    } else {
      manual.line(
          "Every pair of "
              + FieldNames.describe(fields.stream().map(StoredField::id).toList())
              + ". Try:");
      manual.entry("select n, a, b from trinomial where is_pp limit 5;", 0, "");
    }
    manual.entry(".elements power", 24, "show elements as powers of the generator g");
    manual.entry(".examples", 24, "from a shape to a theorem, and other real questions");
    manual.entry(".help", 24, "the commands");
    return manual.text.toString();
  }

  static String examples(Screen screen) {
    HelpText manual = new HelpText(screen);
    List<Example> examples = Example.all();
    for (int i = 0; i < examples.size(); i++) {
      manual.entry("%2s".formatted(i + 1), 4, examples.get(i).question());
    }
    manual.line("`.examples NUMBER` shows one and runs it.");
    return manual.text.toString();
  }

  /** One table or "functions"; or with an empty name, everything. */
  static String schema(SchemaDictionary dictionary, String name, Screen screen) {
    List<String> names = new ArrayList<>(dictionary.tableNames());
    names.add("functions");
    // The shell has taken off the quotes that an odd name needs in SQL.
    String quoted = '"' + name.replace("\"", "\"\"") + '"';
    String wanted = names.stream().anyMatch(quoted::equalsIgnoreCase) ? quoted : name;
    if (!wanted.isEmpty() && names.stream().noneMatch(wanted::equalsIgnoreCase)) {
      throw Failure.badInput(
          "there is no table "
              + Texts.excerpt(name)
              + "; .schema takes "
              + String.join(", ", names));
    }
    HelpText manual = new HelpText(screen);
    List<SchemaDictionary.Entry> shared = dictionary.tables().get(0).columns();
    for (SchemaDictionary.Table table : dictionary.tables()) {
      if (wanted.isEmpty() || wanted.equalsIgnoreCase(table.name())) {
        boolean repeats =
            wanted.isEmpty() && !manual.text.isEmpty() && table.columns().containsAll(shared);
        manual.table(table, repeats ? shared.size() : 0);
      }
    }
    if (wanted.isEmpty() || wanted.equals("functions")) {
      manual.heading("functions", "Elements go in and come out as codes");
      dictionary.functions().forEach(function -> manual.entry("", 0, function.meaning()));
    }
    return manual.text.toString();
  }

  private void table(SchemaDictionary.Table table, int sharedColumns) {
    heading(table.name(), table.meaning());
    if (sharedColumns > 0) {
      entry("(the columns of trinomial)", 0, "");
    }
    for (SchemaDictionary.Entry column :
        table.columns().subList(sharedColumns, table.columns().size())) {
      entry("%-16s %s".formatted(column.name(), column.type()), 27, column.meaning());
    }
  }

  private static String summary(String command) {
    return Commands.summary(Commands.named(command).orElseThrow());
  }

  private void heading(String name, String meaning) {
    line((text.isEmpty() ? "" : "\n") + screen.bold(name));
    if (!meaning.isEmpty()) {
      entry("", 0, meaning + ".");
    }
  }

  /** An indented term, and beside it a description that wraps to the screen. */
  private void entry(String term, int termWidth, String description) {
    String start = "  " + term + " ".repeat(Math.max(0, termWidth - term.length()));
    line(screen.wrap(start, description));
  }

  private void line(String line) {
    text.append(line.replaceAll(" +$", "")).append('\n');
  }
}
