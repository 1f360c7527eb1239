/** Internal: draws rows as bars, points or a map, in the terminal or as a picture. */
package ppcat.io.output.plot;
