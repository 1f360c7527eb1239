/** Internal: the shell, at a terminal or on a script. */
package ppcat.cli.shell;
