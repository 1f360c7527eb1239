package ppcat.audit;

import java.util.ArrayList;
import java.util.List;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.support.Cancellation;
import ppcat.support.Progress;
import ppcat.support.Texts;

/** Runs every {@link AuditCheck} on some fields of a catalogue. */
public final class Audit {
  private Audit() {}

  public static List<AuditFinding> run(
      Catalogue catalogue,
      List<StoredField> fields,
      AuditScope scope,
      Progress progress,
      Cancellation cancellation) {
    StoredRows stored = new StoredRows(catalogue);
    List<AuditFinding> findings = new ArrayList<>();
    long unread = stored.rowCount();
    for (StoredField field : fields) {
      FieldReport report = new FieldAudit(field, stored, scope, progress, cancellation).run();
      findings.addAll(report.findings());
      unread -= report.rowsRead();
    }
    if (fields.size() == catalogue.fields().size() && unread != 0) {
      String fault =
          "pair and orbit have " + Texts.count(unread, "row") + " that field does not account for";
      findings.add(
          new AuditFinding(
              AuditCheck.COMPLETENESS, null, unread, false, AuditFinding.Status.FAIL, fault));
    }
    return findings;
  }
}
