package ppcat.prove.fixed;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.prove.NoValue;
import ppcat.prove.QExponent;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * Works a closed form out with q as a symbol. The result holds at every point where no divisor
 * vanishes; or if some points are named, at those.
 */
final class SymbolicEvaluator {
  private static final int HIGHEST_DICKSON = 1024;

  /** The polynomials in z at whose roots the result may not hold. */
  final Set<Univariate> divisors = new LinkedHashSet<>();

  /** The n for which the result may not hold, since an exponent is 0 or has another sign. */
  final SortedSet<Integer> irregular = new TreeSet<>();

  private final ConwayField field;
  private final PermutedSet set;
  private final int conjugation;
  private final long v;
  private @Nullable Univariate points;
  private GradedSum x = GradedSum.ZERO;

  /** An evaluator for the n at which the q-th power of a coefficient is its power p^conjugation. */
  SymbolicEvaluator(ConwayField field, PermutedSet set, int conjugation, long v) {
    this.field = field;
    this.set = set;
    this.conjugation = conjugation;
    this.v = v;
  }

  /**
   * A node's value at the roots of an irreducible polynomial in z, or without one at all others;
   * never at x = 0 of the plane.
   */
  GradedSum at(Node node, @Nullable Univariate roots) {
    points = roots;
    x = set == PermutedSet.PLANE ? monomial(1, 0) : monomial(0, set == PermutedSet.LINE ? 1 : v);
    return value(node);
  }

  GradedSum atZero(Node node) {
    points = null;
    x = GradedSum.ZERO;
    return value(node);
  }

  GradedSum negate(GradedSum sum) {
    return sum.multiply(constant(field.negate(1)));
  }

  /** The q-th power of a sum. */
  GradedSum conjugate(GradedSum sum) {
    return set == PermutedSet.LINE
        ? sum
        : sum.map((r, h) -> GradedSum.of(0, h.conjugate(conjugation)).multiply(monomial(r, r * v)));
  }

  private GradedSum value(Node node) {
    List<Node> operands = node.operands();
    if (node.isInteger() && !isAPowerInQ(node)) {
      return constant(field.constant(QExponent.of(node, field.p()).asCoefficient(field.p())));
    } else if (node.isInteger()) {
      requireAResidue(operands.get(0));
    }
    return switch (node.nodeKind()) {
      case UNKNOWN -> x;
      case CHAIN ->
          operands.stream()
              .map(this::value)
              .reduce(node.isChain(Node.Chain.Link.SUM) ? GradedSum::add : GradedSum::multiply)
              .orElseThrow();
      case UNARY ->
          node.isUnary(Node.Unary.Kind.NEGATION)
              ? negate(value(operands.get(0)))
              : power(operands.get(0), QExponent.constant(Fraction.of(-1), node), true);
      case POWER ->
          power(
              operands.get(0),
              QExponent.of(operands.get(1), field.p()).requireWhole(),
              ((Node.Power) node).kind() == Node.Power.Kind.PARTIAL);
      case COMPOSITION -> composition((Node.Composition) node);
      case CONJUGATES -> overConjugates((Node.Conjugates) node);
      case CALL -> ((Node.Call) node).function() == Builtin.Z ? generator(node) : dickson(operands);
      case LITERAL,
          TRUTH,
          CONSTANT,
          GENERATOR,
          VARIABLE,
          LOOKUP,
          NAMED,
          REMAINDER,
          COMPARISON,
          MEMBERSHIP,
          ROOT_TEST,
          BINDER,
          CHOICE,
          SET ->
          throw new AssertionError("not an element in closed form");
    };
  }

  /** Whether a node is a power with q in its exponent, and so no polynomial in q. */
  static boolean isAPowerInQ(Node node) {
    return node instanceof Node.Power power
        && Rewriter.parts(power.exponent(), Node.Constant.class).stream()
            .anyMatch(each -> each.isLetter("q"));
  }

  /** Refuses an integer base such as 1/p, which has no residue though some of its powers do. */
  private void requireAResidue(Node base) {
    try {
      value(base);
    } catch (NoValue noResidue) {
      // A base that is undefined even as a fraction throws NoValue again here.
      throw QExponent.of(base, field.p()).source().error("this coefficient depends on n");
    }
  }

  private GradedSum composition(Node.Composition node) {
    GradedSum outer = x;
    x = value(node.inner());
    GradedSum result = value(node.outer());
    x = outer;
    return result;
  }

  private GradedSum generator(Node call) {
    ConwayField own = new ConwayField(field.p(), CoefficientField.degreeOf((Node.Call) call));
    return constant(field.from(own, own.generator()));
  }

