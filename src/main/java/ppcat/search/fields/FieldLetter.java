package ppcat.search.fields;

import java.util.List;
import java.util.Optional;
import ppcat.language.tree.Node;

/**
 * Finds the parameter that only chooses the field, as m does in F_{2^{2m+1}}. No two of its values
 * give the same field, so a wider range leaves the cases of each field as they are.
 */
public final class FieldLetter {
  private FieldLetter() {}

  /** Nothing if the size uses several parameters, or if its form does not show it one-to-one. */
  public static Optional<String> of(ChosenFields chosen) {
    List<Integer> slots = chosen.fields().get(0).sizeSlots();
    return chosen
        .cases()
        .size()
        .filter(size -> slots.size() == 1 && isOneToOne(size))
        .map(size -> chosen.cases().parameters().get(slots.get(0)).name());
  }

  private static boolean isOneToOne(Node node) {
    if (node instanceof Node.Named named) {
      return isOneToOne(named.value());
    } else if (node instanceof Node.Power power) {
      // A base that is more than a letter may be negative, as in (m - 3)^2.
      return power.base().uses() == 0
          ? isOneToOne(power.exponent())
          : power.exponent().uses() == 0 && power.base() instanceof Node.Variable;
    } else if (node instanceof Node.Chain chain) {
      List<Node> moving = chain.operands().stream().filter(each -> each.uses() != 0).toList();
      return moving.size() == 1
          && isOneToOne(moving.get(0))
          && (chain.link() == Node.Chain.Link.SUM
              || chain.operands().stream().allMatch(each -> each.uses() != 0 || isPositive(each)));
    }
    return node instanceof Node.Variable;
  }

  private static boolean isPositive(Node factor) {
    return factor instanceof Node.Named named
        ? isPositive(named.value())
        : factor instanceof Node.Constant
            || (factor instanceof Node.Literal number && number.value().signum() > 0);
  }
}
