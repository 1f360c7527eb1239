package ppcat.expression;

/**
 * A word of an expression.
 *
 * @param text the word, with symbols and keywords in one spelling each
 * @param typed the word as the user spelled it, which is what an error quotes
 */
record Token(Kind kind, String text, int position, String typed) {
  Token(Kind kind, String text, int position) {
    this(kind, text, position, text);
  }

  enum Kind {
    NUMBER,
    VARIABLE,
    /** A name that another system may have given to the generator. */
    GENERATOR,
    FUNCTION,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