  private GradedSum overConjugates(Node.Conjugates node) {
    QExponent top = QExponent.of(node.top(), field.p());
    QExponent bottom = QExponent.of(node.bottom(), field.p());
    if (set == PermutedSet.LINE || !top.is(0, 0, 1) || !bottom.is(0, 1)) {
      throw node.error("the only trace and norm that prove takes are those from F_{q^2} to F_q");
    }
    GradedSum argument = value(node.argument());
    return node.isTrace()
        ? argument.add(conjugate(argument))
        : argument.multiply(conjugate(argument));
  }

  /** D_0 = 2, D_1 = y, and D_{i+2} = y·D_{i+1} − a·D_i. */
  private GradedSum dickson(List<Node> arguments) {
    QExponent k = QExponent.of(arguments.get(0), field.p()).requireWhole();
    if (!k.isConstant() || k.atOne() > HIGHEST_DICKSON) {
      throw k.source().error("this degree must be a number, and a small one");
    } else if (k.atOne() < 0) {
      throw new NoValue();
    }
    GradedSum y = value(arguments.get(1));
    GradedSum minusA = negate(value(arguments.get(2)));
    GradedSum result = constant(field.constant(2));
    GradedSum before = result;
    for (int i = 1; i <= k.atOne(); i++) {
      GradedSum next = i == 1 ? y : y.multiply(result).add(minusA.multiply(before));
      before = result;
      result = next;
    }
    return result;
  }

  /** A negative power of 0 is undefined if the power is partial, and otherwise 0. */
  private GradedSum power(Node node, QExponent exponent, boolean isPartial) {
    GradedSum base = value(node);
    if (exponent.isZero()) {
      return constant(1);
    }
    irregular.addAll(exponent.irregular(field.p(), isPartial));
    if (vanishes(base)) {
      if (isPartial && exponent.isNegative()) {
        throw new NoValue();
      }
      return GradedSum.ZERO;
    }
    if (set != PermutedSet.LINE && base.parts().size() == 1) {
      Map.Entry<Long, RationalMap> term = base.onlyTerm(node);
      OptionalInt m = term.getValue().exponent();
      if (m.isPresent()) {
        return powerOfMonomial(term.getKey(), m.getAsInt(), exponent);
      }
    }
    // The exponent acts as iq + j.
    long i = set == PermutedSet.LINE ? 0 : whole(exponent.multiplesOfQ(), exponent);
    long j = exponent.atOne() - i;
    if (i < 0 || j < 0 || i + j == 0 || (isPartial && exponent.isNegative())) {
      divisors.add(base.onlyTerm(node).getValue().numerator());
    }
    return power(conjugate(base), i, node).multiply(power(base, j, node));
  }

  private boolean vanishes(GradedSum sum) {
    Univariate roots = points;
    return sum.parts().values().stream()
        .allMatch(h -> roots != null && h.numerator().isMultipleOf(roots));
  }

  /** (x^r·z^m)^e, where z has order q + 1. Only here may e keep a fraction. */
  private GradedSum powerOfMonomial(long r, int m, QExponent e) {
    Fraction ofZ = e.atMinusOne().multiply(Fraction.of(m));
    if (r == 0) {
      return monomial(0, whole(ofZ, e));
    }
    Fraction ofX = e.multiplesOfQ().multiply(Fraction.of(r)).multiply(Fraction.of(v));
    return monomial(
        whole(Fraction.of(r).multiply(Fraction.of(e.atOne())), e), whole(ofZ.add(ofX), e));
  }

  private static long whole(Fraction value, QExponent exponent) {
    if (!value.isInteger() || value.bits() > 30) {
      throw exponent
          .source()
          .error(
              value.isInteger()
                  ? "this exponent is too large for prove"
                  : "a fraction mod q + 1 may be an exponent only of X");
    }
    return value.small();
  }

  private GradedSum power(GradedSum base, long exponent, Node node) {
    if (exponent < 0) {
      Map.Entry<Long, RationalMap> term = base.onlyTerm(node);
      return power(GradedSum.of(-term.getKey(), term.getValue().reciprocal()), -exponent, node);
    } else if (exponent <= 1) {
      return exponent == 0 ? constant(1) : base;
    }
    GradedSum half = power(base, exponent / 2, node);
    return half.multiply(half).multiply(power(base, exponent % 2, node));
  }

  private GradedSum constant(long handle) {
    return GradedSum.of(0, RationalMap.monomial(field, handle, 0));
  }

  private GradedSum monomial(long r, long powerOfZ) {
    return GradedSum.of(r, RationalMap.monomial(field, 1, powerOfZ));
  }
}
