package ppcat.language.tree;

import java.util.List;
import ppcat.base.Texts;

/**
 * What every node has, and what it knows of its operands without a walk through them.
 *
 * @param uses the variables that occur free, with one bit for each slot, and {@link #USES_X}
 * @param size the number of its nodes once every definition is written out
 * @param unknowns how many of those are a free X
 * @param height the longest way down to a leaf
 */
public record Facts(
    Sort sort, Place place, List<Node> operands, long uses, long size, long unknowns, int height) {
  public static final long USES_X = 1L << 62;

  /** No single text reaches this. Definitions that each use the last one twice soon would. */
  private static final long LARGEST_TREE = 2L * Texts.LONGEST_INPUT;

  /** Every walk through so tall a tree fits into Java's usual stack, twice over. */
  private static final int TALLEST_TREE = 3 * Texts.DEEPEST_NESTING;

  public Facts {
    if (size > LARGEST_TREE || height > TALLEST_TREE) {
      throw place.error("this is too long once its definitions are written out");
    }
  }

  static Facts ofLeaf(Sort sort, Place place, long uses) {
    return new Facts(sort, place, List.of(), uses, 1, uses == USES_X ? 1 : 0, 0);
  }

  static Facts over(Sort sort, Place place, List<Node> operands) {
    long uses = 0;
    long size = 1;
    long unknowns = 0;
    int height = 0;
    for (Node operand : operands) {
      uses |= operand.uses();
      size += operand.facts().size;
      unknowns += operand.facts().unknowns;
      height = Math.max(height, operand.facts().height + 1);
    }
    return new Facts(sort, place, List.copyOf(operands), uses, size, unknowns, height);
  }

  static Facts over(Sort sort, Place place, Node... operands) {
    return over(sort, place, List.of(operands));
  }

  /** For a node that gives these variables, which its operands use, their values. */
  Facts binding(long bits) {
    return new Facts(
        sort, place, operands, uses & ~bits, size, bits == USES_X ? 0 : unknowns, height);
  }

  /** For the outer expression with the inner one in place of each X. */
  static Facts composed(Node outer, Node inner) {
    Facts both = over(outer.sort(), outer.place(), outer, inner);
    long copies = outer.facts().unknowns;
    return new Facts(
        both.sort,
        both.place,
        both.operands,
        (outer.uses() & ~USES_X) | inner.uses(),
        outer.facts().size + copies * inner.facts().size,
        copies * inner.facts().unknowns,
        both.height);
  }
}
