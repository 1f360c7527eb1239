package ppcat.language.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.language.tree.Builtin;

/** The names that an expression may use, which depend on what it stands for. */
public enum Dialect {
  /** A family's exponent. */
  EXPONENT("pnq", "an exponent may use integers, q, p and n"),
  ELEMENT("gwpnq", "write an element like 7, -1, g^5, 2*g + 1, Z(3^6)^5 or z6^2"),
  CONDITION("gXxpnq", "write a condition like a^q = -b and q mod 4 = 1"),
  POLYNOMIAL("gXxpnq", "write a polynomial like aX + bX^q + X^{2q-1}"),
  /** The value in a --let. */
  DEFINITION("gXxpnq", "write a definition like s = 1/4 mod (q+1)"),
  /** The set in a --for. */
  SET("gXxpnq", "write a set like F_q^*, mu, {1, -1} or 1..n-1");

  private final String letters;
  private final String hint;

  Dialect(String letters, String hint) {
    this.letters = letters;
    this.hint = hint;
  }

  /** Whether it may use parameters and definitions. */
  public boolean hasNames() {
    return this != EXPONENT && this != ELEMENT;
  }

  /** Whether the letter has a meaning of its own here. */
  public boolean isVariable(int letter) {
    return letters.indexOf(letter) >= 0;
  }

  /** The function that a word stands for here, or null. {@link ElementWords} reads Mod. */
  @Nullable Builtin function(String word) {
    Builtin function = Builtin.spelled(word);
    return function != null && offers(function) ? function : null;
  }

  public List<String> functions() {
    return Stream.of(Builtin.values()).filter(this::offers).map(Builtin::toString).toList();
  }

  public String hint() {
    return hint;
  }

  private boolean offers(Builtin function) {
    return function.givesAnInteger()
        || (hasNames()
            ? function != Builtin.MOD && !function.isInfix()
            : this == ELEMENT && function == Builtin.Z);
  }
}
