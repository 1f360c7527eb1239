package ppcat.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.base.Latex;
import ppcat.catalogue.file.CataloguePath;
import ppcat.cli.session.Session;
import ppcat.io.output.Format;
import ppcat.io.output.OutputFile;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;
import ppcat.io.output.rows.Screen;
import ppcat.io.output.table.LatexFormat;

/** The options that say how and where rows are written. */
public final class OutputOptions {
  private static final int MOST_LINES_IN_VIEW = 18;

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "table, vertical, csv, tsv, json, jsonl, markdown, latex, gap, gp, sage or magma.")
  @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Writes to a file, in the format of its extension unless one is given. .gz compresses.")
  public @Nullable String out;

  @Option(
      names = "--verbatim",
      description =
          "Leaves text as it is: a formula in CSV or TSV, and markup such as $n$ in LaTeX.")
  boolean verbatim;

  @Option(names = "--standalone", description = "Writes LaTeX as a whole document, for pdflatex.")
  boolean standalone;

  public Format format(Format usual) {
    Format chosen =
        Optional.ofNullable(format)
            .or(() -> Optional.ofNullable(out).flatMap(Format::ofFile))
            .orElse(standalone ? Format.LATEX : usual);
    if (standalone && chosen != Format.LATEX) {
      throw Failure.badInput("--standalone is for LaTeX, and the format here is " + chosen);
    }
    return chosen;
  }

  public boolean isToAFile() {
    return out != null && !out.equals("-");
  }

  /** Refuses a file or a format that cannot be written now, rather than after the work. */
  public void checkTarget() {
    format(Format.TABLE);
    if (isToAFile()) {
      target(Objects.requireNonNull(out));
    }
  }

  /** Writes rows of data. On a terminal a table shows only the first of them. */
  public void writeData(
      Session session, Format usual, RowSource rows, String query, List<FieldSpec> fields) {
    write(session, format(usual), rows, session.settings().mostRows, query, fields);
  }

  /** Writes every line of a report, and then its conclusions where they will not spoil a file. */
  public void writeReport(
      Session session, String command, RowSource rows, List<String> conclusions) {
    Format chosen = format(session.settings().format);
    write(session, chosen, rows, Long.MAX_VALUE, "ppcat " + command, List.of());
    if (chosen.isForReading() && out == null) {
      session.say(conclusions);
    } else {
      conclusions.forEach(session::tell);
    }
  }

  /**
   * Writes a report whose conclusions come first for a reader; unless its rows, which take about so
   * many lines, would push them off a terminal.
   */
  public void writeAnswer(
      Session session, String command, RowSource rows, int lines, List<String> conclusions) {
    boolean leads =
        format(session.settings().format).isForReading()
            && out == null
            && (!session.screen().isTerminal() || lines + conclusions.size() <= MOST_LINES_IN_VIEW);
    session.say(leads ? conclusions : List.of());
    writeReport(session, command, rows, leads ? List.of() : conclusions);
  }

  /**
   * Shows the counts of the fields that an interrupted run has finished. They go to standard error
   * unless they are the first rows of what was asked, on standard output.
   */
  public void writeFinished(Session session, RowSource rows, boolean areAsked) {
    boolean toScreen = areAsked && out == null && !standalone;
    Format chosen = toScreen ? format(session.settings().format) : Format.TABLE;
    OutputStyle style =
        new OutputStyle(
            Screen.NONE, Long.MAX_VALUE, false, "an interrupted run", List.of(), session::note);
    StringWriter text = new StringWriter();
    try {
      chosen.write(rows, style, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    session.tell(
        "Only these fields were finished:"
            + (toScreen ? "" : "\n" + text.toString().stripTrailing()));
    session.print(toScreen ? text.toString() : "");
  }

  /** Writes a text as it is. With --standalone it must be a fragment of LaTeX. */
  public void writeText(Session session, String text) {
    send(session, writer -> writer.write(text));
  }

  /** A path for output, which must not be a catalogue. */
  public static Path target(String name) {
    Path path = Path.of(name);
    if (CataloguePath.namesACatalogue(path)) {
      throw Failure.badInput(name + " names a catalogue; choose another file to write");
    }
    OutputFile.checkPlace(path);
    return path;
  }

  private void write(
      Session session,
      Format chosen,
      RowSource rows,
      long mostRows,
      String query,
      List<FieldSpec> fields) {
    Screen screen = !isToAFile() && chosen.isForReading() ? session.screen() : Screen.NONE;
    OutputStyle style =
        new OutputStyle(
            screen,
            mostRows,
            verbatim || session.settings().verbatim,
            query,
            fields,
            session::note);
    RowFormat layout = standalone ? new LatexFormat(true) : chosen::write;
    send(session, writer -> layout.write(rows, style, writer));
  }

  private void send(Session session, Session.Printing body) {
    Session.Printing printing =
        writer -> {
          writer.write(standalone ? Latex.documentHead() : "");
          body.to(writer);
          writer.write(standalone ? "\\end{document}\n" : "");
        };
    if (out == null || out.equals("-")) {
      session.print(printing);
      return;
    }
    OutputFile.write(
        target(out),
        stream -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          printing.to(writer);
          writer.flush();
        });
  }
}
