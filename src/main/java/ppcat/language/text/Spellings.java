package ppcat.language.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spellings that LaTeX, Unicode and other systems have for the grammar's symbols. */
final class Spellings {
  /** Each line is the grammar's own spelling, and then the others. */
  private static final Map<String, String> SYMBOLS =
      table(
          """
          ^ **
          - − – ‐ ‑
          * · ⋅ × ∗ \\cdot \\times \\ast \\star
          / ∕ ⁄
          // div
          = == eq
          != <> ≠ \\ne \\neq ne
          < \\lt lt
          > \\gt gt
          <= ≤ ⩽ \\le \\leq \\leqslant le
          >= ≥ ⩾ \\ge \\geq \\geqslant ge
          and && ∧ \\land \\wedge
          or || ∨ \\lor \\vee
          not ! ¬ \\neg \\lnot \\not
          mod \\bmod modulo
          pmod \\pmod \\mod
          ≡ \\equiv
          ≢ \\nequiv
          | ∣ \\mid \\vert \\rvert divides
          ∤ \\nmid
          in ∈ \\in
          ∉ \\notin notin
          ∖ \\setminus \\backslash \\smallsetminus
          ± \\pm
          ... … ⋯ \\dots \\ldots \\cdots
          { \\{ \\lbrace
          } \\} \\rbrace
          ) ⌋ ⌉ \\rfloor \\rceil
          \\frac \\dfrac \\tfrac
          \\bar \\overline
          \\binom \\dbinom \\tbinom
          choose \\choose
          \\lvert
          : \\colon
          """);

  /** A "not" before the first gives the second. */
  private static final Map<String, String> NEGATIONS =
      Map.of("=", "!=", "≡", "≢", "|", "∤", "in", "∉");

  private Spellings() {}

  /** The grammar's symbol for a spelling, or null. */
  static @Nullable String symbol(String spelling) {
    return SYMBOLS.get(spelling);
  }

  static @Nullable String negation(String symbol) {
    return NEGATIONS.get(symbol);
  }

  private static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    for (String line : lines.lines().toList()) {
      String[] spellings = line.split(" ", -1);
      for (String spelling : spellings) {
        table.put(spelling, spellings[0]);
      }
    }
    return Map.copyOf(table);
  }
}
