/** Internal: a tree, compiled for one field. */
package ppcat.language.eval;
