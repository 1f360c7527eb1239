/** Internal: one rational map, its curve's certified components, and for which n it permutes. */
package ppcat.prove.fixed.curve;
