package ppcat.expression;

import ppcat.expression.TermCompiler.Term;

/** Works a term out when it is first needed, and again only after one of its parameters changes. */
public final class RememberedTerm implements TermCompiler.Term {
  private final Term term;
  private final long uses;
  private long workedOutAt = -1;
  private long value;
  private boolean metUndefined;

  /** The term must not depend on X, or on a parameter that has no bit in {@code uses}. */
  public RememberedTerm(Term term, long uses) {
    this.term = term;
    this.uses = uses & ~Node.USES_X;
  }

  @Override
  public long at(Bindings point) {
    if (workedOutAt < 0 || point.hasChanged(uses, workedOutAt)) {
      refresh(point);
    }
    if (metUndefined) {
      point.metUndefined = true;
    }
    return value;
  }

  private void refresh(Bindings point) {
    boolean before = point.metUndefined;
    point.metUndefined = false;
    value = term.at(point);
    workedOutAt = point.clock();
    metUndefined = point.metUndefined;
    point.metUndefined = before;
  }
}
