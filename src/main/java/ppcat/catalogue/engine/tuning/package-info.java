/** Internal: corrects and speeds up H2's plan of a statement, and holds it to the scan limit. */
package ppcat.catalogue.engine.tuning;
