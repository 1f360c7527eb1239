/** Internal: the text and the rows that commands print. */
package ppcat.cli.report;
