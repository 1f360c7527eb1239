/** Internal: turns tokens into a typed tree, and knows what the user's names stand for. */
package ppcat.language.parse;
