package ppcat.output.rows;

/** A formula in a row. LaTeX typesets it, and every other format prints its plain text. */
public record MathCell(String text, String latex) {
  @Override
  public String toString() {
    return text;
  }
}
