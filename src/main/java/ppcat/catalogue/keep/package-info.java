/** Internal: the job of storing rows, with what was asked, in the catalogue's file. */
package ppcat.catalogue.keep;
