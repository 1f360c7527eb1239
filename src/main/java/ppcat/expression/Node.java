package ppcat.expression;

import java.math.BigInteger;
import java.util.List;

/**
 * A parsed and typed expression. Sums, products, conjunctions and disjunctions are flat lists, so
 * only real nesting makes a tree deep. Immutable.
 *
 * @param name the variable, function or comparison, where the operation has one
 * @param number the value of a {@link Op#NUMBER}, 1 or 0 for a {@link Op#TRUTH}, the slot of a
 *     {@link Op#PARAMETER}, or the index of a trace(…) among {@link TraceArguments}
 * @param text what it was read from, since a definition brings in nodes from another text
 * @param uses the parameters that occur, with one bit for each slot, and {@link #USES_X}
 * @param size the number of its nodes, with a definition's counted at every use
 * @param height the longest way down to a leaf
 */
public record Node(
    Op op,
    Sort sort,
    String name,
    BigInteger number,
    List<Node> operands,
    String text,
    int position,
    long uses,
    long size,
    int height) {
  static final long USES_X = 1L << 62;

  public enum Op {
    NUMBER,
    TRUTH,
    /** p, n, q or g. */
    VARIABLE,
    /** Another system's name for a generator, which {@link ElementNames} gives a meaning. */
    GENERATOR,
    PARAMETER,
    /** X. */
    UNKNOWN,
    /** A use of a name or function from --let, whose value is the operand. */
    DEFINITION,
    CALL,
    SUM,
    NEGATION,
    PRODUCT,
    RECIPROCAL,
    REMAINDER,
    /** A negative power of 0 is undefined. conj(x) and norm(x) are powers with those names. */
    POWER,
    /** A negative power of 0 is 0, as in the polynomial that gives this map. */
    POLYNOMIAL_POWER,
    /** The operands are the argument, the size of its field, and the size of the smaller field. */
    TRACE,
    NORM,
    COMPARISON,
    /** A test of the first operand against a set. Its name is how that reads, such as "not in". */
    SET_TEST,
    AND,
    OR,
    NOT,
    IF,
    /** The field whose size is the operand. With the name "*" it lacks 0. */
    SUBFIELD,
    ROOTS_OF_UNITY,
    LIST,
    RANGE,
    DIFFERENCE
  }

  public enum Sort {
    /** Exact, and maybe a fraction. It becomes an element where one is wanted. */
    INTEGER("an integer"),
    ELEMENT("a field element"),
    BOOLEAN("a condition"),
    SET("a set");

    final String description;

    Sort(String description) {
      this.description = description;
    }
  }

  public Node operand(int index) {
    return operands.get(index);
  }

  public boolean usesX() {
    return (uses & USES_X) != 0;
  }

  /** Whether the parameter at this slot occurs. */
  public boolean uses(int slot) {
    return (uses & 1L << slot) != 0;
  }

  /** The same operation on some of its operands. */
  public Node withOperands(List<Node> some) {
    return new Node(op, sort, name, number, some, text, position, uses, size, height);
  }

  /** A fault, with a caret at this node. */
  public ExpressionException error(String reason) {
    return new ExpressionException(reason, text, position);
  }
}
