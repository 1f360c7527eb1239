/** Internal: holds a conjectured condition against the catalogue's PP status. */
package ppcat.conjecture;
