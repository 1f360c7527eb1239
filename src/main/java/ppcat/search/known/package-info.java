/** Internal: the job of holding a permutation against a list of published families. */
package ppcat.search.known;
