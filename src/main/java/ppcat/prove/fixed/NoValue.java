package ppcat.prove.fixed;

import java.util.Set;

/** A part of a polynomial is undefined for all but a few n. That is an answer, and no fault. */
final class NoValue extends RuntimeException {
  /** The n for which the part may have a value all the same. */
  final Set<Integer> irregular;

  NoValue() {
    this(Set.of());
  }

  NoValue(Set<Integer> irregular) {
    super(null, null, false, false);
    this.irregular = irregular;
  }
}
