package ppcat.prove.free.read;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import ppcat.language.CaseTexts;
import ppcat.prove.fixed.ProofRow;
import ppcat.search.check.ClaimDirection;

/**
 * One claim, as check would take it. It has no integer parameter.
 *
 * @param texts they have no condition if that is still to be found
 * @param p 0 for every prime
 * @param answer for fixed coefficients, the n for which the polynomial was proved to permute
 */
public record Claim(CaseTexts texts, int p, ClaimDirection direction, @Nullable ProofRow answer)
    implements Serializable {
  public Claim withCondition(String condition) {
    return new Claim(texts.withCondition(condition), p, direction, answer);
  }
}
