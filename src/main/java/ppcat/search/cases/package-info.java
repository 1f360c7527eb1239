/**
 * Internal: goes through every case of a polynomial with parameters, in slices for a runner. {@code
 * VerdictStream} tallies for every check, and {@code SecondOpinion} holds a search against the
 * second evaluator.
 */
package ppcat.search.cases;
