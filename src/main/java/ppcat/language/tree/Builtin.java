package ppcat.language.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;

/**
 * The functions of the language. An entry is all there is to one: its spellings, the first of which
 * is its name; the types that it takes; and its value.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable, and the lambdas have no state.
public enum Builtin {
  NORM("norm", Takes.ELEMENT, named((x, at) -> toFq(false, x, at))),
  TRACE("trace", Takes.ELEMENT, named((x, at) -> toFq(true, x, at))),
  CONJ(
      "conj",
      Takes.ELEMENT,
      named((x, at) -> Nodes.power(Node.Power.Kind.FROBENIUS, x, Nodes.q(at)))),
  ABS_TRACE(
      "abs_trace absolutetrace",
      Takes.ELEMENT,
      named((x, at) -> Nodes.conjugates(true, x, Nodes.q(at), Nodes.p(at), at))),
  IN_FQ("in_fq", Takes.ELEMENT, named((x, at) -> Nodes.membership(x, fq(at), null, false))),
  IS_SQUARE("is_square issquare", Takes.ELEMENT, named(Builtin::isSquare)),
  HAS_ROOT(
      "has_root", Takes.ELEMENT, writtenOut((x, at) -> Nodes.rootTest(x, fq(at), false, false))),
  IS_EVEN("is_even iseven isevenint", Takes.INTEGER, writtenOut((k, at) -> Nodes.parity(k, true))),
  IS_ODD("is_odd isodd isoddint", Takes.INTEGER, writtenOut((k, at) -> Nodes.parity(k, false))),
  /** Whether the element generates the nonzero elements of the subfield of this size. */
  IS_PRIMITIVE(
      "is_primitive",
      new Takes(2, 2, Sort.ELEMENT, Sort.INTEGER),
      new OfElements(Sort.BOOLEAN, Builtin::isPrimitive)),
  /** D_k(x, a), which is y^k + (a/y)^k at x = y + a/y. */
  DICKSON(
      "dickson",
      new Takes(3, 3, Sort.INTEGER, Sort.ELEMENT),
      new OfElements(Sort.ELEMENT, Builtin::dickson)),
  /** The quadratic character of the whole field, which must have an odd size. */
  CHI("chi", Takes.ELEMENT, new OfElements(Sort.INTEGER, Builtin::character)),
  /** The integer from 0 to p − 1 that an element of F_p is. */
  LIFT("lift", Takes.ELEMENT, new OfElements(Sort.INTEGER, Builtin::lift)),
  PERMUTES("permutes", new Takes(1, 2, Sort.ELEMENT, Sort.SET), new OfAMap(Sort.BOOLEAN)),
  VALUES("values", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  FIBRE("fibre fiber", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  UNIFORMITY("uniformity", new Takes(1, 2, Sort.ELEMENT), new OfAMap(Sort.INTEGER)),
  BOOMERANG("boomerang", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  NONLINEARITY("nonlinearity", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  DEGREE("degree", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  ALGEBRAIC_DEGREE("algebraic_degree", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  FIXED_POINTS("fixed_points", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  ORDER("order", Takes.ELEMENT, new OfAMap(Sort.INTEGER)),
  /** E = E', with X on a side. It has no name. */
  SAME_MAP("=", new Takes(2, 2, Sort.ELEMENT), new OfAMap(Sort.BOOLEAN)),
  OTHER_MAP("!=", new Takes(2, 2, Sort.ELEMENT), new OfAMap(Sort.BOOLEAN)),
  /** The element with this code. */
  CODE("code", Takes.INTEGER, new Foreign()),
  /** GAP's Z(9) or Z(3, 2). */
  Z("Z", new Takes(1, 2, Sort.INTEGER), new Foreign()),
  /** PARI's Mod(2, 3) and Mod(x, T), and GAP's ZmodpZObj(2, 3). */
  MOD("Mod ZmodpZObj ZmodnZObj", new Takes(1, 2, Sort.ELEMENT), new Foreign()),
  GCD("gcd \\gcd", Takes.INTEGERS, new OfIntegers(BigInteger::gcd, IntegerFunctions::gcd)),
  LCM("lcm \\lcm", Takes.INTEGERS, new OfIntegers(NumberTheory::lcm, IntegerFunctions::lcm)),
  BINOM(
      "binom binomial",
      new Takes(2, 2, Sort.INTEGER),
      new OfIntegers(IntegerFunctions::binomial, (k, i) -> Fraction.NOT_SMALL)),
  VALUATION(
      "valuation",
      new Takes(2, 2, Sort.INTEGER),
      new OfIntegers(IntegerFunctions::valuation, IntegerFunctions::valuation)),
  /** The sum of the digits, to base p unless another is given. */
  WEIGHT(
      "weight",
      new Takes(1, 2, Sort.INTEGER),
      new OfIntegers(IntegerFunctions::digitSum, IntegerFunctions::digitSum)),
  ABS(
      "abs",
      Takes.INTEGER,
      new OfAFraction(Fraction::abs, (x, y) -> x % y == 0 ? Math.abs(x / y) : Fraction.NOT_SMALL)),
  MIN("min \\min minimum", Takes.INTEGERS, new OfIntegers(BigInteger::min, Math::min)),
  MAX("max \\max maximum", Takes.INTEGERS, new OfIntegers(BigInteger::max, Math::max)),
  FLOOR("floor ⌊ \\lfloor", Takes.INTEGER, new OfAFraction(Fraction::floor, Math::floorDiv)),
  CEIL(
      "ceil ⌈ \\lceil ceiling",
      Takes.INTEGER,
      new OfAFraction(Fraction::ceiling, (x, y) -> -Math.floorDiv(-x, y)));

  /** How many arguments, and their types. The last type stands for all that follow. */
  private record Takes(int least, int most, List<Sort> sorts) {
    static final Takes ELEMENT = new Takes(1, 1, Sort.ELEMENT);
    static final Takes INTEGER = new Takes(1, 1, Sort.INTEGER);
    static final Takes INTEGERS = new Takes(2, Integer.MAX_VALUE, Sort.INTEGER);

    Takes(int least, int most, Sort... sorts) {
      this(least, most, List.of(sorts));
    }
  }

  /** The ways to give a function its value. */
  public sealed interface Value {}

  /** A name for another expression. With {@code isNamed}, the echo still shows the name. */
  private record Shorthand(BiFunction<Node, Place, Node> meaning, boolean isNamed)
      implements Value {}

  /** From whole numbers to a whole number, or to null where it is undefined. */
  public interface ExactOperator {
    @Nullable BigInteger apply(BigInteger x, BigInteger y);
  }

  /**
   * Whole arguments are combined two at a time, from the left.
   *
   * @param quick gives the same for small arguments, or {@link Fraction#NOT_SMALL} to decline
   */
  public record OfIntegers(ExactOperator exact, LongBinaryOperator quick) implements Value {}

  /** A whole number from a fraction. The quick form gets a numerator and a nonzero denominator. */
  public record OfAFraction(UnaryOperator<Fraction> exact, LongBinaryOperator quick)
      implements Value {}

  /**
   * From the logs of elements and from small integers, to a log, to an integer from −1 up, or to 1
   * or 0 for a condition.
   */
  public interface ElementOperator {
    /** The result where there is no value. */
    long UNDEFINED = -2;

    long apply(LogField field, long[] arguments);
  }

  /** A value that is worked out in the field. */
  public record OfElements(Sort gives, ElementOperator operator) implements Value {}

  /**
   * A measure of an expression in X, as a map of the whole field. The package {@code
   * search.measure} gives it a value.
   */
  public record OfAMap(Sort gives) implements Value {}

  /** Another system's way to write an element. The package {@code notation} gives it a value. */
  public record Foreign() implements Value {}

  private final List<String> spellings;
  private final Takes takes;
  private final Value value;

  Builtin(String spellings, Takes takes, Value value) {
    this.spellings = List.of(spellings.split(" "));
    this.takes = takes;
    this.value = value;
  }

  /** A spelling in lower case stands for every case. One with a capital must be typed so. */
  public static @Nullable Builtin spelled(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    for (Builtin function : values()) {
      if (function.spellings.contains(word) || function.spellings.contains(lower)) {
        return function;
      }
    }
    return null;
  }

  public static boolean isMeasure(Node node) {
    return node instanceof Node.Call call && call.function().value instanceof OfAMap;
  }

  /**
   * Whether its name may also be a product of letters, or a parameter, as it was in earlier
   * releases. It is then a function only before a bracket, and only if that reading is not open.
   */
  public boolean givesWayToLetters() {
    return Set.of(CHI, LIFT, BOOMERANG, NONLINEARITY, DEGREE, WEIGHT, ABS).contains(this);
  }

  /** Whether it is written as a sign between its arguments. */
  public boolean isInfix() {
    return this == SAME_MAP || this == OTHER_MAP;
  }

  public Value value() {
    return value;
  }

  public boolean givesAnInteger() {
    return value instanceof OfIntegers || value instanceof OfAFraction;
  }

  Sort takes(int argument) {
    return takes.sorts.get(Math.min(argument, takes.sorts.size() - 1));
  }

  public Node call(Node argument, Place at) {
    return call(List.of(argument), at);
  }

  /** The node for a use of it, if the arguments fit. */
  public Node call(List<Node> arguments, Place at) {
    if (arguments.size() < takes.least || arguments.size() > takes.most) {
      throw at.error(
          "too " + (arguments.size() < takes.least ? "few" : "many") + " arguments for " + this);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (takes(i) == Sort.INTEGER) {
        Nodes.requireIntegers(arguments.subList(i, i + 1), this + " takes integers");
      } else if (takes(i) == Sort.ELEMENT) {
        Nodes.requireValue(arguments.get(i));
      } else if (((Node.SetNode) arguments.get(i)).mustHoldIntegers()) {
        throw arguments.get(i).error(this + " takes a set of field elements");
      }
    }
    if (this == WEIGHT && arguments.size() == 1) {
      return call(List.of(arguments.get(0), Nodes.p(at)), at);
    } else if (this == CHI && arguments.get(0).usesX()) {
      // In a polynomial it is an element: the power (N − 1)/2.
      Node half =
          Nodes.quotient(
              Nodes.plus(Nodes.constant(Node.Constant.Kind.SIZE, at), -1),
              Nodes.literal(2, at),
              at);
      return Nodes.named(
          "chi",
          arguments,
          Nodes.power(Node.Power.Kind.TOTAL, arguments.get(0), Nodes.onlyForP(false, half)),
          at);
    } else if (this == LIFT || (this == UNIFORMITY && arguments.size() == 2)) {
      Nodes.withoutX(arguments.get(arguments.size() - 1));
    }
    if (value instanceof OfAMap measure) {
      Facts facts = Facts.over(measure.gives, at, arguments);
      if ((facts.uses() & Facts.USES_X) == 0) {
        throw arguments
            .get(0)
            .error(this + " measures an expression in X, such as f; this has no X");
      }
      return new Node.Call(facts.binding(Facts.USES_X), this);
    }
    if (value instanceof Shorthand shorthand) {
      Node meaning = shorthand.meaning.apply(arguments.get(0), at);
      return shorthand.isNamed ? Nodes.named(toString(), arguments, meaning, at) : meaning;
    }
    Node last = arguments.get(arguments.size() - 1);
    if (value instanceof Foreign
        && (arguments.get(0).usesX() || (!last.isInteger() && last.uses() != 0))) {
      throw arguments.get(0).error(this + " is for a constant, as in Mod(2, 3)");
    }
    Sort sort = givesAnInteger() ? Sort.INTEGER : Sort.ELEMENT;
    if (value instanceof OfElements function) {
      sort = function.gives;
    }
    return new Node.Call(Facts.over(sort, at, arguments), this);
  }

  @Override
  public String toString() {
    return spellings.get(0);
  }

  private static Value named(BiFunction<Node, Place, Node> meaning) {
    return new Shorthand(meaning, true);
  }

  private static Value writtenOut(BiFunction<Node, Place, Node> meaning) {
    return new Shorthand(meaning, false);
  }

  private static Node.SetNode fq(Place at) {
    return Nodes.subgroup(Node.Subgroup.Kind.FIELD, Nodes.q(at), at);
  }

  private static Node toFq(boolean isTrace, Node x, Place at) {
    return Nodes.conjugates(
        isTrace, x, Nodes.constant(Node.Constant.Kind.SIZE, at), Nodes.q(at), at);
  }

  private static Node isSquare(Node x, Place at) {
    Node.SetNode units = Nodes.subgroup(Node.Subgroup.Kind.FIELD_WITHOUT_ZERO, Nodes.q(at), at);
    return Nodes.membership(x, units, Nodes.literal(2, at), false);
  }

  private static long character(LogField field, long[] arguments) {
    if (field.spec().p() == 2) {
      return ElementOperator.UNDEFINED;
    }
    return arguments[0] == LogField.ZERO ? 0 : 1 - 2 * (arguments[0] % 2);
  }

  private static long lift(LogField field, long[] arguments) {
    long code = field.code(arguments[0]);
    return code < field.spec().p() ? code : ElementOperator.UNDEFINED;
  }

  private static long isPrimitive(LogField field, long[] arguments) {
    long x = arguments[0];
    long size = arguments[1];
    if (!field.spec().hasSubfield(size)) {
      return ElementOperator.UNDEFINED;
    }
    return x != LogField.ZERO && field.units() / NumberTheory.gcd(x, field.units()) == size - 1
        ? 1
        : 0;
  }

  /** Goes from D_m and D_{m+1} to the pair for 2m or 2m + 1, by the bits of k. */
  private static long dickson(LogField field, long[] arguments) {
    long k = arguments[0];
    long x = arguments[1];
    long two = field.constant(2);
    long low = two;
    long high = x;
    long aToTheM = LogField.ONE;
    for (long bit = Long.highestOneBit(k); bit > 0; bit >>= 1) {
      boolean up = (k & bit) != 0;
      long middle = field.subtract(field.multiply(low, high), field.multiply(aToTheM, x));
      long half = up ? high : low;
      long aToTheHalf = up ? field.multiply(aToTheM, arguments[2]) : aToTheM;
      long doubled = field.subtract(field.multiply(half, half), field.multiply(two, aToTheHalf));
      low = up ? middle : doubled;
      high = up ? doubled : middle;
      aToTheM = field.multiply(aToTheM, aToTheHalf);
    }
    return k < 0 ? ElementOperator.UNDEFINED : low;
  }
}
