/** Internal: the measures of a map, such as the size of its value set and its uniformity. */
package ppcat.search.measure;
