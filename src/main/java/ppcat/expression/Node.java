package ppcat.expression;

import java.math.BigInteger;
import java.util.List;

/**
 * A parsed and typed expression. Sums, products, conjunctions and disjunctions are flat lists, so
 * only real nesting makes a tree deep.
 *
 * @param name the variable, function or comparison, where the operation has one
 * @param number the value of a {@link Op#NUMBER}, or 1 or 0 for a {@link Op#TRUTH}
 * @param uses which of a, b and X occur, as bits
 */
record Node(
    Op op, Sort sort, String name, BigInteger number, List<Node> operands, int position, int uses) {
  static final int USES_A = 1;
  static final int USES_B = 2;
  static final int USES_X = 4;

  enum Op {
    NUMBER,
    TRUTH,
    VARIABLE,
    /** A name in an element, which {@link ElementNames} gives a meaning. */
    GENERATOR,
    CALL,
    SUM,
    NEGATION,
    PRODUCT,
    RECIPROCAL,
    REMAINDER,
    POWER,
    COMPARISON,
    AND,
    OR,
    NOT,
    IF
  }

  enum Sort {
    /** Exact, and maybe a fraction. It becomes an element where one is wanted. */
    INTEGER("an integer"),
    ELEMENT("a field element"),
    BOOLEAN("a condition");

    final String description;

    Sort(String description) {
      this.description = description;
    }
  }

  Node operand(int index) {
    return operands.get(index);
  }
}
