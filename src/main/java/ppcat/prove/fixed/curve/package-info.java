/**
 * Internal: one rational map, its curve's certified components, and for which n it permutes. It
 * does not factor with Rings, which calls some reducible curves irreducible and cannot be
 * interrupted.
 */
package ppcat.prove.fixed.curve;
