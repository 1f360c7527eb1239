package ppcat.expression.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.expression.text.Dialect;
import ppcat.expression.text.Letters;
import ppcat.expression.text.Markup;
import ppcat.expression.text.WordLexer;
import ppcat.expression.tree.ExpressionException;

/**
 * One name from --for or --let, before its set or value is parsed.
 *
 * @param position of the name in the text
 * @param body the position of the set or value
 * @param isLong whether the name is a word, which would otherwise be read as a product of letters
 */
record Declaration(String name, boolean isLong, Form form, String text, int position, int body) {
  enum Form {
    /** s = 1/4 mod (q+1). */
    VALUE,
    /** h(x) = 1 + x^3. */
    FUNCTION,
    /** t in F_q. */
    SET,
    /** 1 ≤ k ≤ q. */
    BOUNDS
  }

  private static final Pattern EQUALS = Pattern.compile(":?=|≡|\\\\equiv(?![A-Za-z])");
  private static final Pattern ARGUMENT = Pattern.compile("\\( *[Xx] *\\) *$");
  private static final Pattern IN = Pattern.compile("∈|(?:\\\\|(?<= ))in(?![A-Za-z])");
  private static final String BELOW = "(?:<=?|[≤⩽]|\\\\le(?:q|qslant)?(?![A-Za-z]))";
  private static final Pattern BETWEEN = Pattern.compile(BELOW + "([^<≤⩽]{1,80}?)" + BELOW);
  private static final Pattern ITEM =
      Pattern.compile("(?:[^,{ ]|\\{[^}]*})(?:[^,{]|\\{[^}]*}){0,80}");

  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w+");

  /** These head columns of search --list. */
  private static final Set<String> COLUMNS = Set.of("polynomial", "class");

  /** From "NAME = EXPRESSION". */
  static Declaration ofLet(String text) {
    String plain = Markup.remove(text, Dialect.DEFINITION);
    Matcher equals = EQUALS.matcher(plain);
    if (!equals.find()) {
      throw new ExpressionException(
          "--let takes NAME = EXPRESSION, such as 's = 1/4 mod (q+1)'", text, 0);
    }
    Matcher argument = ARGUMENT.matcher(plain).region(0, equals.start());
    return argument.find()
        ? named(plain.substring(0, argument.start()), 0, Form.FUNCTION, text, equals.end())
        : named(plain.substring(0, equals.start()), 0, Form.VALUE, text, equals.end());
  }

  /** From "NAME in SET", "NAME, NAME in SET" or "LOW ≤ NAME ≤ HIGH". */
  static List<Declaration> ofFor(String text) {
    String plain = Markup.remove(text, Dialect.SET);
    Matcher in = IN.matcher(plain);
    Matcher between = BETWEEN.matcher(plain);
    List<Declaration> all = new ArrayList<>();
    if (in.find()) {
      for (Matcher item = ITEM.matcher(plain).region(0, in.start()); item.find(); ) {
        all.add(named(item.group(), item.start(), Form.SET, text, in.end()));
      }
    } else if (between.find()) {
      all.add(named(between.group(1), between.start(1), Form.BOUNDS, text, 0));
    }
    if (all.isEmpty()) {
      throw new ExpressionException(
          "--for takes NAME in SET, such as 't in F_q^*' or 'k in 1..n-1'", text, 0);
    }
    return all;
  }

  boolean isDefinition() {
    return form == Form.VALUE || form == Form.FUNCTION;
  }

  Dialect dialect() {
    return isDefinition() ? Dialect.DEFINITION : Dialect.SET;
  }

  ExpressionException error(String reason) {
    return new ExpressionException(reason, text, position);
  }

  private static Declaration named(String padded, int start, Form form, String text, int body) {
    String typed = padded.strip();
    String letter = Letters.nameOf(typed);
    String name = letter == null ? typed : letter;
    Declaration declaration =
        new Declaration(name, letter == null, form, text, start + padded.indexOf(typed), body);
    if (letter == null && !WORD.matcher(typed).matches()) {
      throw declaration.error("expected a name, such as t, a_1 or \\lambda");
    }
    // A paper's own n or q hides ppcat's.
    boolean reserved = Letters.isReserved(name) && (form == Form.FUNCTION || !name.matches("[nq]"));
    if (reserved || WordLexer.isTaken(name) || COLUMNS.contains(name)) {
      String why =
          reserved ? ", since X runs over a field with characteristic p and generator g" : "";
      throw declaration.error("the name " + name + " is reserved" + why + "; choose another");
    }
    return declaration;
  }
}
