package ppcat.language.text;

import org.jspecify.annotations.Nullable;

/**
 * A word of an expression.
 *
 * @param text the word, with symbols and keywords in one spelling each
 * @param typed the word as the user spelled it, which is what an error quotes
 * @param phrase what it says, if it is a {@link Kind#PHRASE}
 */
public record Token(Kind kind, String text, int position, String typed, @Nullable Phrase phrase) {
  public Token(Kind kind, String text, int position, String typed) {
    this(kind, text, position, typed, null);
  }

  public Token(Kind kind, String text, int position) {
    this(kind, text, position, text);
  }

  public enum Kind {
    NUMBER,
    VARIABLE,
    /** A name that another system may have given to the generator. */
    GENERATOR,
    FUNCTION,
    /** \sum, or a word such as "count" that binds a variable. */
    BINDER,
    /** A code in hexadecimal. */
    CODE,
    /** The F of F_q, or GF. */
    FIELD,
    SYMBOL,

    PHRASE,
    /** A word for a property of the polynomial, such as apn or 2-to-1. */
    PROPERTY,
    END
  }

  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  public boolean isName(String name) {
    return kind == Kind.VARIABLE && text.equals(name);
  }

  public boolean closes() {
    return is(")") || is("}") || is("]");
  }

  public boolean opens() {
    return is("(") || is("{") || is("[");
  }

  /** Whether a value may end with it. */
  boolean endsValue() {
    return kind == Kind.NUMBER
        || kind == Kind.VARIABLE
        || kind == Kind.GENERATOR
        || kind == Kind.CODE
        || kind == Kind.PROPERTY
        || closes();
  }
}
