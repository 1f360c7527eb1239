package ppcat.cli.commands;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.LetOption;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.OverOptions;
import ppcat.cli.options.TableOption;
import ppcat.cli.options.ThreadsOption;
import ppcat.cli.options.YesOption;
import ppcat.cli.report.FieldColumns;
import ppcat.cli.session.Session;
import ppcat.io.input.TextFile;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.search.fields.ChosenFields;
import ppcat.search.known.KnownSearch;
import ppcat.search.known.PublishedFamily;
import ppcat.search.run.CaseNotes;
import ppcat.search.run.SingleCaseEstimate;

@CommandLine.Command(
    name = "known",
    description = {
      "Looks for a permutation among published families, in any disguise that it knows.",
      "Its own list is short. Exits with 1 unless one family matches in every field where POLY"
          + " permutes."
    })
final class KnownCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin OverOptions over = new OverOptions();
  @Mixin TableOption values = new TableOption();
  @Mixin LetOption let = new LetOption();

  @Option(
      names = "--among",
      paramLabel = "FILE",
      description =
          "A CSV list of families, in place of ppcat's: source, polynomial, and if wanted p, over,"
              + " for, let and given. It may be given several times.")
  List<String> lists = new ArrayList<>();

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin YesOption yes = new YesOption();

  @Mixin ElementOption elements = new ElementOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "POLY",
      arity = "0..*",
      description = "A polynomial with no free parameter.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    threads.check();
    CaseTexts texts =
        values.applyTo(
            over.fixed(String.join(" ", words), let.definitions),
            over.notation.notation(),
            session);
    ChosenFields chosen =
        over.chooseTogether(
                List.of(texts),
                fields,
                Failure.badInput(
                    "known needs some fields, as in: known --p 2 --n 2,6 'X^5 + X^{q+4} + X^{5q}'"))
            .get(0);
    output.checkTarget();
    CaseNotes.echo(session, List.of(chosen));
    yes.confirmIfLong(session, SingleCaseEstimate.of(chosen, true));
    KnownSearch search =
        new KnownSearch(
            chosen,
            families(session),
            yes.isGiven ? Double.POSITIVE_INFINITY : YesOption.SECONDS_WITHOUT_ASKING);
    session.estimate("", search.estimatedSeconds());
    yes.confirmTime(session, search.estimatedSeconds());

    ElementOption.Spelling spelling =
        elements
            .spelling(session, output.format(session.settings().format))
            .under(over.notation.notation());
    FieldColumns field = new FieldColumns(chosen.hasSizes());
    List<KnownSearch.Sighting> sightings = search.run(session.progress());
    for (PublishedFamily family : search.degenerate()) {
      session.routine(
          Texts.excerpt(
              "degenerate match: %s (%s)".formatted(family.texts().polynomial(), family.source()),
              400));
    }
    RowSource rows =
        RowSource.of(
            field.names(List.of("source", "family", "member", "relation", "u", "v", "d")),
            sightings,
            found -> {
              List<Object> cells =
                  new ArrayList<>(
                      List.of(
                          found.family().source(),
                          spelling.formula(found.family().texts().polynomial()),
                          spelling.formula(
                              spelling.inText(found.field().spec(), found.member().text())),
                          found.isEquivalent() ? "equivalent" : "circle"));
              cells.addAll(
                  EquivalentCommand.cells(found.member().witness(), found.field(), spelling));
              return field.row(found.field(), cells);
            });
    // On a narrow screen a row wraps to about three lines.
    output.writeAnswer(session, "known", rows, 3 * sightings.size(), search.conclusions());
    return search.isKnown() ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  private List<PublishedFamily> families(Session session) {
    List<PublishedFamily> families = new ArrayList<>();
    for (String name : lists.isEmpty() ? List.of("") : lists) {
      try (TextFile file = lists.isEmpty() ? ownList() : values.encoding.open(session, name)) {
        families.addAll(PublishedFamily.read(file, FieldOptions::primes, session::note));
      }
    }
    return families;
  }

  private static TextFile ownList() {
    byte[] text = Resources.text("data/families.csv").getBytes(StandardCharsets.UTF_8);
    return TextFile.open("-", new ByteArrayInputStream(text), StandardCharsets.UTF_8);
  }
}
