/** Internal: the typed tree, the table of functions, the rewriter and the printer. */
package ppcat.language.tree;
