package ppcat.search.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.language.eval.Steps;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.search.CosetMap;

/**
 * The fibres of E + mX, for every m from one count of E(x)/x.
 *
 * <p>If E less its constant term is additive, every fibre of E + mX is as large as the kernel. That
 * holds 0, and the x with E(x)/x = −m.
 */
final class Pencil implements SweptFibre.Sweep {
  private final Node steady;
  private final Node slope;
  private final LogField field;
  private final CosetMap map;
  private final Steps steps;

  /** At the log of m plus one, the nonzero members of the kernel. */
  private int[] kernels = {};

  private Pencil(Node steady, Node slope, TermCompiler compiler) {
    this.steady = steady;
    this.slope = slope;
    field = compiler.field();
    map = new CosetMap(steady, compiler);
    steps = new Steps(compiler.loops());
  }

  /** Empty unless the last term of a sum is mX or its negative, and another term has X. */
  static Optional<SweptFibre.Sweep> in(List<Node> terms, TermCompiler compiler) {
    Node last = terms.get(terms.size() - 1);
    boolean isNegated = last.isUnary(Node.Unary.Kind.NEGATION);
    Node product = isNegated ? last.operands().get(0) : last;
    List<Node> others = terms.subList(0, terms.size() - 1);
    List<Node> factors = new ArrayList<>(product.operands());
    if (!product.isChain(Node.Chain.Link.PRODUCT)
        || !(factors.remove(factors.size() - 1) instanceof Node.Unknown)
        || factors.stream().anyMatch(Node::usesX)
        || others.stream().noneMatch(Node::usesX)) {
      return Optional.empty();
    }
    Node slope = Nodes.chain(Node.Chain.Link.PRODUCT, factors);
    return Optional.of(
        new Pencil(
            Nodes.chain(Node.Chain.Link.SUM, others),
            isNegated ? Nodes.negation(slope, slope.place()) : slope,
            compiler));
  }

  @Override
  public Node element() {
    return slope;
  }

  @Override
  public long steadyUses() {
    return steady.uses();
  }

  @Override
  public boolean tabulate() {
    if (!map.load() || !Degrees.isAffine(map.polynomial())) {
      return false;
    }
    kernels = kernels.length == 0 ? new int[(int) field.units() + 1] : kernels;
    Arrays.fill(kernels, 0);
    // E(x)/x is the same on each coset of the d-th roots of unity.
    long d = NumberTheory.gcd(map.shape().d(), Math.abs(map.shape().r() - 1));
    long atZero = map.h(LogField.ZERO);
    for (long t = steps.start(field.units() / d); steps.include(t); t++) {
      long m = field.divide(field.subtract(atZero, map.h(t)), t);
      kernels[(int) m + 1] += (int) d;
    }
    return true;
  }

  @Override
  public long fibre(long log, long bound) {
    return 1L + kernels[(int) log + 1];
  }
}
