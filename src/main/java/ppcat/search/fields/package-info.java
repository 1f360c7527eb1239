/** Internal: works out which fields a command is about, and never settles for a doubtful one. */
package ppcat.search.fields;
