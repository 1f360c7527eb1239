/**
 * Internal: finite fields of any degree, polynomials over them, factoring and number theory. It
 * reads no text and knows nothing of permutations. {@code multi} has the polynomials in several
 * variables.
 *
 * <p>This package may use {@code base} and {@code field}. Read {@code FiniteField} first, and then
 * {@code Univariate}. Searches compute on a {@code LogField}, which a {@code FieldSpec} describes.
 */
package ppcat.algebra;
