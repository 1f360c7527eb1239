package ppcat.io.output.rows;

import ppcat.algebra.FieldSize;

/** A field element in a row, for the formats that have native elements. */
public record ElementCell(FieldSize field, long code) {}
