package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.PrimeField;
import ppcat.algebra.Univariate;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Relation;
import ppcat.prove.QExponent;

/** What the readers of one claim share, for one class of fields: its variables and its integers. */
final class Setting {
  static final Place NOWHERE = new Place("", 0);
  private static final int MOST_TESTS = 5000;
  private static final int HIGHEST_DEGREE_OF_THE_GENERATOR = 20;

  final int p;
  final boolean isOverFq;
  final Variables variables;
  boolean testsMayBeUndefined;
  private final IntegerTests tests;
  private final IntegerTests.Field field;
  private final WorkBudget testsLeft = new WorkBudget(MOST_TESTS);

  /** The Conway polynomial of the field of the fixed elements, whose root is variable 0. */
  private @Nullable Univariate conway;

  /** The field stands for its class. With p = 0 its own p is only a typical one. */
  Setting(int p, boolean isOverFq, IntegerTests tests, IntegerTests.Field field) {
    this.p = p;
    this.isOverFq = isOverFq;
    this.tests = tests;
    this.field = field;
    variables = new Variables(p);
  }

  /** Takes a generator of F_{p^degree} as the first variable, and gives its equation. */
  Polynomial addGenerator(int degree, Node where) {
    FieldSpec spec = new FieldSpec(p, degree);
    if (degree > HIGHEST_DEGREE_OF_THE_GENERATOR || !spec.isSupported()) {
      throw where.error("the field of the fixed elements is too large for prove");
    }
    int[] modulus = spec.modulus();
    conway = Univariate.of(new PrimeField(p), degree + 1, i -> modulus[i]);
    for (int residue = 0; residue < degree; residue++) {
      isCongruent(Kind.N, residue, degree);
    }
    FieldConstant root = FieldConstant.generator(conway, field.n());
    variables.add(
        "Z(" + spec.size() + ")", false, FieldConstant.in(0, root.power(), variables.zero));
    return FieldConstant.in(0, root.equation(), variables.zero);
  }

  /** Z(size)^exponent, or empty where the field does not hold it. */
  Optional<Polynomial> fixedElement(long size, BigInteger exponent) {
    Univariate modulus = conway;
    if (modulus == null || !hasSubfield(size)) {
      return Optional.empty();
    }
    BigInteger units = BigInteger.valueOf(p).pow(modulus.degree()).subtract(BigInteger.ONE);
    BigInteger log = units.divide(BigInteger.valueOf(size - 1)).multiply(exponent).mod(units);
    Univariate value = Univariate.x(modulus.field()).power(log, modulus);
    return Optional.of(FieldConstant.in(0, FieldConstant.list(value), variables.zero));
  }

  boolean holds(Node integerTest) {
    return tests.holds(integerTest, field);
  }

  boolean isCharacteristic(long prime) {
    return p > 0 ? p == prime : isEqual(Nodes.p(NOWHERE), prime);
  }

  boolean isCongruent(Kind letter, long residue, long modulus) {
    return isEqual(
        Nodes.remainder(Nodes.constant(letter, NOWHERE), literal(modulus), true), residue);
  }

  /** Whether q + step is prime to a number. */
  boolean isPrimeTo(long number, int step) {
    Node sum = Nodes.plus(Nodes.q(NOWHERE), step);
    return Math.abs(number) == 1
        || isEqual(Builtin.GCD.call(List.of(literal(Math.abs(number)), sum), NOWHERE), 1);
  }

  /** Whether the field that X runs over has a subfield of this size. */
  boolean hasSubfield(long size) {
    Optional<FieldSpec> spec = FieldSpec.of(size).filter(each -> isCharacteristic(each.p()));
    int degree = spec.map(FieldSpec::degree).orElse(1);
    int needed = isOverFq || degree % 2 == 1 ? degree : degree / 2;
    return spec.isPresent() && (needed == 1 || isCongruent(Kind.N, 0, needed));
  }

  /** Notes that the fields up to this q are not read rightly, and must be searched. */
  void setApart(long lastQ) {
    tests.noteThreshold(Kind.Q, lastQ);
  }

  QExponent exponent(Node integer) {
    return QExponent.of(integer, p);
  }

  /** A test of g = 0, or only what follows where the answer is plain. */
  @SuppressWarnings("ReferenceEquality") // See Decision.
  Decision ifZero(Polynomial g, Supplier<Decision> yes, Supplier<Decision> no) {
    if (g.isZero()) {
      return yes.get();
    } else if (variables.isKnownNonzero(g, 0)) {
      return no.get();
    }
    testsLeft.spend(1);
    List<Decision> next = List.of(knowing(g, 0, yes.get()), knowing(g, 1, no.get()));
    return next.get(0) == next.get(1) ? next.get(0) : new Decision.IfZero(g, next);
  }

  /** A decision without a first test that asks again whether g is 0. */
  private static Decision knowing(Polynomial g, int outcome, Decision decision) {
    boolean asksAgain =
        decision instanceof Decision.IfZero test
            && (test.g().equals(g) || test.g().equals(g.negate()));
    return asksAgain ? decision.next().get(outcome) : decision;
  }

  Polynomial conjugate(Polynomial g) {
    return g.substitute(variables.sigma()::get);
  }

  private boolean isEqual(Node integer, long value) {
    return holds(Nodes.comparison(Relation.EQUAL, integer, literal(value)));
  }

  private static Node literal(long value) {
    return Nodes.literal(value, NOWHERE);
  }
}
