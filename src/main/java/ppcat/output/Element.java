package ppcat.output;

import ppcat.field.FieldId;

/** A field element in a row, for the formats that have native elements. */
public record Element(FieldId field, long code) {}
