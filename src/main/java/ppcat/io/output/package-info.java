/** Internal: writes rows as text. It knows nothing of SQL. */
package ppcat.io.output;
