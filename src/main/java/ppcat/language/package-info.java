/**
 * Internal: the one language of elements, exponents, conditions and polynomials, as people write
 * them. A text goes through {@code text}, {@code parse} and {@code tree} to {@code eval}.
 */
package ppcat.language;
