package ppcat.language.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parsed and typed expression, which {@link Nodes} builds. Sums, products, conjunctions and
 * disjunctions are flat lists, so only real nesting makes a tree deep. Immutable.
 *
 * <p>Every use of a definition shares its nodes, so compare nodes by identity: {@code equals} would
 * go through all the copies.
 */
public sealed interface Node {
  Facts facts();

  default NodeKind nodeKind() {
    return NodeKind.OF_RECORD.get(getClass());
  }

  default List<Node> operands() {
    return facts().operands();
  }

  /** Whether only an integer can stand at this operand, which is then not taken mod p. */
  default boolean needsInteger(int operand) {
    if (this instanceof Call call) {
      return call.function.takes(operand) == Sort.INTEGER;
    } else if (this instanceof Comparison comparison) {
      return !comparison.relation.isEquality();
    } else if (this instanceof Membership test) {
      return operand == 2 || (operand == 0 && test.set.mustHoldIntegers());
    } else if (this instanceof Power || this instanceof Conjugates) {
      return operand > 0;
    }
    return this instanceof Remainder || this instanceof Subgroup || this instanceof Range;
  }

  default Sort sort() {
    return facts().sort();
  }

  default Place place() {
    return facts().place();
  }

  /** See {@link Facts#uses}. */
  default long uses() {
    return facts().uses();
  }

  /** Whether the variable at this slot occurs. */
  default boolean uses(int slot) {
    return (uses() & 1L << slot) != 0;
  }

  default boolean usesX() {
    return (uses() & Facts.USES_X) != 0;
  }

  default boolean isInteger() {
    return sort() == Sort.INTEGER;
  }

  /** Whether its value takes a walk through a set or through the field. */
  default boolean isALoop() {
    return this instanceof Binder || this instanceof RootTest || Builtin.isMeasure(this);
  }

  default boolean isLiteral(long number) {
    return this instanceof Literal literal && literal.value.equals(BigInteger.valueOf(number));
  }

  /** Whether it is just this letter, be that ppcat's own, a parameter or a definition. */
  default boolean isLetter(String letter) {
    return (this instanceof Constant constant
            && constant.kind != Constant.Kind.SIZE
            && constant.shown.equals(letter))
        || (this instanceof Variable variable && variable.name.equals(letter))
        || (this instanceof Named named && named.arguments.isEmpty() && named.name.equals(letter));
  }

  default boolean isChain(Chain.Link link) {
    return this instanceof Chain chain && chain.link == link;
  }

  default boolean isUnary(Unary.Kind kind) {
    return this instanceof Unary unary && unary.kind == kind;
  }

  /** A fault, with a caret at this node. */
  default ExpressionException error(String reason) {
    return place().error(reason);
  }

  /** A whole number, written in digits. */
  record Literal(Facts facts, BigInteger value) implements Node {}

  record Truth(Facts facts, boolean value) implements Node {}

  /** A number that the field settles, with the text that stands for it in the echo. */
  record Constant(Facts facts, Constant.Kind kind, String shown) implements Node {
    public enum Kind {
      P,
      N,
      Q,
      /** The size of the field that X runs over. */
      SIZE
    }
  }

  /** g, or another system's name for a generator. */
  record Generator(Facts facts, String name) implements Node {}

  /**
   * A parameter, or a bound variable.
   *
   * @param isDeclared false if it is an element only because nothing else was said of it
   */
  record Variable(Facts facts, String name, int slot, boolean isDeclared) implements Node {}

  /** X. */
  record Unknown(Facts facts) implements Node {}

  /**
   * A value that is shown by its name: one from --let, or a function such as conj(x) = x^q.
   *
   * @param arguments for showing only, since they are in the value already
   */
  record Named(Facts facts, String name, List<Node> arguments, Node value) implements Node {
    /** Whether the name is words, such as "is odd", that follow the first argument. */
    public boolean isPhrase() {
      return name.contains(" ");
    }
  }

  /** The outer expression, where X has the value of the inner one. */
  record Composition(Facts facts, Node outer, Node inner) implements Node {}

  record Call(Facts facts, Builtin function) implements Node {
    /** Whether its value takes more than arithmetic on integers. */
    public boolean needsTheField() {
      return function.value() instanceof Builtin.OfAMap
          || function.value() instanceof Builtin.OfElements;
    }
  }

