package ppcat.search;

import java.util.function.LongBinaryOperator;
import ppcat.language.eval.Term;
import ppcat.language.tree.Node;

/**
 * A compiled coefficient, exponent, size or test: a part of a polynomial that has no X.
 *
 * @param uses the variables on which it depends, as in {@link Node#uses}
 * @param depth how many combinations deep it is, which its evaluation needs of the stack
 */
record Quantity(Term term, long uses, int depth) {
  Quantity(Term term, Node source) {
    this(term, source.uses(), 0);
  }

  static Quantity constant(long value) {
    return new Quantity(() -> value, 0, 0);
  }

  long value() {
    return term.value();
  }

  Quantity combine(Quantity other, LongBinaryOperator operation) {
    return new Quantity(
        term.combine(other.term, operation), uses | other.uses, Math.max(depth, other.depth) + 1);
  }
}
