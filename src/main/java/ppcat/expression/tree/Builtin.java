package ppcat.expression.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import ppcat.support.Residues;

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
  HAS_ROOT("has_root", Takes.ELEMENT, writtenOut((x, at) -> Nodes.rootTest(x, fq(at), false))),
  IS_EVEN("is_even iseven isevenint", Takes.INTEGER, writtenOut((k, at) -> Nodes.parity(k, true))),
  IS_ODD("is_odd isodd isoddint", Takes.INTEGER, writtenOut((k, at) -> Nodes.parity(k, false))),
  /** GAP's Z(9) or Z(3, 2). */
  Z("Z", new Takes(1, 2, Sort.INTEGER), new Foreign()),
  /** PARI's Mod(2, 3) and Mod(x, T), and GAP's ZmodpZObj(2, 3). */
  MOD("Mod ZmodpZObj ZmodnZObj", new Takes(1, 2, Sort.ELEMENT), new Foreign()),
  GCD("gcd \\gcd", Takes.INTEGERS, new OfIntegers(BigInteger::gcd, Builtin::gcd)),
  LCM("lcm \\lcm", Takes.INTEGERS, new OfIntegers(Builtin::lcm, Builtin::lcm)),
  VALUATION(
      "valuation",
      new Takes(2, 2, Sort.INTEGER),
      new OfIntegers(Builtin::valuation, Builtin::valuation)),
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

  /** It stands for another expression. With {@code isNamed}, the echo still shows its name. */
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

  /** Another system's way to write an element. The package {@code element} gives it a value. */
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
      } else {
        Nodes.requireValue(arguments.get(i));
      }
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

  private static long gcd(long x, long y) {
    return Residues.gcd(Math.abs(x), Math.abs(y));
  }

  private static BigInteger lcm(BigInteger x, BigInteger y) {
    return x.signum() == 0 ? x : x.divide(x.gcd(y)).multiply(y).abs();
  }

  private static long lcm(long x, long y) {
    return x == 0 ? 0 : Math.abs(Fraction.smallProduct(x / gcd(x, y), y));
  }

  /** How often the base divides the number. */
  private static @Nullable BigInteger valuation(BigInteger number, BigInteger base) {
    if (number.signum() == 0 || base.compareTo(BigInteger.TWO) < 0) {
      return null;
    }
    long count = 0;
    for (BigInteger rest = number; rest.mod(base).signum() == 0; rest = rest.divide(base)) {
      count++;
    }
    return BigInteger.valueOf(count);
  }

  private static long valuation(long number, long base) {
    if (number == 0 || base < 2) {
      return Fraction.NOT_SMALL;
    }
    return number % base == 0 ? 1 + valuation(number / base, base) : 0;
  }
}
