package ppcat.cli.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.ExitCode;
import ppcat.base.Texts;
import ppcat.catalogue.audit.Audit;
import ppcat.catalogue.audit.AuditFinding;
import ppcat.catalogue.audit.AuditFinding.Status;
import ppcat.catalogue.file.Catalogue;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.ThreadsOption;
import ppcat.cli.options.YesOption;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.io.output.rows.RowSource;

@CommandLine.Command(
    name = "audit",
    description = {
      "Holds the catalogue against the theorem, itself and a second arithmetic.",
      "Default: every catalogued field. Exits with 1 if a check fails."
    })
final class AuditCommand extends Command {
  private static final List<String> COLUMNS =
      List.of("check", "p", "n", "rows", "coverage", "verdict", "detail");

  @Mixin FieldOptions fields = new FieldOptions();

  @Option(
      names = "--full",
      description =
          "Recomputes every stored row, however long that takes, and repeats a census's whole"
              + " search.")
  boolean full;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin YesOption yes = new YesOption();

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  protected ExitCode run(Session session) {
    Catalogue catalogue = session.catalogue(session.path(db));
    Audit audit =
        new Audit(
            full,
            (id, seconds) -> full && searchesAll(session, id, seconds),
            threads.count(),
            session.progress());
    List<AuditFinding> findings = audit.run(catalogue, fields.in(catalogue));
    List<AuditFinding> passed =
        findings.stream().filter(finding -> finding.status() == Status.PASS).toList();
    long failed = findings.stream().filter(finding -> finding.status() == Status.FAIL).count();
    long sampled = passed.stream().filter(AuditFinding::sampled).count();
    String summary =
        "%s passed%s; %s%s did not apply."
            .formatted(
                Texts.count(passed.size(), "check"),
                sampled == 0 ? "" : " (" + sampled + " on a sample only)",
                failed == 0 ? "" : failed + " FAILED; ",
                findings.size() - passed.size() - failed);
    output.writeReport(
        session, "audit", RowSource.of(COLUMNS, findings, AuditCommand::row), List.of(summary));
    return failed == 0 ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  /** A no leaves the search a sample, so that a --full that cannot ask still ends. */
  private boolean searchesAll(Session session, FieldId id, double seconds) {
    session.tell(
        "Repeating the whole search of " + id + ". Estimate: " + Texts.duration(seconds) + ".");
    if (seconds <= YesOption.SECONDS_WITHOUT_ASKING || yes.agrees(session, "over an hour")) {
      return true;
    }
    session.note("that is over an hour, so search stays a sample; add --yes to repeat all of it");
    return false;
  }

  private static @Nullable Object[] row(AuditFinding finding) {
    FieldId id = finding.field();
    return new @Nullable Object[] {
      finding.check().toString(),
      id == null ? null : id.p(),
      id == null ? null : id.n(),
      finding.rows(),
      finding.coverage(),
      finding.status().toString(),
      finding.detail()
    };
  }
}
