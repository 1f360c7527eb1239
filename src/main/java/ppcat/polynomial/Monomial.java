package ppcat.polynomial;

import ppcat.expression.TermCompiler.Term;

/**
 * A term c·X^e of a polynomial, where c and e may depend on the parameters.
 *
 * @param coefficient gives the log of c, or {@link TermCompiler#UNDEFINED}
 * @param exponent gives e as {@link Exponents} has it, or {@link TermCompiler#UNDEFINED}
 * @param uses the parameters on which the two depend, as in {@link Node#uses}
 */
record Monomial(Term coefficient, Term exponent, long uses) {}
