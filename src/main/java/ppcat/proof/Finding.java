package ppcat.proof;

import java.util.List;
import java.util.function.Supplier;

/** The result of deciding a claim. The formulas behind it are written out only on request. */
record Finding(Verdict verdict, String detail, Supplier<List<Line>> lines) {
  /** A formula with its role, such as "derived" or "printed". */
  record Line(String label, String formula) {}

  /** A claim that either holds or fails, with no two sides to show. */
  static Finding fact(boolean holds, String detail) {
    return new Finding(holds ? Verdict.EXACT : Verdict.FAILS, detail, List::of);
  }
}
