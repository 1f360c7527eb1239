package ppcat.polynomial;

import java.util.function.LongBinaryOperator;
import ppcat.expression.RememberedTerm;
import ppcat.expression.TermCompiler.Term;

/**
 * A term c·X^e of a polynomial, where c and e may depend on the parameters. Either may be
 * undefined.
 *
 * @param coefficient gives the log of c
 * @param exponent gives e as {@link Exponents} has it
 */
record Monomial(Part coefficient, Part exponent) {
  /** A compiled value, with the parameters on which it depends as in {@link Node#uses}. */
  record Part(Term term, long uses) {
    static Part constant(long value) {
      return new Part(point -> value, 0);
    }

    Part combine(Part other, LongBinaryOperator operation) {
      return new Part(term.combine(other.term, operation), uses | other.uses);
    }

    RememberedTerm remembered() {
      return new RememberedTerm(term, uses);
    }
  }

  long uses() {
    return coefficient.uses | exponent.uses;
  }
}
