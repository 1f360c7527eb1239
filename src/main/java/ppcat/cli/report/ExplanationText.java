package ppcat.cli.report;

import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;

/**
 * The sections of an explanation as they are written, with the parts that every explanation has.
 */
final class ExplanationText {
  /** Up to this many elements, a permutation is also confirmed by all its values. */
  static final int MOST_ELEMENTS_EVALUATED = 1 << 16;

  private final Domain domain;
  private final LogField field;
  private final StringBuilder text = new StringBuilder();

  private final UnaryOperator<String> elements;

  ExplanationText(Domain domain) {
    this(domain, UnaryOperator.identity());
  }

  ExplanationText(Domain domain, UnaryOperator<String> elements) {
    this.domain = domain;
    this.elements = elements;
    field = domain.field();
  }

  void section(String title) {
    text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  void line(String format, Object... values) {
    text.append("  ").append(format.formatted(values)).append('\n');
  }

  void fieldSection() {
    section("Field");
    line(
        "p = %s, n = %s, q = %s: %s = %s = GF(%s)[g] / (%s)",
        domain.p(),
        domain.n(),
        domain.q(),
        domain.name(),
        domain.spec(),
        domain.p(),
        domain.spec().modulusText("g"));
  }

  /** The verdict on a map of logs that has the same value at these two. */
  void collision(long x1Log, long x2Log, LongUnaryOperator f) {
    section("Verdict: not a permutation");
    line("x1 = %s and x2 = %s differ, yet", both(x1Log), both(x2Log));
    line("f(x1) = %s and f(x2) = %s.", both(f.applyAsLong(x1Log)), both(f.applyAsLong(x2Log)));
  }

  /** In a small field, what the definition says of a map that was found to permute. */
  void byDefinition(BooleanSupplier permutes) {
    if (field.units() < MOST_ELEMENTS_EVALUATED) {
      line(
          "Evaluated at all %s elements, f %s.",
          field.units() + 1,
          permutes.getAsBoolean()
              ? "takes each value once"
              : "REPEATS A VALUE: this is a fault in ppcat");
    }
  }

  /** The second element is never zero. */
  void collisionInGap(long x1Log, long x2Log) {
    line("x1 := %s;; x2 := g^%s;;", x1Log == LogField.ZERO ? "0*g" : "g^" + x1Log, x2Log);
    line("x1 <> x2 and f(x1) = f(x2);");
  }

  /** An element as a power of g and as a code. */
  String both(long log) {
    String power = power(log);
    boolean isRespelled = !respelled(power).equals(power);
    return (log <= LogField.ONE || isRespelled)
        ? respelled(power)
        : power + " (code " + field.code(log) + ")";
  }

  /** A text with its powers of g as --elements asks. */
  String respelled(String written) {
    return elements.apply(written);
  }

  static String power(long log) {
    if (log == LogField.ZERO) {
      return "0";
    }
    return log == LogField.ONE ? "1" : "g^" + log;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
