package ppcat.io.output.rows;

/** A formula in a row. LaTeX typesets it, and every other format prints its plain text. */
public record MathCell(String text, String latex) {
  /** From an element such as 2*g^12 + 1, where a * only ever stands before g. */
  public static MathCell ofElement(String text) {
    return new MathCell(text, text.replace("*", "").replaceAll("\\^(\\d+)", "^{$1}"));
  }

  @Override
  public String toString() {
    return text;
  }
}
