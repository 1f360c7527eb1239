/** Internal: the census of any family, by covering the plane of b with collisions. */
package ppcat.catalogue.census.cover;
