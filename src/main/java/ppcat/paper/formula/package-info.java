/** Internal: the notation in which the printed formulas and the steps are written. */
package ppcat.paper.formula;
