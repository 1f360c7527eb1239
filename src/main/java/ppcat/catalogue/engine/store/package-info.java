/** Internal: what lies under H2: the file, its stored schema, and a private view of both. */
package ppcat.catalogue.engine.store;
