package ppcat.expression.tree;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** How a comparison's sides must stand to each other. Only integers have an order. */
public enum Relation {
  EQUAL("=", sign -> sign == 0),
  UNEQUAL("!=", sign -> sign != 0),
  LESS("<", sign -> sign < 0),
  AT_MOST("<=", sign -> sign <= 0),
  GREATER(">", sign -> sign > 0),
  AT_LEAST(">=", sign -> sign >= 0);

  final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  private final IntPredicate test;

  Relation(String symbol, IntPredicate test) {
    this.symbol = symbol;
    this.test = test;
  }

  public static Optional<Relation> written(String symbol) {
    return Stream.of(values()).filter(each -> each.symbol.equals(symbol)).findFirst();
  }

  public static Relation equalIf(boolean equal) {
    return equal ? EQUAL : UNEQUAL;
  }

  public boolean isEquality() {
    return this == EQUAL || this == UNEQUAL;
  }

  /** From the sign of the left side less the right. */
  public boolean holds(int sign) {
    return test.test(sign);
  }
}
