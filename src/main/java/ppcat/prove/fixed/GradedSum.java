package ppcat.prove.fixed;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.language.tree.Node;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * A sum of terms x^r·h(z) with distinct r, where z^v = x^{q−1} and h is a rational function that is
 * not 0. On the circle or the line, z stands for the point itself, and r is 0. Immutable.
 */
record GradedSum(SortedMap<Long, RationalMap> parts) {
  static final GradedSum ZERO = new GradedSum(new TreeMap<>());

  private static final int MOST_PARTS = 200;

  static GradedSum of(long r, RationalMap h) {
    return h.isZero() ? ZERO : new GradedSum(new TreeMap<>(Map.of(r, h)));
  }

  GradedSum add(GradedSum other) {
    SortedMap<Long, RationalMap> sum = new TreeMap<>(parts);
    other.parts.forEach((r, h) -> sum.merge(r, h, RationalMap::add));
    sum.values().removeIf(RationalMap::isZero);
    if (sum.size() > MOST_PARTS) {
      throw Failure.badInput(differentDegrees(sum.firstKey(), sum.lastKey()));
    }
    return new GradedSum(sum);
  }

  GradedSum multiply(GradedSum other) {
    return map((r, h) -> other.map((s, g) -> of(r + s, h.multiply(g))));
  }

  /** The sum of the images of the terms. */
  GradedSum map(BiFunction<Long, RationalMap, GradedSum> image) {
    Cancellation.poll();
    return parts.entrySet().stream()
        .map(part -> image.apply(part.getKey(), part.getValue()))
        .reduce(GradedSum::add)
        .orElse(ZERO);
  }

  /** The one term of a sum that is not 0. If there are several, the node is refused. */
  Map.Entry<Long, RationalMap> onlyTerm(Node node) {
    if (parts.size() > 1) {
      throw node.error(differentDegrees(parts.firstKey(), parts.lastKey()));
    }
    return parts.entrySet().iterator().next();
  }

  static String differentDegrees(long r, long s) {
    return "this is not of the form X^r*h(X^{q-1}): it has terms of the degrees r = %s and r = %s"
        .formatted(r, s);
  }
}
