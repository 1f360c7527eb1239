package ppcat.search;

import java.util.Arrays;
import java.util.Optional;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;

/**
 * Quasi-multiplicative equivalence: f(X) = u·h(vX^d) as functions, with u, v ≠ 0 and d prime to N.
 */
public final class Equivalence {
  /**
   * Two reduced polynomials with k terms between them are equal if they agree at 0 and at k
   * consecutive powers of g, by Vandermonde's determinant. This is more than any k that can occur.
   */
  public static final int MOST_POINTS_CHECKED = 16 * Expansion.MOST_TERMS;

  private Equivalence() {}

  /**
   * What turns h into f, checked by evaluating both as they were typed; or empty if nothing does.
   */
  public static Optional<Substitution> between(CasePolynomial f, CasePolynomial h) {
    CanonicalForm first = f.canonicalForm();
    CanonicalForm second = h.canonicalForm();
    if (!Arrays.equals(first.key(), second.key())) {
      return Optional.empty();
    }
    // u₁·f(v₁X^{d₁}) = u₂·h(v₂X^{d₂}). Put Y = v₁X^{d₁}; then X^{d₂} = (Y/v₁)^d with d = d₂/d₁.
    LogField field = f.field();
    Substitution ofF = first.substitution();
    Substitution ofH = second.substitution();
    // In F_2 that is 0 mod 1, where 1 is meant.
    long d = Math.max(1, Residues.solve(ofF.d(), ofH.d(), field.units()));
    Substitution witness =
        new Substitution(
            field.divide(ofH.uLog(), ofF.uLog()),
            field.divide(ofH.vLog(), field.power(ofF.vLog(), d)),
            d);
    check(witness, f, h);
    return Optional.of(witness);
  }

  /** Fails unless f(X) = u·h(vX^d). */
  public static void check(Substitution witness, CasePolynomial f, CasePolynomial h) {
    LogField field = f.field();
    for (long xLog = LogField.ZERO; xLog < Math.min(field.units(), MOST_POINTS_CHECKED); xLog++) {
      Cancellation.poll();
      if (f.valueAt(xLog) != witness.apply(field, h::valueAt, xLog)) {
        throw new IllegalStateException(witness + " fails at the element with log " + xLog);
      }
    }
  }
}
