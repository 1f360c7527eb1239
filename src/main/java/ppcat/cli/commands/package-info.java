/** Internal: each command, written once for the command line and the shell. */
package ppcat.cli.commands;
