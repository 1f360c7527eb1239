package ppcat.paper.claims;

import java.util.List;
import java.util.function.Supplier;

/** The result of deciding a claim. The formulas behind it are written out only on request. */
public record ClaimDecision(ClaimVerdict verdict, String detail, Supplier<List<Line>> lines) {
  /** A formula with its role, such as "derived" or "printed". */
  public record Line(String label, String formula) {}

  /** A claim that either holds or fails, with no two sides to show. */
  static ClaimDecision fact(boolean holds, String detail) {
    return new ClaimDecision(holds ? ClaimVerdict.EXACT : ClaimVerdict.FAILS, detail, List::of);
  }
}
