package ppcat.language.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;

/** A text as the lexer goes through it, with the tokens so far. */
final class LexerText {
  private final String typed;
  private final StringBuilder plain;
  private final Matcher matcher;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  /** {@code plain} is the typed text without its {@link Markup}. */
  LexerText(String typed, String plain, int from) {
    this.typed = typed;
    this.plain = new StringBuilder(plain);
    matcher = Letters.TAIL.matcher(this.plain).useTransparentBounds(true);
    position = from;
  }

  boolean isAtEnd() {
    return position >= plain.length();
  }

  /** Whether the pattern matches here. The methods below then refer to that match. */
  boolean at(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, plain.length()).lookingAt();
  }

  String matched() {
    return matcher.group();
  }

  /** The match of a pattern that starts so many characters further on, or null. */
  @Nullable Matcher after(int length, Pattern pattern) {
    Matcher other = pattern.matcher(plain).region(position + length, plain.length());
    return other.lookingAt() ? other : null;
  }

  /** Whether a letter or digit comes just before this place. */
  boolean isGlued() {
    return position > 0 && Character.isLetterOrDigit(plain.charAt(position - 1));
  }

  /** The last token, or the end if there is none. */
  Token previous() {
    return previous(1);
  }

  /** The token so many places back, or the end if there is none. */
  Token previous(int places) {
    return tokens.size() < places ? new Token(Kind.END, "", 0) : tokens.get(tokens.size() - places);
  }

  /** Whether the innermost bracket that is still open belongs to this function. */
  boolean isDirectlyInside(Builtin function) {
    int places = 0;
    for (int open = 1; open > 0 && previous(++places).kind() != Kind.END; ) {
      open += (previous(places).closes() ? 1 : 0) - (previous(places).opens() ? 1 : 0);
    }
    return previous(places + 1).text().equals(function.toString());
  }

  List<Token> tokens() {
    return tokens;
  }

  void skip() {
    position = matcher.end();
  }

  void skip(int length) {
    position += length;
  }

  /** Takes a part further on out of the text, since a token has it already. */
  void erase(int from, int to) {
    plain.replace(from, to, " ".repeat(to - from));
  }

  /** Adds a token for the match. */
  void add(Kind kind, String text) {
    add(kind, text, matched());
  }

  void add(Kind kind, String text, String spelling) {
    tokens.add(new Token(kind, text, position, spelling));
  }

  /** Takes a word that only another system's elements have, if one starts here. */
  boolean takeElementWord(Dialect dialect) {
    Token word = ElementWords.at(plain, position, dialect, previous());
    if (word != null) {
      tokens.add(word);
      position += word.typed().length();
    }
    return word != null;
  }

  /** Adds a token for the match, and goes past it. */
  void take(Kind kind, String text) {
    add(kind, text);
    skip();
  }

  /** Takes the match as a token of this kind, if it was found; and says whether it was. */
  boolean takeIf(boolean found, Kind kind) {
    if (found) {
      take(kind, matched());
    }
    return found;
  }

  /** Takes a phrase, if one starts here. */
  boolean takePhrase() {
    Phrase phrase = Phrase.at(this);
    if (phrase != null) {
      tokens.add(new Token(Kind.PHRASE, matched(), position, matched(), phrase));
      skip();
    }
    return phrase != null;
  }

  void takeSymbol(String spelling) {
    addSymbol(spelling);
    skip();
  }

  /** Joins "not" to a relation after it, and turns "(mod 4)" into what \pmod(4) gives. */
  void addSymbol(String spelling) {
    String symbol = Objects.requireNonNullElse(Spellings.symbol(spelling), spelling);
    Token before = previous();
    String negation = before.is("not") ? Spellings.negation(symbol) : null;
    boolean bracketedModulus = before.is("(") && (symbol.equals("mod") || symbol.equals("pmod"));
    if (negation != null || bracketedModulus) {
      tokens.set(
          tokens.size() - 1,
          new Token(Kind.SYMBOL, negation != null ? negation : "pmod", before.position()));
    }
    if (negation == null) {
      add(Kind.SYMBOL, bracketedModulus ? "(" : symbol);
    }
  }

  ExpressionException error(String reason) {
    return new ExpressionException(reason, typed, position);
  }
}
