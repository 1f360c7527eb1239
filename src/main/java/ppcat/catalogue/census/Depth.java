package ppcat.catalogue.census;

import java.util.Locale;
import ppcat.base.Failure;
import ppcat.base.Texts;

/** How much of a field is stored, from least to most. Every pair is decided at each depth. */
public enum Depth {
  CENSUS,
  ORBITS,
  PAIRS;

  /** The depth that the table field records under this label. */
  public static Depth stored(String label) {
    for (Depth depth : values()) {
      if (depth.toString().equals(label)) {
        return depth;
      }
    }
    throw Failure.environment(
        "the catalogue is damaged: it names an unknown depth, '" + Texts.excerpt(label) + "'");
  }

  public boolean isAtLeast(Depth other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
