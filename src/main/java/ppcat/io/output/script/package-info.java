/** Internal: the formats that are programs for GAP, PARI/GP, Sage and Magma. */
package ppcat.io.output.script;
