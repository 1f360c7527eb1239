/** Internal: plans and produces the rows of the table trinomial, knowing nothing of H2. */
package ppcat.catalogue.scan;
