package ppcat.conjecture;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import ppcat.census.Family;
import ppcat.expression.Parameter;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.polynomial.PolynomialSyntax;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.FieldSearch;

/**
 * How a condition fared in one field: a row of check's report.
 *
 * @param cases the pairs or cases examined
 * @param both the permutations that meet the condition
 * @param undefined the cases in which a comparison was undefined, and so false
 * @param leftOut the further cases in which there was no polynomial to decide
 * @param exhaustive whether every case was examined, rather than a sample of the non-permutations
 */
public record FieldScore(
    FieldId id,
    long cases,
    long both,
    Refutations permutesOnly,
    Refutations conditionOnly,
    long undefined,
    long leftOut,
    boolean exhaustive) {

  /**
   * The counterexamples of one kind.
   *
   * @param explains for the first few, the arguments of explain, and any lines to go under them
   */
  public record Refutations(long count, List<String> explains) {}

  /** From the catalogue. */
  public static FieldScore of(Family family, FieldId id, Score score, boolean exhaustive) {
    return new FieldScore(
        id,
        score.pairs(),
        score.both(),
        refutations(family, id, score.permutesOnly()),
        refutations(family, id, score.conditionOnly()),
        score.undefined(),
        0,
        exhaustive);
  }

  /** From a finished search. */
  public static FieldScore of(FieldSearch search, List<Parameter> parameters) {
    CaseTally tally = search.tally();
    return new FieldScore(
        search.id(),
        tally.cases(),
        tally.permutations() - tally.permutesOnly().count(),
        refutations(search, parameters, tally.permutesOnly()),
        refutations(search, parameters, tally.conditionOnly()),
        tally.undefinedConditions(),
        tally.undefinedCases(),
        true);
  }

  private static Refutations refutations(Family family, FieldId id, Score.Counterexamples pairs) {
    String quote = family.toString().matches("[-+/,0-9pnq]+") ? "" : "'";
    String option = family.isPaper() ? "" : "--family " + quote + family + quote + " ";
    return new Refutations(
        pairs.count(),
        pairs.smallest().stream()
            .map(
                pair ->
                    "%s--p %s --n %s %s %s".formatted(option, id.p(), id.n(), pair.a(), pair.b()))
            .toList());
  }

  /**
   * The polynomial is written from its values, so nothing that the user typed is in the command.
   */
  private static Refutations refutations(
      FieldSearch search, List<Parameter> parameters, CaseTally.Mismatches cases) {
    FieldId id = search.id();
    List<String> explains = new ArrayList<>();
    for (long[] values : cases.first()) {
      StringJoiner where = new StringJoiner(", ", "\n    where ", "").setEmptyValue("");
      for (Parameter parameter : parameters) {
        long value = values[parameter.slot()];
        where.add(
            parameter.name()
                + " = "
                + (parameter.isInteger()
                    ? Long.toString(value)
                    : PolynomialSyntax.PLAIN.element(Field.of(id), value)));
      }
      String polynomial = search.polynomialFor(values).text().apply(PolynomialSyntax.PLAIN);
      explains.add("--p %s --n %s --poly '%s'%s".formatted(id.p(), id.n(), polynomial, where));
    }
    return new Refutations(cases.count(), explains);
  }
}
