/** Internal: reads H2's expression trees, and evaluates their conditions on partly known rows. */
package ppcat.catalogue.engine.tree;
