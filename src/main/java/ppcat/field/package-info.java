/**
 * Arithmetic in F_{q²} = F_p[g]/(C), where C is the Conway polynomial of degree 2n and q = pⁿ.
 *
 * <p>An element has two numbers. Its <em>code</em> is c₀ + c₁p + c₂p² + … for c₀ + c₁g + c₂g² + …,
 * and is what the catalogue stores. Its <em>log</em> is its exponent to base g. {@link
 * ppcat.field.Field} computes on logs and {@link ppcat.field.SlowField} on codes.
 *
 * <p>This package is part of the supported Java interface, and uses no other. Read {@link
 * ppcat.field.Field} first.
 */
package ppcat.field;
