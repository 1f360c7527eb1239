package ppcat.search.orbits;

import static ppcat.search.orbits.Constraints.ANY;

import java.util.List;
import java.util.Set;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Sort;

/**
 * Proves the symmetries of some expressions, for the present values of the parameters that do not
 * move. docs/methods/orbits.md has the rules.
 *
 * <p>Multiply each moving parameter by its own g^λ. The <em>weight</em> of a value is a linear form
 * w in the λ such that the value is then multiplied by g^w, and is undefined exactly where it was.
 * An integer or a truth always has weight 0. Where that needs a constraint on the λ, it is
 * recorded.
 */
final class Weights {
  /** A longer sum over integers is not gone through term by term. */
  private static final long MOST_TERMS_FOLLOWED = 1 << 10;

  /** The measures that no factor on X or on the values changes, nor a constant term. */
  private static final Set<Builtin> OF_AFFINE_CLASSES =
      Set.of(
          Builtin.PERMUTES,
          Builtin.VALUES,
          Builtin.FIBRE,
          Builtin.UNIFORMITY,
          Builtin.BOOMERANG,
          Builtin.DEGREE,
          Builtin.ALGEBRAIC_DEGREE);

  private final TermCompiler compiler;
  private final Constraints constraints;
  private final long[] zero;
  private final long[][] ofVariable = new long[Long.SIZE][];

  /** The variables whose values are in the bindings, with one bit for each slot. */
  private long known;

  Weights(TermCompiler compiler, Constraints constraints, long known) {
    this.compiler = compiler;
    this.constraints = constraints;
    this.known = known;
    zero = constraints.zero;
  }

  Weights(TermCompiler compiler, Constraints constraints, int firstMoving, int parameters) {
    this(compiler, constraints, (1L << firstMoving) - 1);
    for (int slot = firstMoving; slot < parameters; slot++) {
      ofVariable[slot] = constraints.unit(slot - firstMoving);
    }
  }

  /** The moved parameter must stay in its set. */
  void keepInItsSet(Parameter parameter) {
    keep(parameter.set(), ofVariable[parameter.slot()], 1);
  }

  /** A binder's element moves by the first λ. It must stay in its set, and the body the same. */
  void keepBody(Node.Binder binder) {
    int slot = binder.variable().slot();
    keep(binder.set(), constraints.unit(0), 1);
    known &= ~(1L << slot);
    ofVariable[slot] = constraints.unit(0);
    of(binder.body(), zero);
  }

  /** A condition must keep its truth. */
  void keepTruth(Node condition) {
    of(condition, zero);
  }

  /**
   * A polynomial must stay the same but for factors on X and on its value, and maybe a constant.
   */
  void keepMap(Node polynomial, boolean withConstant) {
    if (withConstant) {
      of(polynomial, constraints.fresh());
    } else {
      withoutConstant(polynomial, constraints.fresh());
    }
  }

  /** The weight of a node, where X has the weight x. */
  private long[] of(Node node, long[] x) {
    if (isKnown(node)) {
      return node.sort() == Sort.BOOLEAN ? zero : ofConstant(node);
    }
    long[] weight = byKind(node, x);
    return node.sort() == Sort.ELEMENT ? weight : zero;
  }

  private long[] byKind(Node node, long[] x) {
    List<Node> operands = node.operands();
    return switch (node.nodeKind()) {
      case LITERAL, TRUTH, CONSTANT, GENERATOR, REMAINDER, SET -> ofAnythingElse(node, x);
      case UNKNOWN -> x;
      case LOOKUP -> {
        constraints.fixEverything();
        constraints.equal(SymmetryRule.OTHER, x, zero);
        yield zero;
      }
      case VARIABLE -> ofVariable[((Node.Variable) node).slot()];
      case NAMED -> of(operands.get(0), x);
      case COMPOSITION -> {
        long[] inner = of(operands.get(1), x);
        yield of(operands.get(0), Constraints.isAny(inner) ? zero : inner);
      }
      case CALL -> ofCall((Node.Call) node, x);
      case CHAIN -> ofChain((Node.Chain) node, x);
      case UNARY ->
          node.isUnary(Node.Unary.Kind.RECIPROCAL)
              ? constraints.times(of(operands.get(0), x), -1)
              : of(operands.get(0), x);
      case POWER ->
          isKnown(operands.get(1)) ? ofPower((Node.Power) node, x) : ofAnythingElse(node, x);
      case CONJUGATES ->
          isKnown(operands.get(1)) && isKnown(operands.get(2))
              ? ofConjugates((Node.Conjugates) node, of(operands.get(0), x))
              : ofAnythingElse(node, x);
      case COMPARISON ->
          constraints.equal(SymmetryRule.SIDES, of(operands.get(0), x), of(operands.get(1), x));
      case MEMBERSHIP, ROOT_TEST -> ofSetTest(node, x);
      case BINDER -> ofBinder((Node.Binder) node, x);
      case CHOICE -> ofChoice((Node.Choice) node, x);
    };
  }

