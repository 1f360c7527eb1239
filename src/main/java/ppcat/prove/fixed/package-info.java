/** Internal: from a parsed polynomial to a theorem on every n, with its proof and certificate. */
package ppcat.prove.fixed;
