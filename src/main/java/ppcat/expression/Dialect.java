package ppcat.expression;

import java.util.List;

/** The names that an expression may use, which depend on what it stands for. */
enum Dialect {
  /** A family's exponent. */
  EXPONENT("pnq", List.of(), "an exponent may use integers, q, p and n"),
  ELEMENT("gwpnq", List.of("Z"), "write an element like 7, -1, g^5, 2*g + 1, Z(3^6)^5 or z6^2"),
  CONDITION(
      "abgXpnq",
      List.of("norm", "trace", "conj", "abs_trace", "in_fq", "is_square", "has_root"),
      "a condition may use a, b, g, p, n and q");

  private final String letters;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> functions;

  private final String hint;

  Dialect(String letters, List<String> functions, String hint) {
    this.letters = letters;
    this.functions = functions;
    this.hint = hint;
  }

  boolean isVariable(int letter) {
    return letters.indexOf(letter) >= 0;
  }

  List<String> functions() {
    return functions;
  }

  String hint() {
    return hint;
  }
}
