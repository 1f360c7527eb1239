/** Internal: the rows that every format takes. */
package ppcat.io.output.rows;
