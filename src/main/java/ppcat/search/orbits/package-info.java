/** Internal: the symmetries that the expressions of a search prove, and their orbits. */
package ppcat.search.orbits;
