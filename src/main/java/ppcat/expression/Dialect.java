package ppcat.expression;

import java.util.List;
import java.util.stream.Stream;

/** The names that an expression may use, which depend on what it stands for. */
enum Dialect {
  /** A family's exponent. */
  EXPONENT("pnq", "an exponent may use integers, q, p and n"),
  ELEMENT("gwpnq", "write an element like 7, -1, g^5, 2*g + 1, Z(3^6)^5 or z6^2"),
  CONDITION("gXxpnq", "write a condition like a^q = -b and q mod 4 = 1"),
  POLYNOMIAL("gXxpnq", "write a polynomial like aX + bX^q + X^{2q-1}"),
  /** The value in a --let. */
  DEFINITION("gXxpnq", "write a definition like s = 1/4 mod (q+1)"),
  /** The set in a --for. */
  SET("gXxpnq", "write a set like F_q^*, mu, {1, -1} or 1..n-1");

  /** From integers to an integer. Every dialect has these. */
  static final List<String> INTEGER_FUNCTIONS =
      List.of("gcd", "lcm", "valuation", "min", "max", "floor", "ceil");

  private static final List<String> OF_ELEMENTS = withIntegerFunctions("Z");
  private static final List<String> ALL_FUNCTIONS =
      withIntegerFunctions(
          "norm",
          "trace",
          "conj",
          "abs_trace",
          "in_fq",
          "is_square",
          "has_root",
          "is_even",
          "is_odd",
          "Z");

  private final String letters;
  private final String hint;

  Dialect(String letters, String hint) {
    this.letters = letters;
    this.hint = hint;
  }

  /** Whether it may use parameters and definitions. */
  boolean hasNames() {
    return this != EXPONENT && this != ELEMENT;
  }

  /** Whether the letter has a meaning of its own here. */
  boolean isVariable(int letter) {
    return letters.indexOf(letter) >= 0;
  }

  List<String> functions() {
    return hasNames() ? ALL_FUNCTIONS : this == ELEMENT ? OF_ELEMENTS : INTEGER_FUNCTIONS;
  }

  String hint() {
    return hint;
  }

  private static List<String> withIntegerFunctions(String... others) {
    return Stream.concat(Stream.of(others), INTEGER_FUNCTIONS.stream()).toList();
  }
}
