package ppcat.search.slow;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/**
 * Works out a tree for one choice of the parameters, anew at every node. An element is its log, or
 * {@link #UNDEFINED}. A test that meets an undefined value is false, even one with a "not" in it.
 */
public final class SlowEvaluator {
  public static final long UNDEFINED = Builtin.ElementOperator.UNDEFINED;

  final LogField field;
  private final Domain domain;
  private final ToLongFunction<Node> names;
  private final long[] variables;
  private long x = UNDEFINED;
  private long stepsLeft;

  /**
   * @param names gives the log of g, or of another system's name for an element
   * @param steps how many nodes it may visit before it throws {@link OutOfReach}
   */
  public SlowEvaluator(Domain domain, ToLongFunction<Node> names, long[] parameters, long steps) {
    this.domain = domain;
    this.names = names;
    field = domain.field();
    variables = Arrays.copyOf(parameters, Long.SIZE);
    stepsLeft = steps;
  }

  public long stepsLeft() {
    return stepsLeft;
  }

  public boolean holds(Node condition) {
    return (Boolean) value(condition);
  }

  public Fraction integer(Node node) {
    return (Fraction) value(node);
  }

  /** An integer is taken mod p. */
  public long element(Node node) {
    if (!node.isInteger()) {
      return (Long) value(node);
    }
    Fraction residue = integer(node).mod(BigInteger.valueOf(domain.p()));
    return residue.isDefined() ? field.constant(residue.small()) : UNDEFINED;
  }

  public long at(Node polynomial, long xLog) {
    long outer = x;
    x = xLog;
    long value = element(polynomial);
    x = outer;
    return value;
  }

  public void spend(long steps) {
    if (stepsLeft >> 16 != (stepsLeft - steps) >> 16) {
      Cancellation.poll();
    }
    if (steps > stepsLeft) {
      throw new OutOfReach("it would take too long by the definition");
    }
    stepsLeft -= steps;
  }

  /** A Boolean, a Fraction or a Long, as its sort is. */
  private Object value(Node node) {
    spend(1);
    List<Node> parts = node.operands();
    return switch (node.nodeKind()) {
      case LITERAL -> Fraction.of(((Node.Literal) node).value());
      case TRUTH -> ((Node.Truth) node).value();
      case CONSTANT -> Fraction.of(constant((Node.Constant) node));
      case GENERATOR -> names.applyAsLong(node);
      case VARIABLE -> variable((Node.Variable) node);
      case UNKNOWN -> x;
      case LOOKUP -> x == UNDEFINED ? UNDEFINED : ((Node.Lookup) node).table().at(x);
      case NAMED -> as(node, parts.get(0));
      case COMPOSITION -> at(parts.get(0), element(parts.get(1)));
      case CALL -> call((Node.Call) node);
      case CHAIN -> chain((Node.Chain) node);
      case UNARY -> unary((Node.Unary) node);
      case POWER ->
          node.isInteger()
              ? power(integer(parts.get(0)), integer(parts.get(1)))
              : power((Node.Power) node);
      case CONJUGATES -> conjugates((Node.Conjugates) node);
      case REMAINDER -> integer(parts.get(0)).mod(integer(parts.get(1)).numerator());
      case COMPARISON -> comparison((Node.Comparison) node);
      case MEMBERSHIP -> membership((Node.Membership) node);
      case ROOT_TEST -> rootTest((Node.RootTest) node);
      case BINDER -> binder((Node.Binder) node);
      case CHOICE -> as(node, parts.get(holds(parts.get(0)) ? 1 : 2));
      case SET -> throw new AssertionError("a set has no value");
    };
  }

  /** The value of a part, in the sort of the whole. */
  private Object as(Node whole, Node part) {
    return whole.sort() == Sort.ELEMENT ? element(part) : value(part);
  }

  private long constant(Node.Constant constant) {
    return switch (constant.kind()) {
      case P -> domain.p();
      case N -> domain.n();
      case Q -> domain.q();
      case SIZE -> domain.units() + 1;
    };
  }

  private Object variable(Node.Variable variable) {
    long value = variables[variable.slot()];
    return variable.isInteger() ? Fraction.of(value) : (Object) value;
  }

  private Object chain(Node.Chain chain) {
    return switch (chain.link()) {
      case AND -> chain.operands().stream().allMatch(this::holds);
      case OR -> chain.operands().stream().anyMatch(this::holds);
      case SUM, PRODUCT -> {
        boolean isSum = chain.link() == Node.Chain.Link.SUM;
        Object result = neutral(chain, isSum);
        for (Node operand : chain.operands()) {
          result = combine(result, isSum, as(chain, operand));
        }
        yield result;
      }
    };
  }

  private Object neutral(Node node, boolean isSum) {
    return node.isInteger() ? Fraction.of(isSum ? 0 : 1) : (Object) field.constant(isSum ? 0 : 1);
  }

