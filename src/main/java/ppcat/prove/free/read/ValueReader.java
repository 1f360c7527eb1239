package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.language.tree.Rewriter;
import ppcat.prove.NoValue;
import ppcat.prove.QExponent;

/**
 * Reads an element as a quotient of polynomials in the variables. Where its value depends on a
 * test, as 0⁻¹ does, the decision branches, and what follows is read once for each value.
 * Immutable.
 *
 * @param unknown what X stands for, and how its powers and its zeros are read
 * @param x the value of X just here
 * @param undefined what follows where the element has no value
 */
record ValueReader(Setting setting, Unknown unknown, Quotient x, Supplier<Decision> undefined) {
  private static final int HIGHEST_DICKSON = 63;

  /** What is read once an element's value is known. */
  interface Then extends Function<Quotient, Decision> {}

  /** A reader of elements that have no X. */
  static ValueReader of(Setting setting, Supplier<Decision> undefined) {
    return new ValueReader(
        setting, new Unknown(setting), Quotient.of(setting.variables.zero), undefined);
  }

  /** A reader of the elements of a test, which is false where one is undefined. */
  static ValueReader inATest(Setting setting, Supplier<Decision> ifFalse) {
    return of(
        setting,
        () -> {
          setting.testsMayBeUndefined = true;
          return ifFalse.get();
        });
  }

  ValueReader at(Unknown other, Quotient value) {
    return new ValueReader(setting, other, value, undefined);
  }

  Decision read(Node node, Then then) {
    List<Node> operands = node.operands();
    if (node.isInteger() && !hasAPowerInQ(node)) {
      return integer(node, then);
    }
    return switch (node.nodeKind()) {
      case UNKNOWN -> then.apply(x);
      case VARIABLE ->
          then.apply(Quotient.of(setting.variables.parameter(((Node.Variable) node).slot())));
      case CHAIN ->
          node.isChain(Node.Chain.Link.SUM)
              ? fold(operands, x.constant(0), Quotient::add, then)
              : fold(operands, x.constant(1), Quotient::multiply, then);
      case UNARY ->
          read(
              operands.get(0),
              value ->
                  node.isUnary(Node.Unary.Kind.NEGATION)
                      ? then.apply(value.negate())
                      : ifZero(value, undefined, () -> then.apply(value.power(-1))));
      case POWER -> power((Node.Power) node, then);
      case COMPOSITION ->
          read(operands.get(1), inner -> at(unknown, inner).read(operands.get(0), then));
      case CONJUGATES ->
          read(operands.get(0), value -> overConjugates((Node.Conjugates) node, value, then));
      case CHOICE ->
          new TestReader(setting)
              .read(
                  operands.get(0),
                  () -> read(operands.get(1), then),
                  () -> read(operands.get(2), then));
      case CALL -> call((Node.Call) node, BigInteger.ONE, then);
      case GENERATOR, LOOKUP ->
          throw node.error("this is another element for each n; a fixed one is written like Z(4)");
      case LITERAL,
          TRUTH,
          CONSTANT,
          NAMED,
          REMAINDER,
          COMPARISON,
          MEMBERSHIP,
          ROOT_TEST,
          BINDER,
          SET ->
          throw node.error("prove cannot take this as an element");
    };
  }

  Decision ifZero(Quotient value, Supplier<Decision> yes, Supplier<Decision> no) {
    return unknown.ifZero(value.numerator(), new Decision.Later(yes), new Decision.Later(no));
  }

  Quotient conjugate(Quotient value) {
    return value.map(unknown::conjugate);
  }

  /** Operands that need no test are taken in a loop, so that a long sum does not fill the stack. */
  private Decision fold(
      List<Node> nodes, Quotient start, BinaryOperator<Quotient> operation, Then then) {
    Quotient result = start;
    for (int i = 0; i < nodes.size(); i++) {
      Optional<Quotient> plain = withoutATest(nodes.get(i));
      if (plain.isEmpty()) {
        Quotient before = result;
        List<Node> rest = nodes.subList(i + 1, nodes.size());
        return read(
            nodes.get(i), value -> fold(rest, operation.apply(before, value), operation, then));
      }
      result = operation.apply(result, plain.get());
    }
    return then.apply(result);
  }

