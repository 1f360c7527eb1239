package ppcat.search.measure;

import static ppcat.search.measure.SweptFibre.unnamed;

import java.util.List;
import java.util.Optional;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;

/** The fibres of E(X + u) − E, for every u from one table of E's values. */
final class Derivative implements SweptFibre.Sweep {
  private final Node steady;
  private final Node step;
  private final MapTable table;
  private final Counters hits = new Counters();
  private final boolean isBinary;
  private int[] values = {};

  /** If p = 2 and E is Boolean, Σ (−1)^{E(x + u) + E(x)} at each u, times the field's size. */
  private long[] correlations = {};

  private boolean isBoolean;

  private Derivative(Node steady, Node step, TermCompiler compiler) {
    this.steady = steady;
    this.step = step;
    isBinary = compiler.domain().p() == 2;
    table = new MapTable((Node.Call) Builtin.FIBRE.call(steady, steady.place()), compiler);
  }

  /** Empty unless the terms of a sum are E(X + u) and −E, or for p = 2 also E. */
  @SuppressWarnings("ReferenceEquality") // Every use of a definition shares its nodes.
  static Optional<SweptFibre.Sweep> in(List<Node> terms, TermCompiler compiler) {
    if (terms.size() != 2 || !(unnamed(terms.get(0)) instanceof Node.Composition shifted)) {
      return Optional.empty();
    }
    boolean isNegated = terms.get(1).isUnary(Node.Unary.Kind.NEGATION);
    Node steady = unnamed(isNegated ? terms.get(1).operands().get(0) : terms.get(1));
    List<Node> inner = shifted.inner().operands();
    boolean fits =
        (isNegated || compiler.domain().p() == 2)
            && steady == unnamed(shifted.outer())
            && steady.usesX()
            && shifted.inner().isChain(Node.Chain.Link.SUM)
            && inner.size() == 2
            && inner.get(0) instanceof Node.Unknown
            && !inner.get(1).usesX();
    return fits ? Optional.of(new Derivative(steady, inner.get(1), compiler)) : Optional.empty();
  }

  @Override
  public Node element() {
    return step;
  }

  @Override
  public long steadyUses() {
    return steady.uses();
  }

  @Override
  public boolean tabulate() {
    if (!table.map.load()) {
      return false;
    }
    values = table.tabulate();
    isBoolean = isBinary;
    for (int x = 0; isBoolean && x < values.length; x++) {
      isBoolean = values[x] <= 1;
    }
    if (isBoolean) {
      correlate();
    }
    return true;
  }

  /** The Walsh transform of the squares of the Walsh values gives every correlation at once. */
  private void correlate() {
    correlations = correlations.length == 0 ? new long[values.length] : correlations;
    for (int x = 0; x < values.length; x++) {
      correlations[x] = 1 - 2L * values[x];
    }
    Nonlinearity.transform(correlations);
    for (int x = 0; x < values.length; x++) {
      correlations[x] *= correlations[x];
    }
    Nonlinearity.transform(correlations);
  }

  @Override
  public long fibre(long log, long bound) {
    int u = table.index(log);
    if (isBoolean) {
      return (values.length + Math.abs(correlations[u]) / values.length) / 2;
    }
    hits.clear(values.length);
    int most = 0;
    for (int x = 0; x < values.length && most <= bound; x++) {
      most = Math.max(most, hits.add(table.subtract(values[table.add(x, u)], values[x])));
    }
    return Math.max(1, most);
  }
}
