/** Internal: the rows that every format takes. */
package ppcat.output.rows;
