package ppcat.expression;

/** A word of an expression, with symbols and keywords in one spelling each. */
record Token(Kind kind, String text, int position) {
  enum Kind {
    NUMBER,
    VARIABLE,
    FUNCTION,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
