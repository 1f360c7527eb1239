package ppcat.language.eval;

import static ppcat.language.eval.Term.UNDEFINED;
import static ppcat.language.tree.Fraction.NOT_SMALL;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/**
 * Compiles the uses of an exact integer over one field. Each first tries {@link SmallIntegers},
 * which allocates nothing, and turns to {@link IntegerEvaluator} only for a value that is long, a
 * fraction or undefined.
 */
public final class IntegerTerms {
  private static final String EXPONENT_HINT =
      "; an inverse is written like 1/5 mod (%s-1)%s, and a test like 3 | q+1 can guard a quotient";

  private final Domain domain;
  private final LogField field;
  private final Bindings point;
  private final TermCompiler compiler;
  private final SmallIntegers smallIntegers;
  private final IdentityHashMap<Node, Index> indexes = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Term> calls = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Fraction> constants = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Bindings.Remembered> exponents = new IdentityHashMap<>();

  /** All constants share one bound on the work, where each case has its own. */
  private @Nullable IntegerEvaluator ofConstants;

  IntegerTerms(TermCompiler compiler) {
    this.compiler = compiler;
    domain = compiler.domain();
    field = compiler.field();
    point = compiler.point();
    smallIntegers =
        new SmallIntegers(
            point, node -> () -> exact(node).small(), compiler::compile, this::measure);
  }

  public Fraction exact(Node node) {
    if (node.uses() != 0) {
      return evaluator().value(node);
    }
    Fraction value = constants.get(node);
    if (value == null) {
      ofConstants = ofConstants == null ? evaluator() : ofConstants;
      value = ofConstants.value(node);
      constants.put(node, value);
    }
    return value;
  }

  /** The exact value of a node that may not be a fraction. */
  public Fraction whole(Node node) {
    return IntegerEvaluator.requireWhole(exact(node), node, domain, "");
  }

  /** Gives the value, or {@link Fraction#NOT_SMALL}. */
  public Term small(Node node) {
    return smallIntegers.compile(node);
  }

  /**
   * Gives 0 for the exponent 0, and any other as a number from 1 to the field's units; or
   * UNDEFINED.
   */
  public Bindings.Remembered exponent(Node node) {
    Bindings.Remembered term = exponents.get(node);
    if (term == null) {
      Term small = small(node);
      term = point.remembered(() -> reduce(small.value(), node), node.uses());
      exponents.put(node, term);
    }
    return term;
  }

  /** Gives the value, or NOT_SMALL if it is undefined. A fraction or a long number is refused. */
  public Term member(Node node) {
    return smallOr(node, () -> whole(node));
  }

  /** A term for the end of a range, where a fraction is rounded into the range. */
  Term bound(Node node, boolean upper) {
    Term bound = smallOr(node, () -> upper ? exact(node).floor() : exact(node).ceiling());
    return point.remembered(bound, node.uses());
  }

  /** Gives the log of the value mod p. */
  Term element(Node node) {
    BigInteger p = BigInteger.valueOf(domain.p());
    // The small evaluator would work a binomial coefficient out whole.
    boolean byResidues = IntegerEvaluator.hasABinomial(node);
    Term small = byResidues ? () -> NOT_SMALL : small(node);
    return () -> {
      long value = small.value();
      if (value != NOT_SMALL) {
        return field.constant(value);
      }
      Fraction residue = byResidues ? evaluator().residue(node, p) : exact(node).mod(p);
      return residue.isDefined() ? field.constant(residue.small()) : UNDEFINED;
    };
  }

  Term isNegative(Node node) {
    Term small = small(node);
    return () -> {
      long value = small.value();
      return (value == NOT_SMALL ? exact(node).numerator().signum() : value) < 0 ? 1 : 0;
    };
  }

  Term comparison(Node.Comparison node) {
    Term left = bounded(node.left(), node.right());
    Term right =
        Builtin.isMeasure(node.left()) ? small(node.right()) : bounded(node.right(), node.left());
    return () -> {
      long x = left.value();
      long y = right.value();
      int sign = Long.compare(x, y);
      if (x == NOT_SMALL || y == NOT_SMALL) {
        Fraction difference = exact(node.left()).add(exact(node.right()).negate());
        if (!difference.isDefined()) {
          return point.undefinedIsFalse();
        }
        sign = difference.numerator().signum();
      }
      return node.relation().holds(sign) ? 1 : 0;
    };
  }

