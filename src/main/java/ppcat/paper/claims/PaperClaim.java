package ppcat.paper.claims;

import java.util.function.Supplier;

/** One statement of the paper, with the computation that decides it. */
public record PaperClaim(
    String equation, String proofCase, ClaimKind kind, Supplier<ClaimDecision> computation) {
  /** Computes. A claim fails if it rests on something impossible, such as an inexact quotient. */
  public ClaimDecision decide() {
    try {
      return computation.get();
    } catch (ArithmeticException impossible) {
      return ClaimDecision.fact(false, "cannot be derived: " + impossible.getMessage());
    }
  }

  /** Case 3.1 is in Case 3 too. */
  public boolean isInCase(String name) {
    return proofCase.equals(name) || proofCase.startsWith(name + ".");
  }

  public Outcome outcome(ClaimDecision decision) {
    return new Outcome(equation, proofCase, kind.label(), decision.verdict(), decision.detail());
  }
}
