package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.algebra.LogField;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.cli.options.CaseOptions;
import ppcat.cli.options.ElementOption;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.options.OverOptions;
import ppcat.cli.options.ThreadsOption;
import ppcat.cli.options.YesOption;
import ppcat.cli.report.FieldColumns;
import ppcat.cli.session.Session;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Parameter;
import ppcat.search.CasePolynomial;
import ppcat.search.Equivalence;
import ppcat.search.PolynomialSyntax;
import ppcat.search.Substitution;
import ppcat.search.family.FamilySearch;
import ppcat.search.family.Undecided;
import ppcat.search.fields.ChosenFields;
import ppcat.search.run.CaseNotes;
import ppcat.search.run.SingleCaseEstimate;

@CommandLine.Command(
    name = "equivalent",
    description = {
      "Decides whether a polynomial is equivalent to another, or to a member of a family.",
      "That is, whether F(X) = u*G(v*X^d) as functions, with u and v nonzero and d prime to the"
          + " field's size less 1. It needs no catalogue. Exits with 1 unless that is so in every"
          + " field."
    })
final class EquivalentCommand extends Command {
  private static final List<String> WITNESS = List.of("u", "v", "d");

  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin OverOptions over = new OverOptions();
  @Mixin CaseOptions cases = new CaseOptions();

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin YesOption yes = new YesOption();

  @Mixin ElementOption elements = new ElementOption();
  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(
      index = "0",
      paramLabel = "F",
      description = "A polynomial with no free parameter, such as 'g X^7 + X^{2q-1}'.")
  String first = "";

  @Parameters(
      index = "1",
      paramLabel = "G",
      description = "Another, which may have parameters, as for search.")
  String second = "";

  @Override
  protected ExitCode run(Session session) {
    threads.check();
    CaseTexts family = cases.of(second, null, over.context(true));
    List<String> fixedDefinitions = withoutParameters(family.definitions());
    // A constant is a polynomial here, though search takes none.
    boolean isFixed =
        family.ranges().isEmpty()
            && !cases.hasGiven()
            && fixedDefinitions.size() == family.definitions().size()
            && parses(second, fixedDefinitions);
    List<ChosenFields> chosen =
        over.chooseTogether(
            List.of(
                over.fixed(first, fixedDefinitions),
                isFixed ? over.fixed(second, fixedDefinitions) : family),
            fields,
            Failure.badInput(
                "equivalent needs one field or several, as in: equivalent --p 2 --n 4 'X + X^16 +"
                    + " X^31' 'X^7 + X^112 + X^217'"));
    output.checkTarget();
    CaseNotes.echo(session, chosen);
    yes.confirmIfLong(
        session,
        chosen.stream()
            .limit(isFixed ? 2 : 1)
            .mapToDouble(each -> SingleCaseEstimate.of(each, false))
            .sum());
    Spelling spelling =
        elements
            .spelling(session, output.format(session.settings().format))
            .under(over.notation.notation());
    boolean holds =
        (isFixed && chosen.get(0).fields().size() == 1)
            ? withOne(chosen, spelling, session)
            : withFamily(chosen.get(0), chosen.get(1), spelling, session);
    return holds ? ExitCode.DONE : ExitCode.DISAGREEMENT;
  }

  /** The cells u, v and d. */
  static List<Object> cells(Substitution witness, Domain domain, Spelling spelling) {
    LogField field = domain.field();
    return List.of(
        spelling.of(domain.spec(), field.code(witness.uLog())),
        spelling.of(domain.spec(), field.code(witness.vLog())),
        witness.d());
  }

  private boolean withOne(List<ChosenFields> chosen, Spelling spelling, Session session) {
    List<CasePolynomial> both = chosen.stream().map(ChosenFields::onlyPolynomial).toList();
    Domain domain = both.get(0).domain();
    String where = domain + ", over " + chosen.get(0).cases().reading().field();
    Optional<Substitution> found = Equivalence.between(both.get(0), both.get(1));
    List<Object> row = new ArrayList<>(List.of(found.isPresent()));
    found.ifPresent(witness -> row.addAll(cells(witness, domain, spelling)));
    output.writeReport(
        session,
        "equivalent",
        RowSource.of(
            names(List.of()),
            List.of(row),
            cells -> Arrays.copyOf(cells.toArray(), 1 + WITNESS.size())),
        found
            .map(witness -> describe(witness, domain.field(), where))
            .orElse(List.of("They are not equivalent for " + where + ": no u, v and d exist.")));
    return found.isPresent();
  }

