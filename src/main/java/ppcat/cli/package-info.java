/**
 * Internal: the commands and the shell. Each command is written once, in {@code commands}, with
 * {@code options}, {@code report} and {@code session} beside it, and {@code shell} gives it a dot.
 *
 * <p>This package may use every other, and only {@code Main} uses it. Read {@code commands.Command}
 * first.
 */
package ppcat.cli;
