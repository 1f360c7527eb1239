/** Internal: the options that several commands share. */
package ppcat.cli.options;
