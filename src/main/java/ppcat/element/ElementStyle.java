package ppcat.element;

import ppcat.field.Field;
import ppcat.field.FieldId;

/** The ways to print an element. {@link Elements#parse} reads each back. */
public enum ElementStyle {
  /** The stored integer: 58. */
  CODE,
  /** g^5, or 0. */
  POWER,
  /** 2*g^3 + g + 1. */
  POLY;

  public String print(FieldId id, long code) {
    if (code < 0 || code > id.units()) {
      throw new IllegalArgumentException(code + " is no element's code for " + id);
    }
    return switch (this) {
      case CODE -> Long.toString(code);
      case POWER -> code == 0 ? "0" : "g^" + Field.of(id).log(code);
      case POLY -> id.elementText(code, "g");
    };
  }
}
