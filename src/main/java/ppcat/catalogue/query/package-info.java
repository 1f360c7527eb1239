/** Internal: runs users' SQL, and says where its answers are partial. */
package ppcat.catalogue.query;
