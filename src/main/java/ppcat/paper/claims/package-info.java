/** Internal: the kinds of claim that a step can make, and how each is decided. */
package ppcat.paper.claims;
