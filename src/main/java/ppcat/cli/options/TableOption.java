package ppcat.cli.options;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.cli.session.Session;
import ppcat.io.input.TextFile;
import ppcat.io.input.ValueList;
import ppcat.language.CaseTexts;
import ppcat.language.notation.Notation;
import ppcat.language.notation.UsersCodes;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.ValueTable;

/** The options --table, --column and --encoding. */
public final class TableOption {
  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "In place of the polynomial: its values, as codes. A table from a paper, a list from a"
              + " program, or a CSV file.")
  @Nullable String file;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of --table, if it has several.")
  @Nullable String column;

  @Mixin public EncodingOption encoding = new EncodingOption();

  public boolean isGiven() {
    return file != null;
  }

  /** The texts with the table as their polynomial, if there is one. Its size gives the field. */
  public CaseTexts applyTo(CaseTexts texts, Notation notation, Session session) {
    if (file == null && column != null) {
      throw Failure.badInput("--column goes with --table FILE");
    } else if ((file == null) == texts.polynomial().isEmpty()) {
      throw Failure.badInput(
          file == null
              ? "missing required parameter: a polynomial, or --table FILE"
              : "--table takes the place of the polynomial; give only one");
    } else if (file == null) {
      return texts;
    }
    ValueList table;
    try (TextFile text = encoding.open(session, file)) {
      table = ValueList.read(text, column, session::note);
    }
    session.tell("table: " + table.reading());
    List<Integer> values = table.values();
    UsersCodes codes = new UsersCodes(notation, FieldSpec.of(values.size()).orElseThrow());
    Integer[] logs = new Integer[values.size()];
    for (int code = 0; code < values.size(); code++) {
      logs[(int) codes.log(code) + 1] = (int) codes.log(values.get(code));
    }
    int used = values.stream().reduce((x, y) -> x | y).filter(all -> all > 0).orElse(1);
    List<Long> bitLogs =
        BitSet.valueOf(new long[] {used}).stream().mapToObj(bit -> codes.log(1L << bit)).toList();
    FieldContext typed = texts.context();
    String over = Objects.requireNonNullElse(typed.over(), "GF(" + values.size() + ")");
    FieldContext context =
        new FieldContext(
            over,
            false,
            typed.generators(),
            typed.allowsParameters(),
            new ValueTable(
                file,
                column,
                encoding.isGiven() ? encoding.charset.name() : null,
                List.of(logs),
                bitLogs));
    return new CaseTexts(
        "",
        texts.ranges(),
        texts.definitions(),
        texts.givens(),
        texts.condition(),
        context,
        texts.property(),
        texts.shown());
  }
}
