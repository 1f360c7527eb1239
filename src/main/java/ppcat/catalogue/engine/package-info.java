/** Internal: the only packages that touch H2's internal API, which changes between versions. */
package ppcat.catalogue.engine;
