/** Internal: draws rows as bars or as a map, in the terminal or as a picture. */
package ppcat.output.plot;
