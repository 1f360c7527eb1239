package ppcat.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.audit.Audit;
import ppcat.audit.AuditFinding;
import ppcat.audit.AuditFinding.Status;
import ppcat.catalogue.file.Catalogue;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.session.Session;
import ppcat.field.FieldId;
import ppcat.output.rows.RowSource;
import ppcat.support.ExitCode;
import ppcat.support.Texts;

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

  @Option(names = "--full", description = "Recomputes every stored row, however long that takes.")
  boolean full;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  protected ExitCode run(Session session) {
    Catalogue catalogue = session.catalogue(session.path(db));
    List<AuditFinding> findings =
        Audit.run(
            catalogue, fields.in(catalogue), full, session.progress(), session.cancellation());
    List<@Nullable Object[]> rows = new ArrayList<>();
    findings.forEach(finding -> rows.add(row(finding)));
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
    output.writeReport(session, "audit", RowSource.of(COLUMNS, rows), List.of(summary));
    return failed == 0 ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  private static @Nullable Object[] row(AuditFinding finding) {
    FieldId id = finding.field();
    return new @Nullable Object[] {
      finding.check().toString(),
      id == null ? null : id.p(),
      id == null ? null : id.n(),
      finding.rows(),
      finding.status() == Status.NOT_APPLICABLE
          ? "none"
          : finding.sampled() ? "sampled" : "exhaustive",
      finding.status().toString(),
      finding.detail()
    };
  }
}
