package ppcat.language.eval;

import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/**
 * Runs a bound variable through its set, in the compiler's bindings. Except for a sum or a product,
 * it may leave out a member at which the body is proved to be as at an earlier one.
 *
 * <pre>
 * if (index.open()) { while (index.next()) { … } index.close(); }
 * </pre>
 */
public final class Index {
  private static final long MOST_TERMS = 1 << 24;

  /** A sum in X is also written out, and evaluated at every point. */
  private static final long MOST_TERMS_IN_X = 1 << 20;

  /** Finding orbits takes about as long as so many members do, if the body has a loop. */
  private static final long COST_OF_ORBITS = 16;

  private static final long COST_BESIDE_A_QUICK_BODY = 1 << 10;

  /** A set must have so many times the members that finding its orbits costs. */
  private static final long GAIN = 16;

  private final Node.Binder binder;
  private final TermCompiler compiler;
  private final Bindings point;
  private final SetMembers members;
  private final Steps steps;
  private final int slot;
  private long place;

  /** In members; or 0 if this binder takes no orbits. */
  private final long costOfOrbits;

  /**
   * Whether the bound variable takes 0 as its second value. A long test often passes at 0 for a
   * special reason, and fails quickly at the first unit.
   */
  private final boolean postponesZero;

  /** The place at which the orbits are found. A loop that may end early first goes a little way. */
  private long placeOfOrbits;

  private Extensions.@Nullable Orbits orbits;
  private long orbitSize;

  /** A definition's own bound variable may have the same slot as one around its use. */
  private long outerValue;

  public Index(Node.Binder binder, TermCompiler compiler) {
    this.binder = binder;
    this.compiler = compiler;
    point = compiler.point();
    members = SetMembers.of(binder.set(), binder.variable().isInteger(), compiler);
    steps = new Steps(compiler.loops());
    slot = binder.variable().slot();
    boolean takesOrbits =
        binder.set() instanceof Node.Subgroup
            && !binder.usesX()
            && binder.kind() != Node.Binder.Kind.SUM
            && binder.kind() != Node.Binder.Kind.PROD;
    costOfOrbits = takesOrbits ? costBeside(binder.body()) : 0;
    postponesZero =
        costOfOrbits == COST_OF_ORBITS
            && binder.kind() == Node.Binder.Kind.ALL
            && ((Node.Subgroup) binder.set()).kind() == Node.Subgroup.Kind.FIELD;
  }

  private static long costBeside(Node body) {
    boolean loops = Rewriter.parts(body, Node.class).stream().anyMatch(Node::isALoop);
    return loops ? COST_OF_ORBITS : COST_BESIDE_A_QUICK_BODY;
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
    orbits = null;
    placeOfOrbits = binder.kind() == Node.Binder.Kind.COUNT ? 0 : costOfOrbits;
    if (costOfOrbits == 0 || members.size() < GAIN * costOfOrbits) {
      placeOfOrbits = -1;
    }
    return true;
  }

  public boolean next() {
    while (place == placeOfOrbits ? includeByOrbits() : steps.include(place)) {
      long value = members.get(postponesZero && place < 2 ? 1 - place : place);
      place++;
      orbitSize = orbits == null ? 1 : orbits.size().applyAsLong(value);
      if (value != SetMembers.NONE && orbitSize > 0) {
        point.set(slot, value);
        return true;
      }
    }
    return false;
  }

  /** In a count: the number of members that the present one stands for. */
  long orbitSize() {
    return orbitSize;
  }

  private boolean includeByOrbits() {
    orbits = compiler.orbits(binder);
    placeOfOrbits = -1;
    steps.start(members.numberOf(orbits.logsBelow()));
    return steps.include(place);
  }

  public void close() {
    point.set(slot, outerValue);
  }
}
