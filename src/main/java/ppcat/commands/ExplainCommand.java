package ppcat.commands;

import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.census.Family;
import ppcat.commands.options.FamilyOption;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.report.PairExplanation;
import ppcat.commands.session.Session;
import ppcat.expression.Elements;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.support.ExitCode;
import ppcat.support.Failure;
import ppcat.support.Texts;

@CommandLine.Command(
    name = "explain",
    description = {
      "Works one pair through, with the evidence for its verdict.",
      "It needs --n, and no catalogue. p is 3 unless given."
    })
final class ExplainCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin FamilyOption family = new FamilyOption();

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A code, or an expression like g^5, 2*g+1 or Z(3^6)^5.")
  String a = "";

  @Parameters(index = "1", paramLabel = "B", description = "The same for b.")
  String b = "";

  @Override
  protected ExitCode run(Session session) {
    FieldId id = fields.one("explain", "--n 3 g^5 g^17");
    Family chosen = family.orCatalogues(session, session.path(db));
    session.print(new PairExplanation(chosen, id, log(id, "a", a), log(id, "b", b)).text());
    return ExitCode.DONE;
  }

  private static long log(FieldId id, String name, String text) {
    long log = Field.of(id).log(Elements.parse(id, text));
    if (log == Field.ZERO) {
      throw Failure.badInput(
          name + " = " + Texts.excerpt(text) + " is zero, and a and b must be nonzero");
    }
    return log;
  }
}
