/** Internal: the translations of X and of the parameters that change a polynomial by a constant. */
package ppcat.search.additive;
