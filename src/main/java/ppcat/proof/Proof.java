package ppcat.proof;

import java.util.List;
import ppcat.proof.claims.Outcome;
import ppcat.proof.formula.PrintedFormulas;
import ppcat.support.Failure;
import ppcat.support.Progress;

/**
 * Recomputes the paper's proof of Theorem 3.1 and compares each result with print. This checks the
 * computations, not the reasoning between them.
 */
public final class Proof {
  /** One equation written out, and the outcomes of the claims about it. */
  public record Shown(String text, List<Outcome> outcomes) {}

  private Proof() {}

  /**
   * The cases, in the paper's order. "prep" is Sections 2 and 3. A case such as "3" holds what its
   * sub-cases share, and as an argument of {@link #replay} it includes them.
   */
  public static List<String> cases() {
    return List.of("prep", "1", "1.1", "1.2", "2", "2.1", "2.2", "3", "3.1", "3.2");
  }

  /**
   * Decides the claims of these cases, or of all if the list is empty, and gives the outcomes in
   * the paper's order. Throws {@link Failure} for an unknown case or a malformed printed formula.
   */
  public static List<Outcome> replay(List<String> cases, Progress progress) {
    for (String name : cases) {
      if (!cases().contains(name)) {
        throw Failure.badInput(
            "the proof has no case '%s'; the cases are %s"
                .formatted(name, String.join(", ", cases())));
      }
    }
    return new Replay(PrintedFormulas.shipped(), progress)
        .outcomes(claim -> cases.isEmpty() || cases.stream().anyMatch(claim::isInCase));
  }

  /**
   * Writes out one equation, derived beside printed, with its verdict. The text ends in a newline.
   * Throws {@link Failure} for an unknown equation or a malformed printed formula.
   *
   * @param equation a printed number such as 6.15, (6.15) or a8, or an unnumbered claim's name
   * @param latex whether to write LaTeX, for amsmath, instead of plain text
   */
  public static Shown show(String equation, boolean latex, Progress progress) {
    return new Replay(PrintedFormulas.shipped(), progress).show(equation, latex);
  }
}
