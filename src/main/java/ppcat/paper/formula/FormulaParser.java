package ppcat.paper.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads the notation of the data file and of the proof's steps. Unlike Rings' parser it keeps the
 * structure, so that the printed factors can be tested one by one.
 *
 * <pre>
 * formula = sum ["mod" (postfix | "(" formula {"," formula} ")")]
 * sum     = ["-"] product {("+" | "-") product}
 * product = power {("*" | "/") power}
 * power   = postfix ["^" atom]
 * postfix = atom {"[" name "=" formula {"," name "=" formula} "]"}
 * atom    = number | name | name "(" formula {("," | ";") formula} ")" | "(" formula ")"
 * </pre>
 */
final class FormulaParser {
  private static final Pattern TOKEN = Pattern.compile("\\d+|[A-Za-z][A-Za-z\\d]*|\\S");
  private static final String END = "the end";

  private final List<String> tokens;
  private int position;

  private FormulaParser(String text) {
    tokens = TOKEN.matcher(text).results().map(token -> token.group()).toList();
  }

  /** Throws {@link Formula.Malformed}, saying where, if the text is no formula. */
  static Formula parse(String text) {
    FormulaParser parser = new FormulaParser(text);
    Formula formula = parser.formula();
    if (!parser.next().equals(END)) {
      throw parser.expected("an operator");
    }
    return formula;
  }

  private Formula formula() {
    Formula sum = sum();
    if (!accept("mod")) {
      return sum;
    }
    return new Formula.Reduction(sum, accept("(") ? list() : List.of(postfix()));
  }

  private Formula sum() {
    Formula sum = accept("-") ? new Formula.Negation(product()) : product();
    while (next().equals("+") || next().equals("-")) {
      sum = new Formula.Binary(take().charAt(0), sum, product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = power();
    while (next().equals("*") || next().equals("/")) {
      product = new Formula.Binary(take().charAt(0), product, power());
    }
    return product;
  }

  private Formula power() {
    Formula base = postfix();
    return accept("^") ? new Formula.Binary('^', base, atom()) : base;
  }

  private Formula postfix() {
    Formula operand = atom();
    while (accept("[")) {
      Map<String, Formula> values = new LinkedHashMap<>();
      do {
        String variable = take();
        expect("=");
        values.put(variable, formula());
      } while (accept(","));
      expect("]");
      operand = new Formula.Substitution(operand, values);
    }
    return operand;
  }

  private Formula atom() {
    if (accept("(")) {
      Formula inner = formula();
      expect(")");
      return inner;
    }
    if (next().matches("\\d+")) {
      return new Formula.Numeral(new BigInteger(take()));
    }
    if (!next().matches("[A-Za-z]\\w*")) {
      throw expected("a term");
    }
    String name = take();
    return accept("(") ? new Formula.Call(name, list()) : new Formula.Name(name);
  }

  /** The rest of a list whose opening bracket has been read. */
  private List<Formula> list() {
    List<Formula> items = new ArrayList<>();
    do {
      items.add(formula());
    } while (accept(",") || accept(";"));
    expect(")");
    return items;
  }

  private String next() {
    return position < tokens.size() ? tokens.get(position) : END;
  }

  private String take() {
    String token = next();
    position = Math.min(position + 1, tokens.size());
    return token;
  }

  private boolean accept(String token) {
    boolean found = next().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  private Formula.Malformed expected(String what) {
    String before = String.join("", tokens.subList(Math.max(0, position - 8), position));
    return new Formula.Malformed(
        "expected %s %s, found %s"
            .formatted(
                what,
                before.isEmpty() ? "at the start" : "after '" + before + "'",
                next().equals(END) ? END : "'" + next() + "'"));
  }
}
