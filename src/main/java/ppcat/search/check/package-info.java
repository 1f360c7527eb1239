/**
 * Internal: holds a conjectured condition against the verdicts of a search, and draws the
 * conclusions from those or from the catalogue's.
 */
package ppcat.search.check;
