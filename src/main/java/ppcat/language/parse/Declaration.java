package ppcat.language.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.language.text.Dialect;
import ppcat.language.text.Letters;
import ppcat.language.text.Markup;
import ppcat.language.text.WordLexer;
import ppcat.language.tree.ExpressionException;

/**
 * One name from --for or --let, before its set or value is parsed.
 *
 * @param position of the name in the text
 * @param body the position of the set or value
 * @param isLong whether the name is a word, which would otherwise be read as a product of letters
 * @param arguments for a function, the letters that stand for them
 */
record Declaration(
    String name,
    boolean isLong,
    Form form,
    String text,
    int position,
    int body,
    List<String> arguments) {
  enum Form {
    /** s = 1/4 mod (q+1). */
    VALUE,
    /** h(x) = 1 + x^3. */
    FUNCTION,
    /** t in F_q. */
    SET,
    /** The r or the s of (r, s) in {(1, 2), (3, q)}. */
    TUPLE,
    /** 1 ≤ k ≤ q. */
    BOUNDS
  }

  private static final int MOST_ARGUMENTS = 8;

  private static final Pattern EQUALS = Pattern.compile(":?=|≡|\\\\equiv(?![A-Za-z])");
  private static final Pattern ARGUMENT = Pattern.compile("\\(([^()]{1,80})\\) *$");
  private static final Pattern IN = Pattern.compile("∈|(?:\\\\|(?<= ))in(?![A-Za-z])");
  private static final String BELOW = "(?:<=?|[≤⩽]|\\\\le(?:q|qslant)?(?![A-Za-z]))";
  private static final Pattern BETWEEN =
      Pattern.compile(BELOW + "([^<≤⩽]{1,80}?)(?=" + BELOW + ")");
  private static final Pattern TUPLE = Pattern.compile(" *\\((.*)\\) *");
  private static final Pattern ITEM =
      Pattern.compile("(?:[^,{ ]|\\{[^}]*})(?:[^,{]|\\{[^}]*}){0,80}");

  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w+");

  /** The names that head columns of search --list. */
  private static final Set<String> COLUMNS = Set.of("polynomial", "class");

  /** From "NAME = EXPRESSION". */
  static Declaration ofShow(String text) {
    Declaration column = EQUALS.matcher(text).find() ? ofLet(text) : null;
    if (column == null || column.form != Form.VALUE) {
      throw new ExpressionException("--show takes NAME = EXPRESSION, such as 'c = b/a^3'", text, 0);
    }
    return column;
  }

  /** From "NAME = EXPRESSION", or "NAME(LETTER, …) = EXPRESSION". */
  static Declaration ofLet(String text) {
    String plain = Markup.remove(text, Dialect.DEFINITION);
    Matcher equals = EQUALS.matcher(plain);
    if (!equals.find()) {
      throw new ExpressionException(
          "--let takes NAME = EXPRESSION, such as 's = 1/4 mod (q+1)'", text, 0);
    }
    Matcher argument = ARGUMENT.matcher(plain).region(0, equals.start());
    if (!argument.find()) {
      return named(
          plain.substring(0, equals.start()), 0, Form.VALUE, text, equals.end(), List.of());
    }
    List<String> letters = new ArrayList<>();
    for (String typed : argument.group(1).split(",(?![^{]*})", -1)) {
      String letter = Letters.nameOf(typed.strip());
      if (letter == null || letters.contains(letter) || letters.size() == MOST_ARGUMENTS) {
        throw new ExpressionException(
            "a function takes up to " + MOST_ARGUMENTS + " different letters, as in D(a, b)",
            text,
            argument.start());
      }
      letters.add(letter);
    }
    return named(
        plain.substring(0, argument.start()), 0, Form.FUNCTION, text, equals.end(), letters);
  }

  /**
   * From "NAME in SET", "(NAME, NAME) in TUPLES" or "LOW ≤ NAME ≤ HIGH", with any number of names.
   */
  static List<Declaration> ofFor(String text) {
    String plain = Markup.remove(text, Dialect.SET);
    Matcher in = IN.matcher(plain);
    Matcher between = BETWEEN.matcher(plain);
    List<Declaration> all = new ArrayList<>();
    if (in.find()) {
      Matcher tuple = TUPLE.matcher(plain).region(0, in.start());
      boolean isTuple = tuple.matches();
      Matcher item =
          ITEM.matcher(plain)
              .region(isTuple ? tuple.start(1) : 0, isTuple ? tuple.end(1) : in.start());
      while (item.find()) {
        all.add(
            named(
                item.group(),
                item.start(),
                isTuple ? Form.TUPLE : Form.SET,
                text,
                in.end(),
                List.of()));
      }
    } else {
      while (between.find()) {
        Matcher item = ITEM.matcher(plain).region(between.start(1), between.end(1));
        while (item.find()) {
          all.add(named(item.group(), item.start(), Form.BOUNDS, text, 0, List.of()));
        }
      }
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

  private static Declaration named(
      String padded, int start, Form form, String text, int body, List<String> arguments) {
    String typed = padded.strip();
    String letter = Letters.nameOf(typed);
    String name = letter == null ? typed : letter;
    Declaration declaration =
        new Declaration(
            name, letter == null, form, text, start + padded.indexOf(typed), body, arguments);
    if (letter == null && !WORD.matcher(typed).matches()) {
      throw declaration.error("expected a name, such as t, a_1 or \\lambda");
    }
    // A paper's own n or q hides ppcat's, and its g(x) stands beside the generator.
    boolean reserved =
        Letters.isReserved(name) && !name.matches(form == Form.FUNCTION ? "g" : "[nq]");
    if (reserved || WordLexer.isTaken(name) || COLUMNS.contains(name)) {
      String why =
          reserved ? ", since X runs over a field with characteristic p and generator g" : "";
      throw declaration.error("the name " + name + " is reserved" + why + "; choose another");
    }
    return declaration;
  }
}
