package ppcat.catalogue.engine.analysis;

import ppcat.catalogue.scan.Restriction;

/**
 * A place where a statement reads one of the catalogue's tables.
 *
 * @param reads the rows that can affect the answer
 * @param names the rows that the user has in mind. These may be fewer, since a condition outside a
 *     LIMIT or a window names a field without keeping the others out.
 */
public record TableUse(TableByField table, Restriction reads, Restriction names) {}