  private long[] ofPower(Node.Power power, long[] x) {
    long[] base = of(power.base(), x);
    long exponent = valueOf(compiler.integers().exponent(power.exponent()));
    return exponent == Term.UNDEFINED ? ANY : constraints.times(base, exponent);
  }

  private long[] ofConstant(Node node) {
    long log = valueOf(compiler.compile(node));
    if (log == LogField.ZERO || log == Term.UNDEFINED) {
      return ANY;
    }
    constraints.fix(log);
    return zero;
  }

  private long[] ofChain(Node.Chain chain, long[] x) {
    boolean isSum = chain.link() == Node.Chain.Link.SUM;
    long[] weight = isSum ? ANY : zero;
    for (Node operand : chain.operands()) {
      weight = join(isSum, weight, of(operand, x));
      // A test of the field alone may keep every case away from the rest.
      long decisive = chain.link() == Node.Chain.Link.OR ? 1 : 0;
      if (chain.sort() == Sort.BOOLEAN
          && isKnown(operand)
          && valueOf(compiler.compile(operand)) == decisive) {
        break;
      }
    }
    return weight;
  }

  private long[] join(boolean isSum, long[] weight, long[] next) {
    return isSum
        ? constraints.equal(SymmetryRule.TERMS, weight, next)
        : constraints.plus(weight, next);
  }

  private long[] ofConjugates(Node.Conjugates node, long[] argument) {
    long top = valueOf(compiler.subfieldSize(node.top()));
    long bottom = valueOf(compiler.subfieldSize(node.bottom()));
    if (top == Term.UNDEFINED || bottom == Term.UNDEFINED || (top - 1) % (bottom - 1) != 0) {
      return ANY;
    }
    constraints.hasOrder(SymmetryRule.SUBFIELD, argument, (node.isTrace() ? bottom : top) - 1);
    return node.isTrace() ? argument : constraints.times(argument, (top - 1) / (bottom - 1));
  }

  private long[] ofChoice(Node.Choice choice, long[] x) {
    if (isKnown(choice.test())) {
      return of(valueOf(compiler.compile(choice.test())) == 1 ? choice.yes() : choice.no(), x);
    }
    of(choice.test(), x);
    return constraints.equal(SymmetryRule.BRANCHES, of(choice.yes(), x), of(choice.no(), x));
  }

  private long[] ofBinder(Node.Binder binder, long[] x) {
    int slot = binder.variable().slot();
    long knownBefore = known;
    long[] weightBefore = ofVariable[slot];
    boolean isInteger = binder.variable().isInteger();
    SetMembers set = SetMembers.of(binder.set(), isInteger, compiler);
    long[] weight;
    if (isInteger
        && isKnown(binder.set())
        && valueOf(() -> set.load() ? 1 : 0) == 1
        && set.size() <= MOST_TERMS_FOLLOWED) {
      known |= 1L << slot;
      weight = termByTerm(binder, set, x);
    } else {
      long[] variable = isInteger ? zero : constraints.fresh();
      keep(binder.set(), variable, 1);
      known &= ~(1L << slot);
      ofVariable[slot] = variable;
      weight = of(binder.body(), x);
      if (binder.kind() == Node.Binder.Kind.PROD) {
        constraints.equal(SymmetryRule.OTHER, weight, zero);
        weight = zero;
      }
    }
    known = knownBefore;
    ofVariable[slot] = weightBefore;
    return weight;
  }

  private long[] termByTerm(Node.Binder binder, SetMembers set, long[] x) {
    int slot = binder.variable().slot();
    long valueBefore = compiler.point().get(slot);
    boolean isSum = binder.kind() == Node.Binder.Kind.SUM;
    long[] weight = isSum ? ANY : zero;
    for (long place = 0; place < set.size(); place++) {
      if (set.get(place) != SetMembers.NONE) {
        compiler.point().set(slot, set.get(place));
        weight = join(isSum, weight, of(binder.body(), x));
      }
    }
    compiler.point().set(slot, valueBefore);
    return weight;
  }

  private long[] ofCall(Node.Call call, long[] x) {
    List<Node> arguments = call.operands();
    if (Builtin.isMeasure(call)) {
      keepMeasure(call, constraints.fresh());
      return zero;
    } else if (call.function() == Builtin.DICKSON && isKnown(arguments.get(0))) {
      long[] argument = of(arguments.get(1), x);
      long[] first = Constraints.isAny(argument) ? zero : argument;
      constraints.equal(SymmetryRule.DICKSON, constraints.times(first, 2), of(arguments.get(2), x));
      return constraints.times(first, valueOf(compiler.integers().exponent(arguments.get(0))));
    } else if (call.function() == Builtin.CHI && compiler.domain().p() != 2) {
      constraints.hasOrder(
          SymmetryRule.SUBGROUP, of(arguments.get(0), x), compiler.field().units() / 2);
      return zero;
    } else if (call.function().value() instanceof Builtin.Foreign) {
      constraints.fixEverything();
    }
    return ofAnythingElse(call, x);
  }

