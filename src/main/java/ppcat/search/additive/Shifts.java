package ppcat.search.additive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import ppcat.algebra.LogField;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;

/**
 * Proves how expressions change when X and some parameters are translated, for the present values
 * of the known variables. docs/methods/additive.md has the rules. One thread uses it.
 *
 * <p>A value has the <em>shift</em> s if each translation t adds s(t) to it, whatever X is, and
 * leaves it undefined exactly where it was. Where that needs a constraint on t, it is recorded.
 */
final class Shifts {
  /** Sums over bound variables are written out up to so many terms in all. */
  private static final long MOST_TERMS_FOLLOWED = 1 << 8;

  final ShiftSpace space;

  /** The shift of X. */
  final long[] ofX;

  private final TermCompiler compiler;
  private final Bindings point;
  private final LogField field;
  private final Predicate<ShiftRule> heeds;
  private final long[][] ofVariable = new long[Long.SIZE][];

  /** The variables whose values are in the bindings, with one bit for each slot. */
  private long known;

  /** The known variables on which the last proof rests, and the values that they had. */
  private long read;

  private long[] valuesRead = {};
  private long termsLeft;

  Shifts(TermCompiler compiler, long known, List<Parameter> moved, Predicate<ShiftRule> heeds) {
    this.compiler = compiler;
    this.known = known;
    this.heeds = heeds;
    point = compiler.point();
    field = compiler.field();
    space = new ShiftSpace(field, 1 + moved.size());
    ofX = space.ofVariable(0);
    Arrays.fill(ofVariable, space.zero);
    for (int i = 0; i < moved.size(); i++) {
      ofVariable[moved.get(i).slot()] = space.ofVariable(1 + i);
    }
  }

  /** Whether the last proof holds for the present values too. */
  boolean isCurrent() {
    for (long rest = read & known; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      if (point.get(slot) != valuesRead[slot]) {
        return false;
      }
    }
    return valuesRead.length > 0;
  }

  void startProof() {
    space.dropConstraints();
    read = 0;
    valuesRead = point.values(Long.SIZE);
    termsLeft = MOST_TERMS_FOLLOWED;
  }

  long[] ofParameter(Parameter parameter) {
    return ofVariable[parameter.slot()];
  }

  /** A parameter's set must stay the same, and if the parameter moves it must stay in its field. */
  void keepInItsSet(Parameter parameter) {
    keep(ShiftRule.SET, of(parameter.set(), ofX, true));
    if (!space.isZero(ofParameter(parameter))) {
      keepInField(ShiftRule.SET, ofParameter(parameter), sizeOf(parameter.set().operands().get(0)));
    }
  }

  /**
   * The shift of a node, where X has the shift x. Unless the shift {@code matters}, the constraints
   * only make sure that there is one, and what is returned means nothing.
   */
  long[] of(Node node, long[] x, boolean matters) {
    if (isKnown(node)) {
      return space.zero;
    }
    List<Node> operands = node.operands();
    if (node instanceof Node.Unknown) {
      return x;
    } else if (node instanceof Node.Variable variable) {
      return ofVariable[variable.slot()];
    } else if (node instanceof Node.Named) {
      return of(operands.get(0), x, matters);
    } else if (node instanceof Node.Composition) {
      return of(operands.get(0), of(operands.get(1), x, true), matters);
    } else if (node.isUnary(Node.Unary.Kind.NEGATION)) {
      return space.map(of(operands.get(0), x, matters), field::negate);
    } else if (node.isChain(Node.Chain.Link.SUM)) {
      return operands.stream().map(term -> of(term, x, matters)).reduce(space.zero, space::plus);
    } else if (node.isChain(Node.Chain.Link.PRODUCT)) {
      return ofProduct(operands, x, matters);
    } else if (node instanceof Node.Power power && isKnown(power.exponent())) {
      return ofPower(power, of(power.base(), x, true));
    } else if (node instanceof Node.Conjugates trace
        && trace.isTrace()
        && isKnown(trace.top())
        && isKnown(trace.bottom())) {
      return ofTrace(trace, of(trace.argument(), x, matters || !trace.isFromTheWholeField()));
    } else if (node instanceof Node.Choice choice && isKnown(choice.test())) {
      boolean holds = valueOf(compiler.compile(choice.test()), choice.test()) == 1;
      return of(holds ? choice.yes() : choice.no(), x, matters);
    } else if (node instanceof Node.Binder binder) {
      return ofBinder(binder, x, matters);
    } else if (node instanceof Node.Call call
        && call.function() == Builtin.PERMUTES
        && operands.size() == 1) {
      of(operands.get(0), ofX, false);
      return space.zero;
    }
    return ofAnythingElse(node, x);
  }

