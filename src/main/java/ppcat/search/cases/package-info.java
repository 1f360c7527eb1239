/** Internal: goes through every case of a polynomial with parameters, in slices for a runner. */
package ppcat.search.cases;