  private Object combine(Object left, boolean isSum, Object right) {
    if (left instanceof Fraction first) {
      return isSum ? first.add((Fraction) right) : first.multiply((Fraction) right);
    }
    long first = (Long) left;
    long second = (Long) right;
    if (first == UNDEFINED || second == UNDEFINED) {
      return UNDEFINED;
    }
    return isSum ? field.add(first, second) : field.multiply(first, second);
  }

  private Object unary(Node.Unary node) {
    Object operand = value(node.operand());
    boolean negates = node.kind() == Node.Unary.Kind.NEGATION;
    if (operand instanceof Boolean truth) {
      return !truth;
    } else if (operand instanceof Fraction number) {
      return negates ? number.negate() : number.reciprocal();
    }
    long log = (Long) operand;
    if (log == UNDEFINED || (log == LogField.ZERO && !negates)) {
      return UNDEFINED;
    }
    return negates ? field.negate(log) : field.divide(LogField.ONE, log);
  }

  private Fraction power(Fraction base, Fraction exponent) {
    Fraction result =
        base.isDefined() && exponent.isDefined() ? Fraction.of(1) : Fraction.UNDEFINED;
    BigInteger size = exponent.numerator().abs();
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      spend(1 + result.bits() / 8);
      result = result.multiply(result).multiply(size.testBit(bit) ? base : Fraction.of(1));
    }
    return exponent.numerator().signum() < 0 ? result.reciprocal() : result;
  }

  private Object power(Node.Power node) {
    Fraction exponent = integer(node.exponent());
    long base = exponent.isDefined() ? element(node.base()) : UNDEFINED;
    boolean dividesByZero =
        base == LogField.ZERO
            && exponent.numerator().signum() < 0
            && node.kind() == Node.Power.Kind.PARTIAL;
    return base == UNDEFINED || dividesByZero ? UNDEFINED : power(base, exponent.numerator());
  }

  /** 0⁰ is 1, and any other power of 0 is 0. */
  private long power(long log, BigInteger exponent) {
    return log == LogField.ZERO
        ? field.constant(exponent.signum() == 0 ? 1 : 0)
        : field.power(log, exponent.mod(BigInteger.valueOf(field.units())).longValue());
  }

  private Object conjugates(Node.Conjugates node) {
    long argument = element(node.argument());
    long top = integer(node.top()).small();
    long bottom = integer(node.bottom()).small();
    boolean isTower =
        field.spec().hasSubfield(top) && FieldSpec.of(top).orElseThrow().hasSubfield(bottom);
    if (argument == UNDEFINED || !isTower || field.power(argument, top) != argument) {
      return UNDEFINED;
    }
    Object result = neutral(node, node.isTrace());
    for (long exponent = 1; exponent < top; exponent *= bottom) {
      result = combine(result, node.isTrace(), field.power(argument, exponent));
    }
    return result;
  }

  private boolean comparison(Node.Comparison node) {
    if (node.isOfIntegers()) {
      Fraction difference = integer(node.left()).add(integer(node.right()).negate());
      return difference.isDefined() && node.relation().holds(difference.numerator().signum());
    } else if (node.left().sort() == Sort.BOOLEAN) {
      return node.relation().holds(Boolean.compare(holds(node.left()), holds(node.right())));
    }
    long left = element(node.left());
    long right = element(node.right());
    return left != UNDEFINED && right != UNDEFINED && node.relation().holds(left == right ? 0 : 1);
  }

  private boolean membership(Node.Membership test) {
    SlowSet set = SlowSet.of(test.set(), test.isOfIntegers(), this);
    OptionalLong subject = member(test.subject(), test.isOfIntegers());
    Fraction exponent = test.exponent() == null ? Fraction.of(1) : integer(test.exponent());
    if (set == null || subject.isEmpty() || !exponent.isDefined()) {
      return false;
    }
    boolean found =
        test.exponent() == null
            ? set.contains().test(subject.getAsLong())
            : set.anyMatch(y -> power(y, exponent.numerator()) == subject.getAsLong());
    return found != test.isNegated();
  }

  /** A value as a set holds it, or empty if it is undefined. */
  OptionalLong member(Node node, boolean isInteger) {
    long value = isInteger ? integer(node).small() : element(node);
    return value == (isInteger ? Fraction.NOT_SMALL : UNDEFINED)
        ? OptionalLong.empty()
        : OptionalLong.of(value);
  }

  private boolean rootTest(Node.RootTest test) {
    if (test.isOfFactors()) {
      throw new OutOfReach("it has no test of irreducibility");
    }
    SlowSet set = SlowSet.of(test.set(), false, this);
    if (set == null) {
      return false;
    }
    return test.isNegated()
        ? !set.anyMatch(y -> at(test.polynomial(), y) < LogField.ONE)
        : set.anyMatch(y -> at(test.polynomial(), y) == LogField.ZERO);
  }

  private Object binder(Node.Binder binder) {
    SlowSet set = SlowSet.of(binder.set(), binder.variable().isInteger(), this);
    if (set == null) {
      return binder.sort() == Sort.BOOLEAN
          ? (Object) false
          : binder.isInteger() ? Fraction.UNDEFINED : (Object) UNDEFINED;
    }
    LongFunction<Object> body =
        value -> {
          int slot = binder.variable().slot();
          long outer = variables[slot];
          variables[slot] = value;
          Object result = as(binder, binder.body());
          variables[slot] = outer;
          return result;
        };
    boolean isSum = binder.kind() == Node.Binder.Kind.SUM;
    return switch (binder.kind()) {
      case EXISTS -> set.anyMatch(value -> (Boolean) body.apply(value));
      case ALL -> !set.anyMatch(value -> !(Boolean) body.apply(value));
      case COUNT ->
          Fraction.of(set.members().get().filter(value -> (Boolean) body.apply(value)).count());
      case MAX, MIN ->
          set.members()
              .get()
              .mapToObj(value -> (Fraction) body.apply(value))
              .reduce((left, right) -> left.extreme(right, binder.kind() == Node.Binder.Kind.MAX))
              .orElse(Fraction.UNDEFINED);
      case SUM, PROD ->
          set.members()
              .get()
              .mapToObj(body)
              .reduce(neutral(binder, isSum), (left, right) -> combine(left, isSum, right));
    };
  }

  private Object call(Node.Call call) {
    List<Node> arguments = call.operands();
    Builtin.Value meaning = call.function().value();
    if (meaning instanceof Builtin.OfAMap) {
      return SlowMeasures.of(call, this);
    } else if (meaning instanceof Builtin.OfAFraction function) {
      return function.exact().apply(integer(arguments.get(0)));
    } else if (meaning instanceof Builtin.OfIntegers function) {
      return arguments.stream()
          .map(this::integer)
          .reduce((left, right) -> apply(function, left, right))
          .orElseThrow();
    } else if (meaning instanceof Builtin.Foreign) {
      // The names know no variables.
      return names.applyAsLong(
          Rewriter.replace(
              call,
              Node.Variable.class,
              each -> Nodes.literal(variables[each.slot()], each.place())));
    }
    return switch (call.function()) {
      case DICKSON ->
          dickson(
              integer(arguments.get(0)).small(),
              element(arguments.get(1)),
              element(arguments.get(2)));
      case IS_PRIMITIVE ->
          isPrimitive(element(arguments.get(0)), integer(arguments.get(1)).small());
      case CHI -> character(element(arguments.get(0)));
      case LIFT -> {
        long log = element(arguments.get(0));
        spend(domain.p());
        yield LongStream.range(0, domain.p())
            .filter(k -> field.constant(k) == log)
            .mapToObj(Fraction::of)
            .findAny()
            .orElse(Fraction.UNDEFINED);
      }
      default -> throw new AssertionError(call.function() + " has no slow twin");
    };
  }

  private Fraction apply(Builtin.OfIntegers function, Fraction left, Fraction right) {
    try {
      BigInteger value =
          left.isDefined() && right.isDefined()
              ? function.exact().apply(left.numerator(), right.numerator())
              : null;
      if (value == null) {
        return Fraction.UNDEFINED;
      }
      long words = value.bitLength() / Long.SIZE;
      spend(words * words);
      return Fraction.of(value);
    } catch (ArithmeticException tooLong) {
      throw new OutOfReach("an integer is too long to work out whole");
    }
  }

  /** D_0 = 2, D_1 = y, and D_{i+2} = y·D_{i+1} − a·D_i. */
  private long dickson(long k, long y, long a) {
    if (k < 0 || y == UNDEFINED || a == UNDEFINED) {
      return UNDEFINED;
    }
    spend(k);
    long value = field.constant(2);
    for (long i = 0, next = y; i < k; i++) {
      long after = field.subtract(field.multiply(y, next), field.multiply(a, value));
      value = next;
      next = after;
    }
    return value;
  }

  /** The quadratic character, by Euler's criterion. */
  private Fraction character(long log) {
    if (log == UNDEFINED || domain.p() == 2) {
      return Fraction.UNDEFINED;
    }
    return Fraction.of(
        log == LogField.ZERO ? 0 : field.power(log, field.units() / 2) == LogField.ONE ? 1 : -1);
  }

  /**
   * Whether an element's powers first come back to 1 after one step less than the subfield has
   * elements.
   */
  private boolean isPrimitive(long log, long size) {
    if (log < LogField.ONE || !field.spec().hasSubfield(size)) {
      return false;
    }
    long order = 1;
    for (long power = log;
        power != LogField.ONE && order < size;
        power = field.multiply(power, log)) {
      spend(1);
      order++;
    }
    return order == size - 1;
  }
}
