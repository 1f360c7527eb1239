package ppcat.generate;

import java.util.List;
import ppcat.catalogue.model.Tally;

/** The result of one numbered part of the work on a field: its counts, and the rows to store. */
record Slice(long number, Tally tally, List<long[]> rows) {}