  /** A measure that is compared with something need not be counted past that. */
  private Term bounded(Node side, Node other) {
    if (!Builtin.isMeasure(side)) {
      return small(side);
    }
    LongUnaryOperator measure = compiler.measureUpTo(side);
    Term limit = small(other);
    return () -> {
      long bound = limit.value();
      return smallMeasure(measure.applyAsLong(bound == NOT_SMALL ? Long.MAX_VALUE : bound));
    };
  }

  private Term measure(Node call) {
    if (!Builtin.isMeasure(call)) {
      Term term = compiler.call((Node.Call) call);
      return () -> smallMeasure(term.value());
    }
    LongUnaryOperator measure = compiler.measureUpTo(call);
    return point.remembered(() -> smallMeasure(measure.applyAsLong(Long.MAX_VALUE)), call.uses());
  }

  private static long smallMeasure(long value) {
    return value == UNDEFINED || value == Long.MAX_VALUE ? NOT_SMALL : value;
  }

  private IntegerEvaluator evaluator() {
    return new IntegerEvaluator(domain, point, this::inTheField);
  }

  /**
   * What needs more than arithmetic: the test of an if, as 1 or 0; a call that needs the field; and
   * whatever runs over a set.
   */
  private Fraction inTheField(Node node) {
    if (node.isInteger() && Builtin.isMeasure(node)) {
      long outerX = point.x;
      Fraction value = compiler.measure(node).exact();
      point.x = outerX;
      return value;
    }
    if (node.isInteger() && node instanceof Node.Call) {
      long value = calls.computeIfAbsent(node, this::measure).value();
      return value == NOT_SMALL ? Fraction.UNDEFINED : Fraction.of(value);
    }
    if (!(node instanceof Node.Binder binder)) {
      return Fraction.of(compiler.compile(node).value());
    }
    Index index = indexes.computeIfAbsent(node, absent -> new Index(binder, compiler));
    if (!index.open()) {
      return Fraction.UNDEFINED;
    }
    Fraction result =
        switch (binder.kind()) {
          case COUNT -> count(binder, index);
          case MAX, MIN -> extreme(binder, index);
          case SUM, PROD -> series(binder, index);
          case EXISTS, ALL -> throw new AssertionError("not an integer");
        };
    index.close();
    return result;
  }

  private Fraction count(Node.Binder binder, Index index) {
    Term test = compiler.compile(binder.body());
    long count = 0;
    while (index.next()) {
      count += test.value() * index.orbitSize();
    }
    return Fraction.of(count);
  }

  /** A minimum or a maximum, which is undefined for an empty set. */
  private Fraction extreme(Node.Binder binder, Index index) {
    Fraction result = index.next() ? exact(binder.body()) : Fraction.UNDEFINED;
    while (result.isDefined() && index.next()) {
      result = result.extreme(exact(binder.body()), binder.kind() == Node.Binder.Kind.MAX);
    }
    return result;
  }

  private Fraction series(Node.Binder binder, Index index) {
    boolean sum = binder.kind() == Node.Binder.Kind.SUM;
    Fraction result = Fraction.of(sum ? BigInteger.ZERO : BigInteger.ONE);
    while (index.next()) {
      Fraction next = exact(binder.body());
      result = evaluator().combine(result, next, sum ? Fraction::add : Fraction::multiply, binder);
    }
    return result;
  }

  private long reduce(long small, Node node) {
    long units = field.units();
    long value = small;
    if (value == NOT_SMALL) {
      Fraction exact = exact(node);
      if (exact.isDefined() && !exact.isInteger()) {
        String onTheCircle =
            domain.isQuadratic() ? ", or before a factor q - 1 like 1/5 mod (q+1)" : "";
        IntegerEvaluator.requireWhole(
            exact, node, domain, EXPONENT_HINT.formatted(domain.sizeText(), onTheCircle));
      }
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

  private Term smallOr(Node node, Supplier<Fraction> otherwise) {
    Term small = small(node);
    return () -> {
      long value = small.value();
      if (value != NOT_SMALL) {
        return value;
      }
      Fraction exact = otherwise.get();
      if (exact.isDefined() && exact.small() == NOT_SMALL) {
        throw node.error("this integer is too large to stand here, for " + domain);
      }
      return exact.small();
    };
  }
}
