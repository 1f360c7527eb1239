package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.base.work.Runner;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.file.WriteLock;
import ppcat.catalogue.generate.FieldJob;
import ppcat.catalogue.generate.Forecast;
import ppcat.catalogue.generate.Generator;
import ppcat.catalogue.scan.StoredField;
import ppcat.cli.options.FamilyOption;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.RunOptions;
import ppcat.cli.report.ForecastReport;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;

@CommandLine.Command(
    name = "generate",
    description = {
      "Decides every pair of some fields, and adds them to the catalogue.",
      "Default: p = 3, n = 1..3. An interruption keeps finished fields, and a census resumes."
    })
final class GenerateCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();

  @Option(
      names = "--depth",
      paramLabel = "D",
      description =
          "What to store: pairs, orbits or census. Default: the fullest that suits the field.")
  @Nullable Depth depth;

  @Mixin FamilyOption familyOption = new FamilyOption();

  @Mixin RunOptions running = new RunOptions();

  @Override
  @SuppressWarnings("try") // The lock is held, not used.
  protected ExitCode run(Session session) {
    List<FieldId> wanted = fields.all("1..3");
    CataloguePath path = session.path(db);
    // Bad input is refused before anything is written, even the lock file.
    jobs(wanted, family(session, path), note -> {});
    try (Runner runner = running.runner(session);
        WriteLock lock = WriteLock.take(path)) {
      Family family = family(session, path);
      List<FieldJob> jobs = missing(jobs(wanted, family, session::note), session, path);
      List<Forecast> forecasts = Forecast.of(jobs, runner.cores());
      boolean mayStoreMany =
          jobs.isEmpty() || new ForecastReport(forecasts, path).confirm(session, running.yes);
      session.releaseCatalogue();
      Generator generator =
          new Generator(
              path,
              family,
              runner,
              mayStoreMany ? Long.MAX_VALUE : FieldJob.MOST_ORBITS,
              session.progress(),
              session::note);
      for (Forecast forecast : forecasts) {
        session.print(describe(forecast, generator.run(forecast)) + "\n");
      }
    }
    return ExitCode.DONE;
  }

  /** A field where the family is undefined is skipped, as long as another remains. */
  private List<FieldJob> jobs(List<FieldId> wanted, Family family, Consumer<String> notes) {
    List<FieldId> defined =
        wanted.stream().filter(id -> family.whyUndefinedOver(id).isEmpty()).toList();
    if (!defined.isEmpty()) {
      wanted.forEach(
          id ->
              family
                  .whyUndefinedOver(id)
                  .ifPresent(reason -> notes.accept("skipping " + id + ", since " + reason)));
    }
    return (defined.isEmpty() ? wanted : defined)
        .stream().map(id -> FieldJob.of(family.over(id), Optional.ofNullable(depth))).toList();
  }

  private Family family(Session session, CataloguePath path) {
    Family asked = familyOption.given().orElse(Family.paper());
    Family held = path.exists() ? session.catalogue(path).family() : asked;
    if (familyOption.text != null && !asked.isSameAs(held)) {
      String name = asked.toString().replace('-', 'm').replaceAll("[^A-Za-z0-9]+", "_");
      throw Failure.badInput(
          "%s holds the family %s, and a catalogue holds only one; for %s use another file, such as --db %s"
              .formatted(path, held, asked, path.sibling("-" + name)));
    }
    return held;
  }

  private static List<FieldJob> missing(List<FieldJob> jobs, Session session, CataloguePath path) {
    List<StoredField> stored = path.exists() ? session.catalogue(path).fields() : List.of();
    List<FieldJob> missing = new ArrayList<>();
    for (FieldJob job : jobs) {
      stored.stream()
          .filter(
              field ->
                  field.id().equals(job.trinomials().id()) && field.depth().isAtLeast(job.depth()))
          .findFirst()
          .ifPresentOrElse(
              field ->
                  session.print(field.id() + ": already there at depth " + field.depth() + "\n"),
              () -> missing.add(job));
    }
    return missing;
  }

  private static String describe(Forecast job, Generator.Result result) {
    String disagreements =
        job.order().ofPaper()
            ? ", " + Texts.count(result.tally().disagreements(), "disagreement")
            : "";
    return "%s: %s, %s%s (depth %s, %s)"
        .formatted(
            job.id(),
            Texts.count(result.tally().pairs(), "pair"),
            Texts.count(result.tally().permutations(), "permutation"),
            disagreements,
            job.order().depth(),
            Texts.duration(result.seconds()));
  }
}
