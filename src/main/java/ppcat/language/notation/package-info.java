/** Internal: reads what ppcat, GAP, Sage, PARI and Magma print for an element. */
package ppcat.language.notation;
