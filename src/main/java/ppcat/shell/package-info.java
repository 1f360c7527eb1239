/** Internal: the shell, at a terminal or on a script. The only package that uses JLine. */
package ppcat.shell;
