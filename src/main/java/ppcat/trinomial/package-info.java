/**
 * The mathematics of f(X) = X(1 + aX^{s₁(q−1)} + bX^{s₂(q−1)}) over F_{q²}.
 *
 * <p>Equation numbers are those of Hou, Tu and Zeng, arXiv:1811.11949, where (s₁, s₂) = (q, 2).
 * Elements are logs, as in {@link ppcat.field.Field}, and a and b are nonzero.
 *
 * <p>This package is part of the supported Java interface, and uses only {@code field}. Read {@link
 * ppcat.trinomial.Circle} first.
 */
package ppcat.trinomial;
