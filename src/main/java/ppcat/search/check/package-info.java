/**
 * Internal: holds a conjectured condition against PP status, from the catalogue or from a search.
 */
package ppcat.search.check;
