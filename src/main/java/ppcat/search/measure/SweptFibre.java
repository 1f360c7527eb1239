package ppcat.search.measure;

import java.util.List;
import java.util.Optional;
import ppcat.algebra.FieldSpec;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * fibre(E), where E is a steady map that an element changes in a known way. One table of the steady
 * map then serves every value of that element. Wherever the table does not apply, E is counted as
 * it was written.
 */
final class SweptFibre implements Measure {
  /** A count with a bound may stop early, so the table waits until so many have been asked for. */
  private static final int COUNTS_BEFORE_A_TABLE = 3;

  /** A way in which an element changes a map. */
  interface Sweep {
    /** The element, which has no X. */
    Node element();

    /** The variables of the steady map. */
    long steadyUses();

    /** Tabulates the steady map as it is now. False if the method does not apply to it. */
    boolean tabulate();

    /** As {@link Measure#upTo}, for the element with this log. */
    long fibre(long log, long bound);
  }

  private final Measure asWritten;
  private final Sweep sweep;
  private final Term element;
  private final Term hasTable;
  private final Term restart;
  private long counts;

  private SweptFibre(Measure asWritten, Sweep sweep, TermCompiler compiler) {
    this.asWritten = asWritten;
    this.sweep = sweep;
    element = compiler.compile(sweep.element());
    hasTable = compiler.point().remembered(() -> sweep.tabulate() ? 1 : 0, sweep.steadyUses());
    restart = compiler.point().remembered(() -> counts = 0, sweep.steadyUses());
  }

  /** The measure for any call of fibre. */
  static Measure of(Node.Call call, TermCompiler compiler) {
    Measure asWritten = new ValueCounts(call, compiler);
    Node map = unnamed(call.operands().get(0));
    if (!map.isChain(Node.Chain.Link.SUM)
        || compiler.field().units() >= FieldSpec.LARGEST_OF_ODD_DEGREE) {
      return asWritten;
    }
    List<Node> terms = map.operands();
    Optional<Sweep> sweep = Derivative.in(terms, compiler).or(() -> Pencil.in(terms, compiler));
    // An element that changes only with the steady map would never use a table twice.
    return sweep.isPresent() && (sweep.get().element().uses() & ~sweep.get().steadyUses()) != 0
        ? new SweptFibre(asWritten, sweep.get(), compiler)
        : asWritten;
  }

  static Node unnamed(Node node) {
    return node instanceof Node.Named named ? unnamed(named.value()) : node;
  }

  @Override
  public long upTo(long bound) {
    restart.value();
    if ((++counts > COUNTS_BEFORE_A_TABLE || bound == Long.MAX_VALUE) && hasTable.value() == 1) {
      long log = element.value();
      if (log != Term.UNDEFINED) {
        return sweep.fibre(log, bound);
      }
    }
    return asWritten.upTo(bound);
  }

  @Override
  public String evidence() {
    return asWritten.evidence();
  }
}
