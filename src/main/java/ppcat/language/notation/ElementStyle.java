package ppcat.language.notation;

import java.util.Locale;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.field.FieldId;

/** The ways to print an element. {@link Elements#parse} reads each back. */
public enum ElementStyle {
  /** The stored integer: 58. */
  CODE,
  /** g^5, or 0. */
  POWER,
  /** 2*g^3 + g + 1. */
  POLY,
  /** The code in hexadecimal: 0x3a. */
  HEX;

  public String print(FieldId id, long code) {
    if (code < 0 || code > id.units()) {
      throw new IllegalArgumentException(code + " is no element's code for " + id);
    }
    return print(FieldSpec.of(id), code);
  }

  public String print(FieldSpec spec, long code) {
    return switch (this) {
      case CODE -> Long.toString(code);
      case POWER -> code == 0 ? "0" : "g^" + LogField.of(spec).log(code);
      case POLY -> spec.elementText(code, "g");
      case HEX ->
          String.format(
              Locale.ROOT, "0x%0" + Long.toHexString(spec.size() - 1).length() + "x", code);
    };
  }
}
