package ppcat.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.commands.options.ElementOption;
import ppcat.commands.options.FieldOptions;
import ppcat.commands.options.LetOption;
import ppcat.commands.options.OutputOptions;
import ppcat.commands.options.OverOptions;
import ppcat.commands.session.Session;
import ppcat.galois.Domain;
import ppcat.galois.LogField;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.CasePolynomial;
import ppcat.polynomial.Equivalence;
import ppcat.polynomial.PolynomialSyntax;
import ppcat.polynomial.Substitution;
import ppcat.polynomial.fields.ChosenFields;
import ppcat.polynomial.run.CaseNotes;
import ppcat.support.ExitCode;
import ppcat.support.Texts;

@CommandLine.Command(
    name = "equivalent",
    description = {
      "Decides whether two polynomials are quasi-multiplicatively equivalent.",
      "That is, whether F(X) = u*G(v*X^d) as functions, with u and v nonzero and d prime to the"
          + " field's size less 1. It needs one field, and no catalogue. Exits with 1 if they are"
          + " not."
    })
final class EquivalentCommand extends Command {
  private static final List<String> COLUMNS = List.of("equivalent", "u", "v", "d");

  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin OverOptions over = new OverOptions();
  @Mixin LetOption let = new LetOption();
  @Mixin ElementOption elements = new ElementOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      index = "0",
      paramLabel = "F",
      description = "A polynomial with no free parameter, such as 'g X^7 + X^{2q-1}'.")
  String first = "";

  @Parameters(index = "1", paramLabel = "G", description = "Another.")
  String second = "";

  @Override
  protected ExitCode run(Session session) {
    String example = "--p 2 --n 4 'X + X^16 + X^31' 'X^7 + X^112 + X^217'";
    List<ChosenFields> chosen =
        over.chooseOne(List.of(first, second), null, let, fields, "equivalent", example);
    CaseNotes.echo(session, chosen);
    List<CasePolynomial> both = chosen.stream().map(ChosenFields::onlyPolynomial).toList();
    Domain id = both.get(0).domain();
    LogField field = id.field();
    String where = id + ", over " + chosen.get(0).cases().reading().field();
    Optional<Substitution> found = Equivalence.between(both.get(0), both.get(1));
    @Nullable Object[] row = {found.isPresent(), null, null, null};
    List<String> lines = List.of("They are not equivalent for " + where + ": no u, v and d exist.");
    if (found.isPresent()) {
      Substitution witness = found.get();
      ElementOption.Spelling spelling =
          elements.spelling(session, output.format(session.settings().format));
      row[1] = spelling.of(id.size(), field.code(witness.uLog()));
      row[2] = spelling.of(id.size(), field.code(witness.vLog()));
      row[3] = witness.d();
      lines = describe(witness, field, where);
    }
    List<@Nullable Object[]> rows = new ArrayList<>();
    rows.add(row);
    output.writeReport(session, "equivalent", RowSource.of(COLUMNS, rows), lines);
    return found.isPresent() ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  private static List<String> describe(Substitution witness, LogField field, String where) {
    return List.of(
        "They are equivalent for %s: F(X) = u*G(v*X^%s) with u = %s and v = %s."
            .formatted(
                where,
                witness.d(),
                PolynomialSyntax.PLAIN.element(field, witness.uLog()),
                PolynomialSyntax.PLAIN.element(field, witness.vLog())),
        field.units() <= Equivalence.MOST_POINTS_CHECKED
            ? "Both sides were evaluated at all " + Texts.count(field.units() + 1) + " elements."
            : "Both sides were evaluated at 0 and at %s consecutive powers of g, which for so few terms proves it."
                .formatted(Texts.count(Equivalence.MOST_POINTS_CHECKED)));
  }
}
