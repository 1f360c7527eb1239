package ppcat.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.TableColumn;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.OwnTable;
import ppcat.cli.options.InputOptions;
import ppcat.cli.options.IntoOption;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.session.Session;
import ppcat.io.input.TextFile;
import ppcat.io.input.UserTable;
import ppcat.io.output.rows.MathCell;
import ppcat.io.output.rows.RowSource;

/** A table of the user's own that a command is about to fill. */
public record TemporaryTable(Session session, Catalogue catalogue, String name) {
  /** Fails at once if the name is taken. */
  public TemporaryTable {
    OwnTable.checkName(catalogue, name);
  }

  /** The table that --into names, if it is given. */
  public static Optional<TemporaryTable> of(
      Session session, @Nullable String db, IntoOption into, OutputOptions output) {
    return into.table(session, output)
        .map(name -> new TemporaryTable(session, session.catalogueOrEmpty(session.path(db)), name));
  }

  /** Reads a file, with the notes and errors of classify. */
  public void importFile(InputOptions input, String file) {
    try (TextFile text = input.open(session, file)) {
      UserTable table = UserTable.read(text, input.pairOptions(), session::note);
      keep(table.columns(), table::forEachRow);
    }
  }

  /** The rows must have their elements as codes. */
  public void keep(RowSource rows) {
    keep(
        rows.columns(),
        table -> {
          for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
            for (int i = 0; i < row.length; i++) {
              row[i] = row[i] instanceof MathCell formula ? formula.text() : row[i];
            }
            table.accept(row);
          }
        });
  }

  public void keep(List<TableColumn> headings, Consumer<Consumer<@Nullable Object[]>> rows) {
    OwnTable table = new OwnTable(name, headings);
    long count =
        table.fill(
            catalogue,
            session::note,
            sink -> rows.accept(sink.andThen(row -> Cancellation.poll())));
    if (session.settings().inShell) {
      String typed = Texts.excerpt(table.typedName());
      session.tell("The table " + typed + " has " + Texts.count(count, "row") + ".");
      session.noteOwnObjects();
    }
  }
}
