package ppcat.cli.commands;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.algebra.FieldSpec;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.census.Family;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.FamilyOption;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.LetOption;
import ppcat.cli.options.OverOptions;
import ppcat.cli.options.PropertyOption;
import ppcat.cli.options.TableOption;
import ppcat.cli.options.ThreadsOption;
import ppcat.cli.options.YesOption;
import ppcat.cli.report.PairExplanation;
import ppcat.cli.report.PolynomialExplanation;
import ppcat.cli.session.Session;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.io.output.Format;
import ppcat.language.CaseTexts;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CaseNotes;
import ppcat.search.run.SingleCaseEstimate;

@CommandLine.Command(
    name = "explain",
    description = {
      "Works one pair or one polynomial through, with the evidence for its verdict.",
      "It needs --n, --q or --over, and no catalogue. p is 3 unless given."
    })
final class ExplainCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin FamilyOption family = new FamilyOption();
  @Mixin OverOptions over = new OverOptions();

  @Option(
      names = "--poly",
      paramLabel = "POLY",
      description =
          "In place of A and B: a polynomial with no free parameter, such as 'X^5 + gX^q'.")
  @Nullable String polynomial;

  @Mixin TableOption values = new TableOption();
  @Mixin ElementOption elements = new ElementOption();
  @Mixin LetOption let = new LetOption();
  @Mixin PropertyOption property = new PropertyOption();

  @Option(names = "--inverse", description = "Also gives the inverse of --poly, as a polynomial.")
  boolean inverse;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin YesOption yes = new YesOption();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "A",
      description = "A code, or an expression like g^5, 2*g+1 or Z(3^6)^5.")
  @Nullable String a;

  @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "The same for b.")
  @Nullable String b;

  @Override
  protected ExitCode run(Session session) {
    threads.check();
    session.print(
        (polynomial == null && !values.isGiven())
            ? ofPair(session)
            : ofPolynomial(Objects.requireNonNullElse(polynomial, ""), session));
    return ExitCode.DONE;
  }

  private String ofPair(Session session) {
    if (a == null || b == null) {
      throw Failure.badInput(
          "missing required parameter: explain takes A and B, --poly POLY or --table FILE");
    }
    if (!let.definitions.isEmpty() || over.isGiven()) {
      throw Failure.badInput((over.isGiven() ? "--over" : "--let") + " needs --poly");
    } else if (inverse || property.text != null) {
      throw Failure.badInput((inverse ? "--inverse" : "--property") + " needs --poly");
    }
    FieldId id = fields.one("explain", "--n 3 g^5 g^17");
    Family chosen = family.orCatalogues(session, session.path(db));
    long[] codes = over.notation.codes(session, id, a, b);
    return new PairExplanation(chosen, id, log(id, "a", a, codes[0]), log(id, "b", b, codes[1]))
        .text();
  }

  private String ofPolynomial(String text, Session session) {
    if (a != null || family.text != null) {
      throw Failure.badInput("explain takes a pair of a family or --poly, not both");
    }
    CaseTexts texts =
        values.applyTo(
            over.fixed(text, let.definitions).asking(property.text, List.of()),
            over.notation.notation(),
            session);
    ChosenFields chosen =
        over.chooseOne(texts, fields, "explain", "--p 2 --n 4 --poly 'X^5 + gX^q'");
    CaseNotes.echo(session, List.of(chosen));
    yes.confirmIfLong(session, SingleCaseEstimate.of(chosen, true));
    ElementOption.Spelling spelling =
        elements.spelling(session, Format.TABLE).under(over.notation.notation());
    FieldSpec spec = chosen.domains().get(0).spec();
    return new PolynomialExplanation(chosen, written -> spelling.inText(spec, written))
        .text(inverse);
  }

  private static long log(FieldId id, String name, String text, long code) {
    if (code == 0) {
      throw Failure.badInput(
          name + " = " + Texts.excerpt(text) + " is zero, and a and b must be nonzero");
    }
    return Field.of(id).log(code);
  }
}
