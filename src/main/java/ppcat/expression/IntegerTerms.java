package ppcat.expression;

import static ppcat.expression.SmallIntegers.NOT_SMALL;
import static ppcat.expression.TermCompiler.UNDEFINED;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;

/**
 * Compiles the uses of an exact integer over one field. Each first tries {@link SmallIntegers},
 * which allocates nothing, and turns to {@link IntegerEvaluator} only for a value that is long, a
 * fraction or undefined.
 */
final class IntegerTerms {
  private static final String EXPONENT_HINT =
      "; an inverse mod q + 1 is written like 1/5 mod (q+1), and a test like 3 | q+1 can guard a"
          + " quotient";

  private final Field field;
  private final Function<Node, Term> tests;
  private final SmallIntegers smallIntegers;
  private final IdentityHashMap<Node, Fraction> constants = new IdentityHashMap<>();
  private final IdentityHashMap<Node, RememberedTerm> exponents = new IdentityHashMap<>();

  /** All constants share one bound on the work, where each case has its own. */
  private @Nullable IntegerEvaluator ofConstants;

  /** {@code tests} compiles the test of an if. */
  IntegerTerms(Field field, Function<Node, Term> tests) {
    this.field = field;
    this.tests = tests;
    smallIntegers = new SmallIntegers(node -> point -> exact(node, point).small(), tests);
  }

  IntegerEvaluator evaluator(Bindings point) {
    return new IntegerEvaluator(field.id(), point, test -> tests.apply(test).at(point) == 1);
  }

  Fraction exact(Node node, Bindings point) {
    if (node.uses() != 0) {
      return evaluator(point).value(node);
    }
    Fraction value = constants.get(node);
    if (value == null) {
      ofConstants = ofConstants == null ? evaluator(point) : ofConstants;
      value = ofConstants.value(node);
      constants.put(node, value);
    }
    return value;
  }

  /** Gives the value, or {@link SmallIntegers#NOT_SMALL}. */
  Term small(Node node) {
    return smallIntegers.compile(node);
  }

  /** Gives the value, or NOT_SMALL if it is undefined. A fraction or a long number is refused. */
  Term member(Node node) {
    Term small = small(node);
    return point -> {
      long value = small.at(point);
      return value != NOT_SMALL ? value : smallOrUndefined(whole(node, point, ""), node);
    };
  }

  /** The same for the end of a range, where a fraction is rounded into the range. */
  Term bound(Node node, boolean upper) {
    Term small = small(node);
    return point -> {
      long value = small.at(point);
      if (value != NOT_SMALL) {
        return value;
      }
      Fraction exact = exact(node, point);
      return smallOrUndefined(upper ? exact.floor() : exact.ceiling(), node);
    };
  }

  /** Gives the log of the value mod p. */
  Term element(Node node) {
    Term small = small(node);
    BigInteger p = BigInteger.valueOf(field.id().p());
    return point -> {
      long value = small.at(point);
      if (value != NOT_SMALL) {
        return field.constant(value);
      }
      Fraction residue = exact(node, point).mod(p);
      return residue.isDefined() ? field.constant(residue.small()) : UNDEFINED;
    };
  }

  /** See {@link TermCompiler#exponent}. */
  RememberedTerm exponent(Node node) {
    RememberedTerm term = exponents.get(node);
    if (term == null) {
      Term small = small(node);
      term = new RememberedTerm(point -> reduce(small.at(point), node, point), node.uses());
      exponents.put(node, term);
    }
    return term;
  }

  Term isNegative(Node node) {
    Term small = small(node);
    return point -> {
      long value = small.at(point);
      return (value == NOT_SMALL ? exact(node, point).numerator().signum() : value) < 0 ? 1 : 0;
    };
  }

  Term comparison(Node node) {
    Term left = small(node.operand(0));
    Term right = small(node.operand(1));
    String relation = node.name().equals("!=") ? "<>" : node.name();
    return point -> {
      long x = left.at(point);
      long y = right.at(point);
      int sign = Long.compare(x, y);
      if (x == NOT_SMALL || y == NOT_SMALL) {
        Fraction difference =
            exact(node.operand(0), point).add(exact(node.operand(1), point).negate());
        if (!difference.isDefined()) {
          return point.undefinedIsFalse();
        }
        sign = difference.numerator().signum();
      }
      return relation.indexOf("<=>".charAt(sign + 1)) >= 0 ? 1 : 0;
    };
  }

  private long reduce(long small, Node node, Bindings point) {
    long units = field.units();
    long value = small;
    if (value == NOT_SMALL) {
      Fraction exact = whole(node, point, EXPONENT_HINT);
      if (!exact.isDefined()) {
        return UNDEFINED;
      }
      value =
          exact.numerator().signum() == 0
              ? 0
              : units + exact.mod(BigInteger.valueOf(units)).small();
    }
    return value >= 0 && value <= units ? value : Math.floorMod(value - 1, units) + 1;
  }

  private Fraction whole(Node node, Bindings point, String hint) {
    return IntegerEvaluator.requireWhole(exact(node, point), node, field.id(), hint);
  }

  private long smallOrUndefined(Fraction value, Node node) {
    if (value.isDefined() && value.small() == NOT_SMALL) {
      throw node.error("this integer is too large for a set, for " + field.id());
    }
    return value.small();
  }
}
