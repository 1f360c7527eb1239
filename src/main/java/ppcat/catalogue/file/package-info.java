/** Internal: keeps the catalogue file: opens it, reads it back and builds its next version. */
package ppcat.catalogue.file;
