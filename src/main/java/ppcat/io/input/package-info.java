/** Internal: reads users' files, however their programs saved them. */
package ppcat.io.input;