  /** One factor may shift: the first with X, or else the first that is not known. */
  private long[] ofProduct(List<Node> factors, long[] x, boolean matters) {
    List<Node> others = new ArrayList<>(factors);
    others.sort(Comparator.comparing((Node each) -> !each.usesX()).thenComparing(this::isKnown));
    Node shifting = others.remove(0);
    others.forEach(factor -> keep(ShiftRule.COFACTORS, of(factor, x, true)));
    boolean needsValue = matters || others.stream().anyMatch(Node::usesX);
    long[] shift = of(shifting, x, needsValue);
    for (Node factor : others) {
      if (needsValue && !space.isZero(shift)) {
        long log = isKnown(factor) ? valueOf(compiler.compile(factor), factor) : Term.UNDEFINED;
        shift =
            log == Term.UNDEFINED
                ? keep(ShiftRule.FACTOR, shift)
                : space.map(shift, each -> field.multiply(each, log));
      }
    }
    return shift;
  }

  private long[] ofPower(Node.Power power, long[] base) {
    if (space.isZero(base)) {
      return base;
    }
    long exponent = valueOf(compiler.integers().exponent(power.exponent()), power.exponent());
    // The powers of p are the divisors of the field's size.
    if (exponent <= 0 || field.spec().size() % exponent != 0) {
      return keep(ShiftRule.POWER, base);
    } else if (compiler.integers().exact(power.exponent()).numerator().signum() < 0) {
      keep(ShiftRule.POLE, base);
    }
    return space.map(base, log -> field.power(log, exponent));
  }

  private long[] ofTrace(Node.Conjugates trace, long[] argument) {
    long top = sizeOf(trace.top());
    long bottom = sizeOf(trace.bottom());
    keepInField(ShiftRule.TRACE, argument, top);
    long[] sum = argument;
    for (long power = bottom; bottom != Term.UNDEFINED && power < top; power *= bottom) {
      sum = space.plus(argument, space.map(sum, log -> field.power(log, bottom)));
    }
    return sum;
  }

  private long[] ofBinder(Node.Binder binder, long[] x, boolean matters) {
    int slot = binder.variable().slot();
    long knownBefore = known;
    long valueBefore = point.get(slot);
    long[] shiftBefore = ofVariable[slot];
    SetMembers set = SetMembers.of(binder.set(), binder.variable().isInteger(), compiler);
    long[] sum = space.zero;
    if (binder.kind() == Node.Binder.Kind.SUM
        && isKnown(binder.set())
        && valueOf(() -> set.load() ? 1 : 0, binder.set()) == 1
        && set.size() <= termsLeft) {
      termsLeft -= set.size();
      known |= 1L << slot;
      for (long place = 0; place < set.size(); place++) {
        if (set.get(place) != SetMembers.NONE) {
          point.set(slot, set.get(place));
          sum = space.plus(sum, of(binder.body(), x, matters));
        }
      }
    } else {
      keep(ShiftRule.OTHER, of(binder.set(), x, true));
      known &= ~(1L << slot);
      ofVariable[slot] = space.zero;
      keep(ShiftRule.OTHER, of(binder.body(), x, true));
    }
    known = knownBefore;
    point.set(slot, valueBefore);
    ofVariable[slot] = shiftBefore;
    return sum;
  }

  /** Whatever a node does, it does the same to operands that stay the same. */
  private long[] ofAnythingElse(Node node, long[] x) {
    boolean hasOwnX = node.isALoop() && heeds.test(ShiftRule.OWN_X);
    if (node instanceof Node.Lookup || (hasOwnX && node.usesX())) {
      keep(ShiftRule.OTHER, x);
    }
    for (Node operand : node.operands()) {
      keep(ShiftRule.OTHER, of(operand, hasOwnX ? space.zero : x, true));
    }
    return space.zero;
  }

  private void keepInField(ShiftRule rule, long[] shift, long size) {
    keep(
        rule,
        size == Term.UNDEFINED
            ? shift
            : space.map(shift, log -> field.subtract(field.power(log, size), log)));
  }

  /** Constrains a shift to be 0, and returns that. */
  private long[] keep(ShiftRule rule, long[] shift) {
    if (heeds.test(rule)) {
      space.constrain(shift);
    }
    return space.zero;
  }

  private boolean isKnown(Node node) {
    return !node.usesX() && (node.uses() & ~known) == 0;
  }

  private long sizeOf(Node size) {
    return isKnown(size) ? valueOf(compiler.subfieldSize(size), size) : Term.UNDEFINED;
  }

  /** A part that has a fault is never reached, or else the search ends there. */
  private long valueOf(Term term, Node source) {
    read |= source.uses();
    try {
      return term.value();
    } catch (ExpressionException fault) {
      return Term.UNDEFINED;
    }
  }
}
