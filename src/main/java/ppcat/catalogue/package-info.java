/** Internal: the catalogue file, for reading, for users' SQL and for building. */
package ppcat.catalogue;
