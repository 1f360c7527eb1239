package ppcat.catalogue.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;

/**
 * Runs every {@link AuditCheck} on some fields of a catalogue.
 *
 * @param full whether every stored row is recomputed, however long that takes
 * @param wholeSearch is told how many seconds it would take to repeat a census's whole search, and
 *     says whether to
 */
public record Audit(
    boolean full, BiPredicate<FieldId, Double> wholeSearch, int threads, Progress progress) {
  public List<AuditFinding> run(Catalogue catalogue, List<StoredField> fields) {
    StoredRows stored = new StoredRows(catalogue);
    List<AuditFinding> findings = new ArrayList<>();
    long unread = stored.rowCount();
    for (StoredField field : fields) {
      FieldReport report = new FieldAudit(field, stored, this).run();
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
