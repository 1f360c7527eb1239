/** Internal: holds a condition against the verdicts that the catalogue stores. */
package ppcat.catalogue.check;
