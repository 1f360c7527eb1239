package ppcat.paper;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.field.Field;
import ppcat.paper.cases.NormalForm;
import ppcat.paper.formula.CompiledFormula;
import ppcat.paper.formula.FormulaScope;

/**
 * The discriminant Δ(Y) = −(C₁³C₃ − C₁²C₂² + C₀C₂³) of one case of the proof, derived symbolically
 * from f, for comparison with the same quartic computed in a field. The C_i are the coefficients of
 * the left side of (2.7) divided by the case's z and nothing else, so in Case 1.2 they keep the
 * factor 1 + a + b that the paper drops. Immutable, and safe to share between threads.
 *
 * <p>In every case z^q = −z and z² = k, and the variables are in F_q:
 *
 * <ul>
 *   <li>1.1 has a, b1, k, with b = b1 + z;
 *   <li>1.2 has a, b, k;
 *   <li>2.1 has a1, b1, k, with a = a1·z and b = b1 + z;
 *   <li>2.2 has b, k, with a = z;
 *   <li>3 has u, v, w, with a = u(1 + z), b = v + wz and k = −1.
 * </ul>
 */
public final class DerivedQuartic {
  private final List<String> variables;
  private final List<CompiledFormula> coefficients;

  private DerivedQuartic(NormalForm form) {
    variables = form.parameters();
    FormulaScope scope = form.derive();
    // The e_i are the coefficients of k⁻²E, and E = kΔ.
    coefficients =
        IntStream.rangeClosed(0, 4)
            .mapToObj(i -> new CompiledFormula(scope, "k*e" + i, variables))
            .toList();
  }

  /** Derives the quartic of Case "1.1", "1.2", "2.1", "2.2" or "3". */
  public static DerivedQuartic of(String proofCase) {
    for (NormalForm form : NormalForm.values()) {
      if (form.proofCase().equals(proofCase)) {
        return new DerivedQuartic(form);
      }
    }
    throw new IllegalArgumentException(
        "proofCase is '%s', not one of %s"
            .formatted(
                proofCase, Stream.of(NormalForm.values()).map(NormalForm::proofCase).toList()));
  }

  /** The paper's names of the variables, in the order that {@link #evaluate} takes them. */
  public List<String> variables() {
    return variables;
  }

  /** The logs of the coefficients of Y⁰ to Y⁴, in a field of characteristic 3. */
  public long[] evaluate(Field field, long[] logsOfVariables) {
    if (field.id().p() != 3) {
      throw new IllegalArgumentException("field must have characteristic 3, not " + field.id().p());
    }
    if (logsOfVariables.length != variables.size()) {
      throw new IllegalArgumentException(
          "logsOfVariables must hold one log for each of " + variables);
    }
    return coefficients.stream().mapToLong(c -> c.evaluate(field, logsOfVariables)).toArray();
  }
}
