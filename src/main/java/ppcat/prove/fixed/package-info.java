/**
 * Internal: from a parsed polynomial with fixed coefficients to a theorem on every n, with its
 * proof and certificate.
 */
package ppcat.prove.fixed;
