package ppcat.language;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.language.parse.FieldContext;
import ppcat.language.text.Markup;

/**
 * A polynomial and its cases, as they were typed.
 *
 * @param ranges each like "t in F_q"
 * @param definitions each like "s = 1/4 mod (q+1)"
 * @param givens conditions that every case must meet
 * @param property what is asked of each case, in place of whether it permutes
 * @param shown each like "c = b/a^3", for a column of a list
 */
public record CaseTexts(
    String polynomial,
    List<String> ranges,
    List<String> definitions,
    List<String> givens,
    @Nullable String condition,
    FieldContext context,
    @Nullable String property,
    List<String> shown)
    implements Serializable {
  public CaseTexts {
    ranges = List.copyOf(ranges);
    definitions = List.copyOf(definitions);
    givens = List.copyOf(givens);
    shown = List.copyOf(shown);
  }

  /** Asks whether each case permutes. */
  public CaseTexts(
      String polynomial,
      List<String> ranges,
      List<String> definitions,
      List<String> givens,
      @Nullable String condition,
      FieldContext context) {
    this(polynomial, ranges, definitions, givens, condition, context, null, List.of());
  }

  /** Asks whether each case permutes F_{q²}. */
  public CaseTexts(
      String polynomial,
      List<String> ranges,
      List<String> definitions,
      List<String> givens,
      @Nullable String condition) {
    this(polynomial, ranges, definitions, givens, condition, FieldContext.USUAL);
  }

  /** See {@link FieldContext}. */
  public CaseTexts over(@Nullable String field, boolean isFq) {
    return new CaseTexts(
        polynomial,
        ranges,
        definitions,
        givens,
        condition,
        context.withOver(field, isFq),
        property,
        shown);
  }

  public CaseTexts withRanges(List<String> others) {
    return new CaseTexts(
        polynomial, others, definitions, givens, condition, context, property, shown);
  }

  public CaseTexts withCondition(String text) {
    return new CaseTexts(polynomial, ranges, definitions, givens, text, context, property, shown);
  }

  public CaseTexts asking(@Nullable String question, List<String> columns) {
    return new CaseTexts(
        polynomial, ranges, definitions, givens, condition, context, question, columns);
  }

  /** The F of a closing "∈ F[X]". */
  public Optional<String> closingField() {
    return Markup.closingField(polynomial);
  }
}
