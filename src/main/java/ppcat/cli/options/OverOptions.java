package ppcat.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.language.CaseTexts;
import ppcat.language.parse.FieldContext;
import ppcat.search.fields.AskedQ;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CommandText;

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

  /** A polynomial in which every letter must have a value. */
  public CaseTexts fixed(String polynomial, List<String> definitions) {
    return new CaseTexts(polynomial, List.of(), definitions, List.of(), null, context(false));
  }

  /** Such a polynomial over one field. The example shows how to give a field. */
  public ChosenFields chooseOne(
      CaseTexts texts, FieldOptions fields, String command, String example) {
    Failure notOne = FieldOptions.notOne(command, example);
    ChosenFields chosen = chooseTogether(List.of(texts), fields, notOne).get(0);
    if (chosen.fields().size() != 1) {
      throw notOne;
    }
    return chosen;
  }

  /**
   * Polynomials over the same fields, which must be given. A field that closes one of them is that
   * of the others too.
   */
  public List<ChosenFields> chooseTogether(
      List<CaseTexts> all, FieldOptions fields, Failure noField) {
    AskedQ asked =
        fields.asked(
            () -> {
              throw noField;
            });
    String shared =
        all.stream()
            .filter(texts -> texts.closingField().isPresent())
            .findFirst()
            .map(texts -> ChosenFields.of(texts, notation.notation(), asked))
            .map(chosen -> chosen.cases().texts().context().over())
            .orElse(all.get(0).context().over());
    List<ChosenFields> chosen =
        all.stream()
            .map(texts -> ChosenFields.of(texts.over(shared, false), notation.notation(), asked))
            .toList();
    if (chosen.stream().map(ChosenFields::domains).distinct().count() != 1) {
      throw noField;
    }
    return chosen;
  }
}
