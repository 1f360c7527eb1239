/** Internal: the commands and the shell. */
package ppcat.cli;
