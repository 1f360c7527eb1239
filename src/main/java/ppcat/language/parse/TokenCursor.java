package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ppcat.base.Texts;
import ppcat.language.text.Token;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;

/** The tokens of one text as the parsers go through them. */
final class TokenCursor {
  private final String text;
  private final List<Token> tokens;
  private int next;
  private int depth;

  /** How many digits of the next token, a number, have been taken one at a time. */
  private int digitsTaken;

  TokenCursor(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  Token peek() {
    Token token = peek(0);
    return digitsTaken == 0
        ? token
        : new Token(
            Kind.NUMBER, token.text().substring(digitsTaken), token.position() + digitsTaken);
  }

  /** The token so many places on, or with −1 the last one taken. */
  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Place place(Token token) {
    return new Place(text, token.position());
  }

  Token take() {
    Token token = peek();
    next++;
    digitsTaken = 0;
    return token;
  }

  /** Takes only the first digit of a number. */
  Token takeDigit() {
    Token number = peek();
    if (number.text().length() == 1) {
      return take();
    }
    digitsTaken++;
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

  void skip(int count) {
    next += count;
  }

  /** One or more items, with commas between them. */
  <T> List<T> commaSeparated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  /** Expects an opening bracket of any kind. */
  Token open() {
    if (!peek().opens()) {
      throw expected("'('");
    }
    return take();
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

  /** Whether a line of LaTeX ends between the last token and the next. */
  boolean isAfterALineBreak() {
    return text.substring(peek(-1).position(), peek().position()).contains("\\\\");
  }

  /** Parses something that is taken only if it proves to be there, and is otherwise left. */
  <T> Optional<T> attempt(Supplier<Optional<T>> part) {
    int start = next;
    Optional<T> found = part.get();
    next = found.isPresent() ? next : start;
    return found;
  }

  /** How far ahead the bracket closes that opens so far ahead. It stops at the end. */
  int closerOf(int opener) {
    int ahead = opener;
    for (int open = 1; open > 0 && peek(++ahead).kind() != Kind.END; ) {
      open += (peek(ahead).opens() ? 1 : 0) - (peek(ahead).closes() ? 1 : 0);
    }
    return ahead;
  }

  /** Whether the brackets that open so far ahead have this symbol directly inside them. */
  boolean encloses(int opener, String symbol) {
    int end = closerOf(opener);
    for (int ahead = opener + 1; ahead < end; ahead++) {
      if (peek(ahead).is(symbol)) {
        return true;
      }
      ahead = peek(ahead).opens() ? closerOf(ahead) : ahead;
    }
    return false;
  }

  /** How many tokens a list of names such as "a, b" has, if one starts so far ahead; or 0. */
  int namesAt(int start) {
    int ahead = start;
    while (peek(ahead).kind() == Kind.VARIABLE && ahead - start < 2 * Parameter.MOST) {
      if (!peek(ahead + 1).is(",")) {
        return ahead + 1 - start;
      }
      ahead += 2;
    }
    return 0;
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
    if (peek().is("...")) {
      return error("dots cannot be read; write a sum, as in \\sum_{i=0}^{k} X^{q^i}");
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
