/** Internal: the formats that are programs for GAP, PARI/GP, Sage and Magma. */
package ppcat.output.script;
