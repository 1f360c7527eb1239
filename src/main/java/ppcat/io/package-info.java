/**
 * Internal: {@code input} reads users' files, and {@code output} writes rows as tables, scripts and
 * plots. Neither knows SQL or a command.
 *
 * <p>This package may use {@code base}, {@code field} and {@code algebra}, and {@code input} also
 * {@code trinomial} and {@code language}. Read {@code output.Format} first, or {@code input.Sheet}.
 */
package ppcat.io;
