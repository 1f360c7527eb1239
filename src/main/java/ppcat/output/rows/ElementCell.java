package ppcat.output.rows;

import ppcat.field.FieldId;

/** A field element in a row, for the formats that have native elements. */
public record ElementCell(FieldId field, long code) {}
