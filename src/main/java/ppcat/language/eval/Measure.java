package ppcat.language.eval;

import ppcat.language.tree.Fraction;

/** Something that is counted of a map, for the present bindings. A truth counts as 1 or 0. */
public interface Measure {
  /**
   * The value if it is at most the bound, and otherwise any number above the bound. It is {@link
   * Term#UNDEFINED} where the map is, and {@link Long#MAX_VALUE} if it is too long.
   */
  long upTo(long bound);

  default Fraction exact() {
    long value = upTo(Long.MAX_VALUE);
    return value == Term.UNDEFINED ? Fraction.UNDEFINED : Fraction.of(value);
  }

  /** The elements that show why the value is what it is, in words; or nothing. */
  default String evidence() {
    return "";
  }
}
