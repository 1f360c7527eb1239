package ppcat.proof.claims;

import java.util.function.Supplier;

/** One statement of the paper, with the computation that decides it. */
public record Claim(
    String equation, String proofCase, ClaimKind kind, Supplier<ClaimDecision> computation) {
  /** Computes. A claim fails if it rests on something impossible, such as an inexact quotient. */
  public ClaimDecision decide() {
    try {
      return computation.get();
    } catch (ArithmeticException impossible) {
      return ClaimDecision.fact(false, "cannot be derived: " + impossible.getMessage());
    }
  }

  public Outcome outcome(ClaimDecision finding) {
    return new Outcome(equation, proofCase, kind.label(), finding.verdict(), finding.detail());
  }
}