  private void keepMeasure(Node.Call call, long[] x) {
    Node map = call.operands().get(0);
    Node last = call.operands().get(call.operands().size() - 1);
    if (last instanceof Node.SetNode set) {
      keep(set, x, 1);
      keep(set, of(map, x), 1);
    } else if (call.function().isInfix()) {
      constraints.equal(SymmetryRule.SIDES, of(map, x), of(last, x));
    } else if (OF_AFFINE_CLASSES.contains(call.function())) {
      withoutConstant(map, x);
      call.operands().stream()
          .skip(1)
          .forEach(c -> constraints.equal(SymmetryRule.OTHER, of(c, x), zero));
    } else if (call.function() == Builtin.NONLINEARITY) {
      // A factor on the values could take them out of their subfield.
      constraints.equal(SymmetryRule.OTHER, of(map, x), zero);
    } else if (call.function() == Builtin.FIXED_POINTS || call.function() == Builtin.ORDER) {
      constraints.equal(SymmetryRule.CONJUGATION, of(map, x), x);
    } else {
      constraints.equal(SymmetryRule.OTHER, x, zero);
      constraints.fixEverything();
      ofAnythingElse(call, x);
    }
  }

  /** A constant term may have any weight, but must still be undefined where it was. */
  private long[] withoutConstant(Node node, long[] x) {
    if (!node.usesX()) {
      if (!isKnown(node)) {
        of(node, x);
      }
      return ANY;
    } else if (node instanceof Node.Named named) {
      return withoutConstant(named.value(), x);
    } else if (node.isChain(Node.Chain.Link.SUM)) {
      long[] weight = ANY;
      for (Node term : node.operands()) {
        weight = join(true, weight, withoutConstant(term, x));
      }
      return weight;
    }
    return of(node, x);
  }

  private long[] ofSetTest(Node node, long[] x) {
    if (node instanceof Node.Membership test
        && (test.exponent() == null || isKnown(test.exponent()))) {
      long exponent =
          test.exponent() == null ? 1 : valueOf(compiler.integers().exponent(test.exponent()));
      keep(test.set(), of(test.subject(), x), exponent == Term.UNDEFINED ? 0 : exponent);
    } else if (node instanceof Node.RootTest test && test.isOfFactors()) {
      keep(test.set(), of(test.polynomial(), zero), 1);
    } else if (node instanceof Node.RootTest test) {
      long[] root = constraints.fresh();
      keep(test.set(), root, 1);
      of(test.polynomial(), root);
    } else {
      ofAnythingElse(node, x);
    }
    return zero;
  }

  /**
   * Multiplying by g^weight must take the powers of the set's members to those of the moved set.
   */
  private void keep(Node.SetNode set, long[] weight, long exponent) {
    if (set instanceof Node.Subgroup subgroup && isKnown(set)) {
      boolean isField = subgroup.kind() != Node.Subgroup.Kind.ROOTS_OF_UNITY;
      long order = valueOf(compiler.integers().small(subgroup.size())) - (isField ? 1 : 0);
      if (order > 0 && order <= compiler.field().units()) {
        constraints.hasOrder(
            SymmetryRule.SUBGROUP, weight, order / NumberTheory.gcd(order, exponent));
      }
    } else if (exponent == 1 && set instanceof Node.Difference difference) {
      // A value that is always 0 has every weight, but both parts must have the same.
      long[] common = Constraints.isAny(weight) ? zero : weight;
      keep(difference.whole(), common, 1);
      keep(difference.removed(), common, 1);
    } else if (exponent == 1 && set instanceof Node.Listed) {
      set.operands()
          .forEach(member -> constraints.equal(SymmetryRule.LIST, weight, of(member, zero)));
    } else {
      constraints.equal(SymmetryRule.OTHER, weight, zero);
      ofAnythingElse(set, zero);
    }
  }

  /** Whatever a node does, it does the same to operands that stay the same. */
  private long[] ofAnythingElse(Node node, long[] x) {
    for (Node operand : node.operands()) {
      if (operand instanceof Node.SetNode) {
        ofAnythingElse(operand, x);
      } else {
        constraints.equal(SymmetryRule.OTHER, of(operand, x), zero);
      }
    }
    return zero;
  }

  private boolean isKnown(Node node) {
    return (node.uses() & ~known) == 0;
  }

  /** A part that has a fault is never reached, or else the search ends there. */
  private static long valueOf(Term term) {
    try {
      return term.value();
    } catch (ExpressionException fault) {
      return Term.UNDEFINED;
    }
  }
}
