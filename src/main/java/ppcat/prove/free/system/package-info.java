/**
 * Internal: shows that a system of equations has no point in any finite field. It knows no
 * permutation, parser or command. {@code PointSystem} holds the three rules, and is all that a
 * proof rests on beside the arithmetic. The other classes only propose where to split.
 */
package ppcat.prove.free.system;
