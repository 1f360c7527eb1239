/** Internal: decides every pair of a field, and stores the result at one of three depths. */
package ppcat.catalogue.generate;
