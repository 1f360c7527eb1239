package ppcat.io.output.rows;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;

/**
 * A formula in a row. LaTeX typesets it, and every other format prints its plain text.
 *
 * @param field the one whose generator is the formula's g, if that is known
 */
public record MathCell(String text, String latex, @Nullable FieldSpec field) {
  private static final Pattern EXPONENT = Pattern.compile("\\^(\\d+)");

  public MathCell(String text, String latex) {
    this(text, latex, null);
  }

  /** From an element such as 2*g^12 + 1, where a * only ever stands before g. */
  public static MathCell ofElement(String text, @Nullable FieldSpec field) {
    return new MathCell(text, EXPONENT.matcher(text.replace("*", "")).replaceAll("^{$1}"), field);
  }

  @Override
  public String toString() {
    return text;
  }
}
