package ppcat.search.check;

import java.util.Locale;

/** What a theorem says of its condition: f permutes if and only if, if, or only if it holds. */
public enum ClaimDirection {
  IFF,
  IF,
  ONLY_IF;

  public boolean saysNecessary() {
    return this != IF;
  }

  public boolean saysSufficient() {
    return this != ONLY_IF;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
