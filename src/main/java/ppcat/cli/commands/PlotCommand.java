package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.query.SqlText;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.ScanOption;
import ppcat.cli.report.AnswerRows;
import ppcat.cli.session.Session;
import ppcat.io.output.OutputFile;
import ppcat.io.output.plot.Pictures;
import ppcat.io.output.plot.Plot;

@CommandLine.Command(
    name = "plot",
    description = "Draws a query: two columns as bars or points, three as a map of the plane.")
final class PlotCommand extends Command {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A .png or .svg file. Default: the terminal.")
  @Nullable String out;

  @Option(names = "--log", description = "Puts the values on a logarithmic scale.")
  boolean logarithmic;

  @Option(names = "--scatter", description = "Draws two columns as points (x, y).")
  boolean scatter;

  @Option(names = "--title", paramLabel = "TEXT", description = "A heading above the plot.")
  String title = "";

  @Mixin ScanOption scan = new ScanOption();
  @Mixin ImportOptions imports = new ImportOptions();

  @Parameters(
      paramLabel = "SQL",
      arity = "1..*",
      description = "A query for label, value; for x, y with --scatter; or for x, y, value.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    String sql = SqlText.single(String.join(" ", words), "plot");
    boolean svg = out != null && out.toLowerCase(Locale.ROOT).endsWith(".svg");
    if (out != null && !svg && !out.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw Failure.badInput("plot writes .png and .svg files, not " + out);
    }
    if (scatter && logarithmic) {
      throw Failure.badInput(
          "--log scales values, and --scatter has none; take logarithms in the query, with log10");
    }
    Catalogue catalogue = session.catalogueOrEmpty(session.path(db));
    imports.readInto(catalogue, session);
    Plot plot;
    try (Answer answer = scan.start(session, catalogue, sql)) {
      plot = Plot.of(new AnswerRows(answer, Spelling.CODES, 0, session), scatter, logarithmic);
    }
    if (plot.skipped() > 0) {
      session.note("the plot leaves out " + Texts.count(plot.skipped(), "row") + " with NULL");
    }
    String heading = Texts.excerpt(title, title.length());
    if (out == null) {
      String above = heading.isEmpty() ? "" : session.screen().bold(heading) + "\n";
      session.print(above + plot.text(session.screen()));
    } else {
      OutputFile.write(
          OutputOptions.target(out), stream -> Pictures.write(plot, heading, svg, stream));
    }
    return ExitCode.DONE;
  }
}
