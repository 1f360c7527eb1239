package ppcat.commands.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.expression.CaseTexts;
import ppcat.expression.parse.FieldContext;
import ppcat.polynomial.fields.AskedQ;
import ppcat.polynomial.fields.ChosenFields;
import ppcat.support.Failure;

/** The options that say which field a polynomial is over, and how its generator is written. */
public final class OverOptions {
  @Option(
      names = "--over",
      paramLabel = "FIELD",
      description =
          "The field that X runs over, such as F_q, F_{q^3}, F_{2^m} or GF(256). Default: F_{q^2}.")
  @Nullable String over;

  @Mixin public NotationOptions notation = new NotationOptions();

  /** Adds these options, and those of the fields and the cases. */
  public CommandText addTo(CommandText command, FieldOptions fields, CaseTexts texts) {
    return fields.addTo(command).with("--over", over).with(notation.notation()).withCases(texts);
  }

  public boolean isGiven() {
    return over != null;
  }

  /** What these options say about reading a command's texts. */
  public FieldContext context(boolean allowsParameters) {
    return new FieldContext(over, false, notation.notation().generators(), allowsParameters);
  }

  /** The fields of a search, where q is 3, 9 and 27 unless the options say otherwise. */
  public ChosenFields choose(CaseTexts texts, FieldOptions fields) {
    return ChosenFields.of(texts, notation.notation(), fields.asked(() -> "1..3"));
  }

  /**
   * Polynomials with no parameter, all over one field. A field that closes one of them is that of
   * the others too. The example shows how to give a field.
   */
  public List<ChosenFields> chooseOne(
      List<String> polynomials,
      @Nullable String property,
      LetOption let,
      FieldOptions fields,
      String command,
      String example) {
    Failure notOne = FieldOptions.notOne(command, example);
    AskedQ asked =
        fields.asked(
            () -> {
              throw notOne;
            });
    List<CaseTexts> all =
        polynomials.stream()
            .map(
                text ->
                    new CaseTexts(text, List.of(), let.definitions, List.of(), null, context(false))
                        .asking(property, List.of()))
            .toList();
    String shared =
        all.stream()
            .filter(texts -> texts.closingField().isPresent())
            .findFirst()
            .map(texts -> ChosenFields.of(texts, notation.notation(), asked))
            .map(chosen -> chosen.cases().texts().context().over())
            .orElse(over);
    List<ChosenFields> chosen =
        all.stream()
            .map(texts -> ChosenFields.of(texts.over(shared, false), notation.notation(), asked))
            .toList();
    if (chosen.stream().flatMap(each -> each.domains().stream()).distinct().count() != 1) {
      throw notOne;
    }
    return chosen;
  }
}
