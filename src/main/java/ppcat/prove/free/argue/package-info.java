/**
 * Internal: the algebra of a claim with free coefficients, for all but the small fields. Read
 * {@code Argument} first. {@code ConditionFinder} proposes a condition, which is then argued like
 * any other.
 */
package ppcat.prove.free.argue;
