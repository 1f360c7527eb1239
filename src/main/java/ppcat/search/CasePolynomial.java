package ppcat.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.base.Texts;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.eval.UndefinedValue;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;

/**
 * A polynomial over one field, for whatever values its parameters have just now. One thread uses
 * it. Its values, its text and its reduced form exist only in a case where it is defined.
 */
public final class CasePolynomial {
  private final Node tree;
  private final TermCompiler compiler;
  private final Lowered lowered;
  private final CaseDecider decider;
  private final LongUnaryOperator map;
  private final boolean isSumOfTerms;

  public CasePolynomial(Node tree, TermCompiler compiler) {
    this.tree = tree;
    this.compiler = compiler;
    lowered = new Lowering(compiler).of(tree);
    decider = new CaseDecider(tree, lowered, compiler);
    isSumOfTerms =
        decider.isShortSum() || CaseDecider.hasSeries(tree) || tree instanceof Node.Lookup;
    map = compiler.point().mapOfX(compiler.compile(tree));
  }

  /** A polynomial that has no parameters. It is bad input if it is undefined over this field. */
  public static CasePolynomial fixed(Node tree, TermCompiler compiler) {
    CasePolynomial f = new CasePolynomial(tree, compiler);
    if (!f.decider.isDefined()) {
      throw UndefinedValue.in(tree, f.compiler).error("this has no value for " + f.domain());
    }
    return f;
  }

  /** Gives the parameters these values. */
  public CasePolynomial at(long[] values) {
    compiler.point().set(values);
    return this;
  }

  public Domain domain() {
    return compiler.domain();
  }

  public LogField field() {
    return compiler.field();
  }

  public CaseDecider decider() {
    return decider;
  }

  /** The log of the value at the element with this log. */
  public long valueAt(long xLog) {
    return map.applyAsLong(xLog);
  }

  /** The part that has no value, in a case where the polynomial is undefined. */
  public String undefinedPart() {
    if (decider.isDefined()) {
      throw new IllegalStateException("the polynomial is defined");
    }
    return NodeText.of(UndefinedValue.in(tree, compiler));
  }

  /** The polynomial multiplied out, or empty if it has too many terms. */
  public Optional<ReducedPolynomial> reduced() {
    return Expansion.of(lowered, field());
  }

  /**
   * A term c·X^e, where c and e may depend on the parameters, and either may be undefined.
   *
   * @param exponent from 0 to N, where only that of a constant is 0
   */
  public record Summand(Term coefficientLog, Term exponent, long uses) {}

  /** The polynomial's terms for all cases at once; or none, if it is no short sum by its form. */
  public List<Summand> summands() {
    Bindings point = compiler.point();
    Function<Quantity, Term> remembered = each -> point.remembered(each.term(), each.uses());
    return Monomials.of(lowered, field()).stream()
        .map(
            term ->
                new Summand(
                    remembered.apply(term.coefficient()),
                    remembered.apply(term.exponent()),
                    term.uses()))
        .toList();
  }

  /** The polynomial's text, in the shape in which it was typed. */
  public String asTyped(PolynomialSyntax syntax) {
    return new TextAsTyped(field(), syntax).of(lowered);
  }

  /** Writes it: reduced if it is a sum of terms, and otherwise as it was typed. */
  public Function<PolynomialSyntax, String> text() {
    Optional<ReducedPolynomial> terms = isSumOfTerms ? reduced() : Optional.empty();
    return syntax -> terms.map(syntax::write).orElseGet(() -> asTyped(syntax));
  }

  public CanonicalForm canonicalForm() {
    return new CanonicalForm(reducedOrRefused());
  }

  public ReducedPolynomial reducedOrRefused() {
    return reduced()
        .orElseThrow(
            () ->
                tree.error(
                    ("equivalence needs the terms of this polynomial, and for %s it does not"
                            + " multiply out within %s of them; try a smaller field")
                        .formatted(domain(), Texts.count(Expansion.MOST_TERMS))));
  }
}
