package ppcat.catalogue.audit;

import java.util.Locale;
import java.util.Optional;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.scan.StoredField;

/**
 * The audit's checks, in the order of its report. docs/reference/audit.md says what each one holds.
 */
public enum AuditCheck {
  COMPLETENESS,
  NECESSITY,
  SUFFICIENCY,
  COUNT,
  WILLIAMS,
  LEMMA_2_2,
  HASSE_WEIL,
  SYMMETRY,
  RECOMPUTE,
  SPOT_CHECK,
  DERIVATION,
  SEARCH;

  /** Why the check does not apply to a field, if it does not. */
  Optional<String> obstacle(StoredField field) {
    boolean needsPaper = this == NECESSITY || this == SUFFICIENCY;
    boolean needsDiscriminant =
        this == COUNT
            || this == WILLIAMS
            || this == LEMMA_2_2
            || this == HASSE_WEIL
            || this == DERIVATION;
    if ((needsPaper || needsDiscriminant) && !field.trinomials().ofPaper()) {
      return Optional.of("only for the paper's family");
    }
    if (needsDiscriminant && field.id().p() != 3) {
      return Optional.of("only for p = 3");
    }
    if (this == LEMMA_2_2 && field.id().q() < 27) {
      return Optional.of("the lemma needs q >= 27");
    }
    if ((this == SPOT_CHECK || this == SEARCH) && field.depth() != Depth.CENSUS) {
      return Optional.of("only for a census");
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
