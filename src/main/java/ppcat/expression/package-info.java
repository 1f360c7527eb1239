/** Internal: the one grammar for elements, conditions and exponents, as people write them. */
package ppcat.expression;
