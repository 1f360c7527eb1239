package ppcat.search.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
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
  private final boolean asksFirstForAPermutation;

  /** The property, less a first test of whether f permutes, which the decider answers. */
  private final @Nullable Term property;

  private boolean metUndefined;

  public CaseJudge(ParsedCases cases, TermCompiler compiler) {
    this.cases = cases;
    this.compiler = compiler;
    polynomial = new CasePolynomial(cases.polynomial(), compiler);
    decider = polynomial.decider();
    asksFirstForAPermutation = cases.asksFirstForAPermutation();
    int parameters = cases.parameters().size();
    property =
        cases
            .property()
            .flatMap(node -> asksFirstForAPermutation ? withoutFirstTest(node) : Optional.of(node))
            .map(node -> compiler.compileForEachCase(node, parameters))
            .orElse(null);
  }

  private static Optional<Node> withoutFirstTest(Node tests) {
    if (!tests.isChain(Node.Chain.Link.AND)) {
      return Optional.empty();
    }
    List<Node> all = tests.operands();
    List<Node> rest =
        Stream.concat(withoutFirstTest(all.get(0)).stream(), all.stream().skip(1)).toList();
    return Optional.of(Nodes.chain(Node.Chain.Link.AND, rest));
  }

  public CasePolynomial polynomial() {
    return polynomial;
  }

  public CaseVerdict verdict() {
    if (property == null) {
      return decider.decide();
    }
    metUndefined = false;
    CaseVerdict first =
        asksFirstForAPermutation
            ? decider.decide()
            : decider.load() ? CaseVerdict.MATCHES : CaseVerdict.UNDEFINED;
    if (first != CaseVerdict.MATCHES) {
      return first;
    }
    boolean holds = compiler.point().satisfies(property);
    metUndefined = compiler.point().metUndefined();
    return CaseVerdict.of(holds);
  }

  /**
   * Whether the last verdict took a comparison in the property as false, since it was undefined.
   */
  boolean metUndefined() {
    return metUndefined;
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
