/**
 * Internal: polynomials in several variables, over F_p and the integers, with their quotients and
 * resultants. Only this package imports Rings.
 */
package ppcat.algebra.multi;
