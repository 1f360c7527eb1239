/** Internal: works out from a statement which fields it reads, and which columns are elements. */
package ppcat.catalogue.engine.analysis;
