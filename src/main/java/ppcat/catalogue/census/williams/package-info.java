/** Internal: the census of the paper's family for p = 3, by the Williams discriminant. */
package ppcat.catalogue.census.williams;
