/** Internal: how every pair of a field is decided. It knows no database and no terminal. */
package ppcat.catalogue.census;
