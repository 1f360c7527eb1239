/**
 * Internal: the one language of elements, exponents, conditions and polynomials, as people write
 * them. {@code text} makes tokens, {@code parse} makes a typed {@code tree}, and {@code eval}
 * compiles that for a field. {@code notation} reads the elements of other algebra systems.
 *
 * <p>This package may use {@code base}, {@code field} and {@code algebra}. Read {@code tree.Node}
 * first, and then {@code ParsedCases}, which is what a job receives.
 */
package ppcat.language;
