package ppcat.audit;

import java.util.ArrayList;
import java.util.List;
import ppcat.catalogue.Catalogue;
import ppcat.catalogue.StoredRows;
import ppcat.catalogue.model.StoredField;
import ppcat.support.Cancellation;
import ppcat.support.Progress;
import ppcat.support.Texts;

/** Runs every {@link Check} on some fields of a catalogue. */
public final class Audit {
  private Audit() {}

  /** With {@code full}, every stored row is recomputed however long that takes. */
  public static List<Finding> run(
      Catalogue catalogue,
      List<StoredField> fields,
      boolean full,
      Progress progress,
      Cancellation cancellation) {
    StoredRows stored = new StoredRows(catalogue);
    List<Finding> findings = new ArrayList<>();
    long unread = stored.rowCount();
    for (StoredField field : fields) {
      Report report = new FieldAudit(field, stored, full, progress, cancellation).run();
      findings.addAll(report.findings());
      unread -= report.rowsRead();
    }
    if (fields.size() == catalogue.fields().size() && unread != 0) {
      String fault =
          "pair and orbit have " + Texts.count(unread, "row") + " that field does not account for";
      findings.add(
          new Finding(Check.COMPLETENESS, null, unread, false, Finding.Verdict.FAIL, fault));
    }
    return findings;
  }
}
