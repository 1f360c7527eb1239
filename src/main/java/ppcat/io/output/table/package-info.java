/** Internal: the formats that lay rows out as a table or as records. */
package ppcat.io.output.table;
