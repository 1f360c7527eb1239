package ppcat.search.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ppcat.algebra.LogField;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.Node;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetAction;
import ppcat.search.Homogeneity;
import ppcat.search.PolynomialSyntax;
import ppcat.search.ReducedPolynomial;

/**
 * The inverse of a permutation, by interpolation on its cosets.
 *
 * <p>If f = h + c with h(ζx) = ζ^r·h(x) whenever ζ^d = 1, then h⁻¹ has that property with s = 1/r
 * mod d. So h⁻¹ has only the ℓ exponents e = s + jd, and its coefficient at e is the mean of
 * x/h(x)^e over one x of each coset. Then f⁻¹(X) = h⁻¹(X − c).
 */
public final class InversePolynomial {
  /** The work is the square of this. */
  private static final long MOST_COSETS = 1 << 13;

  private InversePolynomial() {}

  /** The inverse, as text that reads back. It is bad input if the polynomial is no permutation. */
  public static String of(Node polynomial, TermCompiler compiler) {
    LogField field = compiler.field();
    CasePolynomial f = CasePolynomial.fixed(polynomial, compiler);
    CosetAction action = new CosetAction(f);
    Homogeneity shape = action.shape();
    CosetAction.Clash clash = action.clash().orElse(null);
    if (clash != null) {
      throw Failure.badInput(
          "it has no inverse, since it is no permutation: %s and %s have the same value"
              .formatted(
                  Measures.text(field, clash.firstLog()), Measures.text(field, clash.secondLog())));
    }
    if (shape.cosets() > MOST_COSETS) {
      throw Failure.badInput(
          "its inverse may have %s terms, and the limit is %s; try a smaller field"
              .formatted(Texts.count(shape.cosets()), Texts.count(MOST_COSETS)));
    }
    long constant = f.valueAt(LogField.ZERO);
    String text = PolynomialSyntax.PLAIN.write(ofTheVaryingPart(f, constant, shape));
    if (constant != LogField.ZERO) {
      text = text.replace("X", "(X + " + Measures.text(field, field.negate(constant)) + ")");
    }
    check(text, f, shape);
    return text;
  }

  private static ReducedPolynomial ofTheVaryingPart(
      CasePolynomial f, long constant, Homogeneity shape) {
    LogField field = f.field();
    int cosets = (int) shape.cosets();
    long d = shape.d();
    long s = Math.floorMod(Residues.inverse(shape.r(), d) - 1, d) + 1;
    long[] sums = new long[cosets];
    Arrays.fill(sums, LogField.ZERO);
    for (long x = 0; x < cosets; x++) {
      Cancellation.poll();
      long reciprocal = field.divide(LogField.ONE, field.subtract(f.valueAt(x), constant));
      long term = field.multiply(x, field.power(reciprocal, s));
      long step = field.power(reciprocal, d);
      for (int j = 0; j < cosets; j++, term = field.multiply(term, step)) {
        sums[j] = field.add(sums[j], term);
      }
    }
    Map<Long, Long> terms = new HashMap<>();
    for (int j = 0; j < cosets; j++) {
      terms.put(s + j * d, field.divide(sums[j], field.constant(cosets)));
    }
    return new ReducedPolynomial(field, terms);
  }

  /** Reads the text again, and composes it with f at 0 and at one x of each coset. */
  private static void check(String text, CasePolynomial f, Homogeneity shape) {
    FieldContext fixed = new FieldContext(null, false, List.of(), false);
    Node tree =
        ParsedCases.of(new CaseTexts(text, List.of(), List.of(), List.of(), null, fixed))
            .polynomial();
    CasePolynomial inverse =
        CasePolynomial.fixed(tree, Measures.compiler(f.domain(), Notation.UNSTATED));
    for (long x = LogField.ZERO; x < shape.cosets(); x++) {
      Cancellation.poll();
      // One more root of unity each time tests the exponents mod d too.
      long point =
          x == LogField.ZERO
              ? x
              : f.field().multiply(x, f.field().power(shape.cosets() % f.field().units(), x + 1));
      if (inverse.valueAt(f.valueAt(point)) != point) {
        throw new IllegalStateException("the inverse fails at the element with log " + point);
      }
    }
  }
}
