package ppcat.catalogue.audit;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import ppcat.field.FieldId;

/**
 * One line of the audit's report.
 *
 * @param field null for a fault of the file as a whole
 * @param rows how many rows were examined
 * @param sampled whether the examined rows were only some of what the check is about
 */
public record AuditFinding(
    AuditCheck check,
    @Nullable FieldId field,
    long rows,
    boolean sampled,
    Status status,
    String detail) {
  /** How much of what the check is about was examined. */
  public String coverage() {
    if (status == Status.NOT_APPLICABLE) {
      return "none";
    }
    return sampled ? "sampled" : "exhaustive";
  }

  public enum Status {
    PASS,
    FAIL,
    NOT_APPLICABLE;

    @Override
    public String toString() {
      return this == NOT_APPLICABLE ? "n/a" : name().toLowerCase(Locale.ROOT);
    }
  }
}
