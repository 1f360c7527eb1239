package ppcat.search.cases;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Sort;
import ppcat.search.CaseDecider;
import ppcat.search.CasePolynomial;
import ppcat.search.CaseVerdict;

/** Says of the case in a compiler's bindings whether it has the property, and what --show shows. */
public final class CaseJudge {
  private final ParsedCases cases;
  private final TermCompiler compiler;
  private final CasePolynomial polynomial;
  private final CaseDecider decider;
  private final @Nullable Term property;

  public CaseJudge(ParsedCases cases, TermCompiler compiler) {
    this.cases = cases;
    this.compiler = compiler;
    polynomial = new CasePolynomial(cases.polynomial(), compiler);
    decider = polynomial.decider();
    int parameters = cases.parameters().size();
    property =
        cases.property().map(node -> compiler.compileForEachCase(node, parameters)).orElse(null);
  }

  public CasePolynomial polynomial() {
    return polynomial;
  }

  public CaseVerdict verdict() {
    if (property == null) {
      return decider.decide();
    }
    return decider.load()
        ? CaseVerdict.of(compiler.point().satisfies(property))
        : CaseVerdict.UNDEFINED;
  }

  /**
   * Whether the last verdict took a comparison in the property as false, since it was undefined.
   */
  boolean metUndefined() {
    return property != null && compiler.point().metUndefined();
  }

  /**
   * The value of each shown column: null where it is undefined, a Boolean, an element's log, or a
   * Fraction.
   */
  public @Nullable Object[] shown() {
    @Nullable Object[] values = new Object[cases.shown().size()];
    Arrays.setAll(values, column -> valueOf(cases.shown().get(column).value()));
    return values;
  }

  private @Nullable Object valueOf(Node node) {
    if (node.isInteger()) {
      Fraction value = compiler.integers().exact(node);
      return value.isDefined() ? value : null;
    }
    long value = compiler.compile(node).value();
    if (node.sort() == Sort.BOOLEAN) {
      return value == 1;
    }
    return value == Term.UNDEFINED ? null : value;
  }
}
