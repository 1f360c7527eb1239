/** Internal: the only package that touches H2's internal API, which changes between versions. */
package ppcat.catalogue.engine;
