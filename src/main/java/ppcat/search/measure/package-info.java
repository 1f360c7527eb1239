/**
 * Internal: the measures of a map, such as the size of its value set and its uniformity, and its
 * inverse. {@code Measures} gives them to the language, which knows only their names.
 */
package ppcat.search.measure;
