/** Internal: the table trinomial as H2 sees it, and direct access to the stored tables. */
package ppcat.catalogue.engine.table;
