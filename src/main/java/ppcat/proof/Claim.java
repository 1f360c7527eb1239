package ppcat.proof;

import java.util.function.Supplier;

/** One statement of the paper, with the computation that decides it. */
record Claim(String equation, String proofCase, Kind kind, Supplier<Finding> computation) {
  /** Computes. A claim fails if it rests on something impossible, such as an inexact quotient. */
  Finding decide() {
    try {
      return computation.get();
    } catch (ArithmeticException impossible) {
      return Finding.fact(false, "cannot be derived: " + impossible.getMessage());
    }
  }

  Outcome outcome(Finding finding) {
    return new Outcome(equation, proofCase, kind.label(), finding.verdict(), finding.detail());
  }
}
