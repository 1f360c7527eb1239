/**
 * Internal: the one grammar for elements, exponents, conditions and polynomials, as people write
 * them.
 */
package ppcat.expression;