  private boolean withFamily(
      ChosenFields polynomial, ChosenFields family, Spelling spelling, Session session) {
    List<FamilySearch> searches = new ArrayList<>();
    for (int i = 0; i < polynomial.fields().size(); i++) {
      CasePolynomial f =
          CasePolynomial.fixed(
              polynomial.cases().polynomial(), polynomial.fields().get(i).compiler());
      searches.add(new FamilySearch(f, family.cases(), family.fields().get(i), yes.isGiven));
    }
    double seconds = searches.stream().mapToDouble(search -> search.estimatedSeconds(false)).sum();
    session.estimate("", seconds);
    yes.confirmTime(session, seconds);

    FieldColumns field = new FieldColumns(polynomial.hasSizes());
    List<Parameter> parameters = family.cases().parameters();
    List<String> names =
        field.names(names(parameters.stream().map(each -> field.nameOf(each.name())).toList()));
    List<@Nullable Object[]> rows = new ArrayList<>();
    List<Domain> lacking = new ArrayList<>();
    for (Domain domain : polynomial.domains()) {
      Optional<FamilySearch.Member> found = member(searches.get(rows.size()), domain, session);
      List<Object> cells = new ArrayList<>(List.of(found.isPresent()));
      found.ifPresentOrElse(
          member -> {
            for (Parameter each : parameters) {
              long value = member.values()[each.slot()];
              cells.add(
                  each.isInteger()
                      ? (Object) value
                      : spelling.of(domain.spec(), domain.field().code(value)));
            }
            cells.addAll(cells(member.witness(), domain, spelling));
          },
          () -> lacking.add(domain));
      rows.add(Arrays.copyOf(field.row(domain, cells), names.size()));
    }
    String conclusion =
        lacking.isEmpty()
            ? "In each field F(X) = u*G(v*X^d) for the member shown, which was checked by"
                + " evaluation."
            : "No member is equivalent to it for " + FieldNames.describeDomains(lacking) + ".";
    output.writeReport(session, "equivalent", RowSource.of(names, rows), List.of(conclusion));
    return lacking.isEmpty();
  }

  private static Optional<FamilySearch.Member> member(
      FamilySearch search, Domain domain, Session session) {
    try {
      Optional<FamilySearch.Member> found = search.equivalent();
      if (found.isEmpty() && search.fault().isPresent()) {
        throw search.fault().get();
      } else if (!search.hasACase()) {
        session.note("the family has no case for " + domain);
      }
      return found;
    } catch (Undecided stopped) {
      throw Failure.badInput(
          "for %s this is undecided, since %s; try a smaller field, or --yes"
              .formatted(domain, stopped.getMessage()));
    }
  }

  /** A parameter that is named as a part of the witness gets an underscore. */
  private static List<String> names(List<String> parameters) {
    return Stream.of(
            Stream.of("equivalent"),
            parameters.stream().map(name -> WITNESS.contains(name) ? name + "_" : name),
            WITNESS.stream())
        .flatMap(names -> names)
        .toList();
  }

  /** The definitions that F may use too. One may use another that comes later. */
  private List<String> withoutParameters(List<String> definitions) {
    if (parses("X", definitions)) {
      return definitions;
    }
    List<String> kept = new ArrayList<>();
    for (int before = -1; before < kept.size(); ) {
      before = kept.size();
      for (String each : definitions) {
        if (!kept.contains(each)
            && parses("X", Stream.concat(kept.stream(), Stream.of(each)).toList())) {
          kept.add(each);
        }
      }
    }
    return kept;
  }

  private boolean parses(String polynomial, List<String> definitions) {
    try {
      ParsedCases.of(over.fixed(polynomial, definitions));
      return true;
    } catch (ExpressionException needsAParameter) {
      return false;
    }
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
