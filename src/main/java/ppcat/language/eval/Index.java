package ppcat.language.eval;

import ppcat.base.Texts;
import ppcat.language.tree.Node;
import ppcat.language.tree.Sort;

/**
 * Runs a bound variable through its set, in the compiler's bindings.
 *
 * <pre>
 * if (index.open()) { while (index.next()) { … } index.close(); }
 * </pre>
 */
public final class Index {
  private static final long MOST_TERMS = 1 << 24;

  /** A sum in X is also written out, and evaluated at every point. */
  private static final long MOST_TERMS_IN_X = 1 << 20;

  private final Node.Binder binder;
  private final TermCompiler compiler;
  private final Bindings point;
  private final SetMembers members;
  private final Steps steps;
  private final int slot;
  private long place;

  /** A definition's own bound variable may have the same slot as one around its use. */
  private long outerValue;

  public Index(Node.Binder binder, TermCompiler compiler) {
    this.binder = binder;
    this.compiler = compiler;
    point = compiler.point();
    members = SetMembers.of(binder.set(), binder.variable().isInteger(), compiler);
    steps = new Steps(compiler.loops());
    slot = binder.variable().slot();
  }

  /** False if the set is undefined. */
  public boolean open() {
    if (!members.load()) {
      return false;
    }
    long most = binder.usesX() ? MOST_TERMS_IN_X : MOST_TERMS;
    if (binder.body().sort() != Sort.BOOLEAN && members.size() > most) {
      throw binder.error(
          "this is too long to evaluate: it has %s terms for %s, and the limit is %s"
              .formatted(Texts.count(members.size()), compiler.domain(), Texts.count(most)));
    }
    outerValue = point.get(slot);
    place = steps.start(members.size());
    return true;
  }

  public boolean next() {
    while (steps.include(place)) {
      long value = members.get(place++);
      if (value != SetMembers.NONE) {
        point.set(slot, value);
        return true;
      }
    }
    return false;
  }

  public void close() {
    point.set(slot, outerValue);
  }
}
