package ppcat.prove;

import java.util.Set;

/** A part of a polynomial is undefined for all but a few n. That is an answer, and no fault. */
public final class NoValue extends RuntimeException {
  /** The n for which the part may have a value all the same. */
  public final Set<Integer> irregular;

  public NoValue() {
    this(Set.of());
  }

  public NoValue(Set<Integer> irregular) {
    super(null, null, false, false);
    this.irregular = irregular;
  }
}
