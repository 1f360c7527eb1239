/**
 * Internal: polynomials in several variables, over F_p and the integers, with their bases,
 * quotients and resultants. Read {@code Polynomial} first. Only this package imports Rings, which
 * the replay of the paper and suggest use; no proof of prove's rests on it.
 */
package ppcat.algebra.multi;