  /** The value at X of a map that is given by its table. */
  record Lookup(Facts facts, ValueTable table) implements Node {}

  record Chain(Facts facts, Link link) implements Node {
    public enum Link {
      SUM,
      PRODUCT,
      AND,
      OR
    }
  }

  record Unary(Facts facts, Unary.Kind kind, Node operand) implements Node {
    public enum Kind {
      NEGATION,
      RECIPROCAL,
      NOT
    }
  }

  record Power(Facts facts, Power.Kind kind, Node base, Node exponent) implements Node {
    public enum Kind {
      /** A negative power of 0 is undefined. */
      PARTIAL,
      /** A negative power of 0 is 0, as in the polynomial that gives this map. */
      TOTAL,
      /** The exponent is a power of p, so it goes through a sum term by term. */
      FROBENIUS
    }
  }

  /** The trace or the norm, from the field whose size is the top to that of the bottom. */
  record Conjugates(Facts facts, boolean isTrace, Node argument, Node top, Node bottom)
      implements Node {
    /** Whether it starts from the whole field by its very form, as trace(x) and norm(x) do. */
    public boolean isFromTheWholeField() {
      return top instanceof Constant size && size.kind() == Constant.Kind.SIZE;
    }
  }

  /** With {@code isOfAWholeNumber}, as in a test of divisibility, a fraction is a fault. */
  record Remainder(Facts facts, Node dividend, Node modulus, boolean isOfAWholeNumber)
      implements Node {}

  record Comparison(Facts facts, Relation relation, Node left, Node right) implements Node {
    public boolean isOfIntegers() {
      return left.isInteger() && right.isInteger();
    }
  }

  /** Whether the subject is a member of the set, or with an exponent that power of a member. */
  record Membership(
      Facts facts, Node subject, SetNode set, @Nullable Node exponent, boolean isNegated)
      implements Node {
    /** Whether it compares integers as they are, as n in {1, 4} does, and not mod p. */
    public boolean isOfIntegers() {
      return exponent == null && subject.isInteger() && set.canHoldIntegers();
    }
  }

  /** Whether the polynomial has a root in the set, or is irreducible over it. Its X is its own. */
  record RootTest(Facts facts, Node polynomial, SetNode set, boolean isOfFactors, boolean isNegated)
      implements Node {}

  /** The body's values, put together, as the variable runs over the set. */
  record Binder(Facts facts, Binder.Kind kind, Variable variable, SetNode set, Node body)
      implements Node {
    public enum Kind {
      SUM,
      PROD,
      COUNT,
      EXISTS,
      ALL,
      MAX,
      MIN
    }
  }

  record Choice(Facts facts, Node test, Node yes, Node no) implements Node {}

  sealed interface SetNode extends Node {
    /** Hands the set to the function for its kind. A new kind of set must add one. */
    default <T> T match(
        Function<Subgroup, T> subgroup,
        Function<Listed, T> listed,
        Function<Range, T> range,
        Function<Difference, T> difference) {
      if (this instanceof Subgroup set) {
        return subgroup.apply(set);
      } else if (this instanceof Listed set) {
        return listed.apply(set);
      }
      return this instanceof Range set ? range.apply(set) : difference.apply((Difference) this);
    }

    default boolean canHoldIntegers() {
      return this instanceof Difference set
          ? set.whole.canHoldIntegers() && set.removed.canHoldIntegers()
          : !(this instanceof Subgroup) && operands().stream().allMatch(Node::isInteger);
    }

    default boolean mustHoldIntegers() {
      return this instanceof Difference set
          ? set.whole.mustHoldIntegers() || set.removed.mustHoldIntegers()
          : this instanceof Range;
    }
  }

  /** A subfield of this size, or the roots of unity of this order. */
  record Subgroup(Facts facts, Subgroup.Kind kind, Node size) implements SetNode {
    public enum Kind {
      FIELD,
      FIELD_WITHOUT_ZERO,
      ROOTS_OF_UNITY
    }
  }

  record Listed(Facts facts) implements SetNode {}

  record Range(Facts facts, Node lower, Node upper) implements SetNode {}

  record Difference(Facts facts, SetNode whole, SetNode removed) implements SetNode {}
}
