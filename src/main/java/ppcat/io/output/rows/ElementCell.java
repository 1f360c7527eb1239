package ppcat.io.output.rows;

import ppcat.algebra.FieldSpec;

/** A field element in a row, for the formats that have native elements. */
public record ElementCell(FieldSpec field, long code) {}
