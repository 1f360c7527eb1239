package ppcat.catalogue.census;

import java.io.Serializable;
import java.util.List;

/** The result of one numbered part of the work on a field: its counts, and the rows to store. */
public record Slice(long number, Tally tally, List<long[]> rows) implements Serializable {}