  /** The value of a node that has no X, if reading it does not branch. */
  private Optional<Quotient> withoutATest(Node node) {
    List<Quotient> values = new ArrayList<>();
    Then note =
        value -> {
          values.add(value);
          return Decision.End.YES;
        };
    boolean isPlain =
        !node.usesX()
            && new ValueReader(setting, unknown, x, () -> Decision.End.NO).read(node, note)
                == Decision.End.YES
            && values.size() == 1;
    return isPlain ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** Such as (−1)^{(q+1)/2}, which is read as a power of an element. */
  private static boolean hasAPowerInQ(Node integer) {
    boolean hasOne =
        Rewriter.parts(integer, Node.Power.class).stream()
            .flatMap(power -> Rewriter.parts(power.exponent(), Node.Constant.class).stream())
            .anyMatch(letter -> letter.kind() == Kind.Q);
    boolean isPlain =
        integer instanceof Node.Power
            || integer.operands().stream()
                .noneMatch(each -> each.isUnary(Node.Unary.Kind.RECIPROCAL));
    if (hasOne && !isPlain) {
      throw integer.error("prove cannot take this quotient of integers mod p");
    }
    return hasOne;
  }

  /** A polynomial in q is its constant term mod p. */
  private Decision integer(Node node, Then then) {
    if (node instanceof Node.Choice choice) {
      return read(setting.holds(choice.test()) ? choice.yes() : choice.no(), then);
    }
    try {
      QExponent value = setting.exponent(node);
      if (value.hasResidues()) {
        throw node.error("this coefficient depends on n");
      }
      Fraction constant = value.get(0);
      Supplier<Decision> ifPDivides =
          () -> {
            if (!value.isConstant() && setting.p > 0) {
              throw node.error("this coefficient depends on n");
            }
            return undefined.get();
          };
      return ifZero(
          x.constant(value.scale()),
          ifPDivides,
          () ->
              then.apply(
                  number(constant.numerator()).multiply(number(constant.denominator()).power(-1))));
    } catch (NoValue none) {
      return undefined.get();
    }
  }

  private Quotient number(BigInteger integer) {
    return x.constant(integer.longValueExact());
  }

  private Decision power(Node.Power node, Then then) {
    QExponent exponent;
    try {
      exponent = setting.exponent(node.exponent());
    } catch (NoValue none) {
      return undefined.get();
    }
    if (node.base() instanceof Node.Call z
        && z.function() == Builtin.Z
        && exponent.isConstant()
        && exponent.scale() == 1) {
      return call(z, exponent.get(0).numerator(), then);
    } else if (!setting.isPrimeTo(exponent.denominator(), 1)) {
      return undefined.get();
    }
    return read(
        node.base(), base -> power(base, exponent, node.kind() == Node.Power.Kind.PARTIAL, then));
  }

  /** If the power is partial, a negative power of 0 is undefined; otherwise that is 0. */
  Decision power(Quotient base, QExponent exponent, boolean isPartial, Then then) {
    if (exponent.isZero()) {
      return then.apply(x.constant(1));
    }
    Quotient ofX = unknown.power(base, exponent);
    if (ofX != null) {
      return then.apply(ofX);
    }
    Supplier<Decision> atZero =
        () -> {
          setting.setApart(exponent.lastIrregular(isPartial));
          return isPartial && exponent.isNegative() ? undefined.get() : then.apply(x.constant(0));
        };
    if (base.numerator().isZero()) {
      return atZero.get();
    } else if (exponent.hasResidues()) {
      throw exponent.source().error("a fraction mod q + 1 may be an exponent only of X");
    } else if (exponent.scale() > 1) {
      return ifZero(base, atZero, () -> halfPower(base, exponent, then));
    }
    long i = exponent.multiplesOfQ().small();
    long j = exponent.atOne() - i;
    Supplier<Decision> usual = () -> then.apply(conjugate(base).power(i).multiply(base.power(j)));
    if (i < 0 || j < 0 || i + j == 0 || (isPartial && exponent.isNegative())) {
      return ifZero(base, atZero, usual);
    }
    setting.setApart(exponent.lastIrregular(isPartial));
    return usual.get();
  }

  /** With w² = nd, the power e of n/d is the power 2e of w/d. */
  private Decision halfPower(Quotient base, QExponent exponent, Then then) {
    QExponent twice = exponent.times(2);
    Polynomial radicand = base.numerator().multiply(base.denominator());
    if (twice.scale() > 1) {
      throw exponent
          .source()
          .error("prove takes an exponent that is a polynomial in q, or half of one");
    } else if ((setting.isCharacteristic(2) ? twice.get(0).small() : twice.atOne()) % 2 != 0) {
      throw exponent.source().error("this exponent is not whole for every q where it is reached");
    } else if (Unknown.usesX(radicand)) {
      throw new Unknown.OtherShape(exponent.source().error("this has X to half a polynomial in q"));
    }
    int first = setting.variables.squareRootOf(radicand);
    Polynomial w = radicand.variable(first);
    Polynomial s = radicand.variable(first + 2);
    Quotient root = Quotient.of(w).multiply(Quotient.of(base.denominator()).power(-1));
    long i = twice.multiplesOfQ().small();
    Quotient value = conjugate(root).power(i).multiply(root.power(twice.atOne() - i));
    Decision rest = then.apply(twice.wrapsOddly() ? value.multiply(Quotient.of(s)) : value);
    return new Decision.SquareRoot(w, s, radicand, List.of(rest));
  }

  private Decision overConjugates(Node.Conjugates node, Quotient value, Then then) {
    QExponent top = setting.exponent(node.top());
    boolean isToFq = !node.bottom().isLetter("p") && setting.exponent(node.bottom()).is(0, 1);
    Quotient conjugate = conjugate(value);
    if (top.is(0, 0, 1) && !setting.isOverFq) {
      Quotient inFq = node.isTrace() ? value.add(conjugate) : value.multiply(conjugate);
      return isToFq ? then.apply(inFq) : toF2(node, inFq, then);
    } else if (top.is(0, 1)) {
      return ifZero(
          value.subtract(conjugate),
          () -> isToFq ? then.apply(value) : toF2(node, value, then),
          undefined);
    }
    throw node.error("prove takes traces and norms only from F_{q^2} or F_q");
  }

  /** The trace of u from F_q to F_2 is 0 just when T² + T + u has a root in F_q. */
  private Decision toF2(Node.Conjugates node, Quotient u, Then then) {
    if (node.bottom().isLiteral(2) && !setting.isCharacteristic(2)) {
      return undefined.get();
    } else if (!node.bottom().isLiteral(2) || !node.isTrace() || node.usesX()) {
      throw node.error(
          "below F_q, prove takes only the trace of a coefficient to F_2; it may need `p = 2 and`"
              + " before it");
    }
    return new Decision.IfRoot(
        List.of(u.numerator(), u.denominator(), u.denominator()),
        Decision.RootSet.LINE,
        List.of(then.apply(x.constant(0)), then.apply(x.constant(1))));
  }

  private Decision call(Node.Call call, BigInteger exponent, Then then) {
    List<Node> arguments = call.operands();
    if (call.function() == Builtin.Z) {
      return setting
          .fixedElement(ClaimReader.sizeOf(call), exponent)
          .map(value -> then.apply(Quotient.of(value)))
          .orElseGet(undefined);
    } else if (call.function() != Builtin.DICKSON) {
      throw call.error("prove takes no " + call.function() + "(...) beside free coefficients");
    }
    QExponent k = setting.exponent(arguments.get(0)).requireWhole();
    if (!k.isConstant() || k.atOne() < 0 || k.atOne() > HIGHEST_DICKSON) {
      throw k.source().error("this degree must be a number, and a small one");
    }
    return read(
        arguments.get(1), y -> read(arguments.get(2), a -> then.apply(dickson(k.atOne(), y, a))));
  }

  /** D_0 = 2, D_1 = y, and D_{i+2} = y·D_{i+1} − a·D_i. */
  private static Quotient dickson(long k, Quotient y, Quotient a) {
    Quotient value = y.constant(2);
    Quotient next = y;
    for (int i = 0; i < k; i++) {
      Quotient after = i + 1 < k ? y.multiply(next).subtract(a.multiply(value)) : next;
      value = next;
      next = after;
    }
    return value;
  }
}
