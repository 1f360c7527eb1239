package ppcat.language.tree;

import java.util.Optional;
import java.util.stream.Stream;

/** How a comparison's sides must stand to each other. Only integers have an order. */
public enum Relation {
  EQUAL("=", "="),
  UNEQUAL("!=", "\\neq"),
  LESS("<", "<"),
  AT_MOST("<=", "\\le"),
  GREATER(">", ">"),
  AT_LEAST(">=", "\\ge");

  final String symbol;
  final String latex;

  Relation(String symbol, String latex) {
    this.latex = latex;
    this.symbol = symbol;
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

  /** Whether the relation holds, from the sign of the left side less the right. */
  public boolean holds(int sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
    };
  }
}
