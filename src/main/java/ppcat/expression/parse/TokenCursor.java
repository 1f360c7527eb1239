package ppcat.expression.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ppcat.expression.text.Token;
import ppcat.expression.text.Token.Kind;
import ppcat.expression.tree.ExpressionException;
import ppcat.expression.tree.Place;
import ppcat.support.Texts;

/** The tokens of one text as the parsers go through them. */
final class TokenCursor {
  private final String text;
  private final List<Token> tokens;
  private int next;
  private int depth;

  TokenCursor(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = new ArrayList<>(tokens);
  }

  Token peek() {
    return peek(0);
  }

  /** The token so many places on, or with −1 the last one taken. */
  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Place place(Token token) {
    return new Place(text, token.position());
  }

  Token take() {
    return tokens.get(next++);
  }

  /** Takes only the first digit of a number. */
  Token takeDigit() {
    Token number = peek();
    if (number.text().length() == 1) {
      return take();
    }
    tokens.set(next, new Token(Kind.NUMBER, number.text().substring(1), number.position() + 1));
    return new Token(Kind.NUMBER, number.text().substring(0, 1), number.position());
  }

  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    next += found ? 1 : 0;
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Expects the bracket that closes this one. */
  void close(Token opener) {
    expect(opener.is("{") ? "}" : opener.is("[") ? "]" : ")");
  }

  /** Whether a backslash was typed between the last token and the inside of the next. */
  boolean isAfterABackslash() {
    int end = Math.min(text.length(), peek().position() + 1);
    return text.substring(peek(-1).position() + 1, end).contains("\\");
  }

  int depth() {
    return depth;
  }

  /** Parses something that is one level deeper. */
  <T> T nested(Supplier<T> inner) {
    int outer = depth;
    deepen();
    T result = inner.get();
    depth = outer;
    return result;
  }

  void deepen() {
    if (++depth > Texts.DEEPEST_NESTING) {
      throw error("this is nested more than " + Texts.DEEPEST_NESTING + " deep");
    }
  }

  void returnTo(int outerDepth) {
    depth = outerDepth;
  }

  ExpressionException expected(String what) {
    if (peek().is("±")) {
      return error(
          "± can only follow = or ≡, or stand in a list; for a sign, use --for 'e in {1, -1}'");
    }
    String found =
        peek().kind() == Kind.END ? "the end" : "'" + Texts.excerpt(peek().typed()) + "'";
    return error("expected " + what + ", but found " + found);
  }

  ExpressionException error(String reason) {
    return error(reason, peek());
  }

  ExpressionException error(String reason, Token at) {
    return place(at).error(reason);
  }
}
