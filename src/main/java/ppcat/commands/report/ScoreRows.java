package ppcat.commands.report;

import java.util.List;
import java.util.function.Function;
import ppcat.conjecture.FieldScore;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.search.CaseTally;
import ppcat.polynomial.search.CaseTally.Count;

/** The table of check and of suggest: how a condition fared in each field. */
public record ScoreRows(FieldColumns field, String noun, boolean hasProperty) {
  /** The last column says something more of each field. */
  public RowSource of(List<FieldScore> scores, String lastName, Function<FieldScore, String> last) {
    String only = hasProperty ? "property_only" : "permutes_only";
    return RowSource.of(
        field.names(List.of(noun + "s", "both", only, "condition_only", lastName)),
        scores,
        score -> {
          CaseTally tally = score.tally();
          return field.row(
              score.id(),
              List.of(
                  tally.get(Count.CASES),
                  tally.both(),
                  tally.get(Count.PROPERTY_ONLY),
                  tally.get(Count.CONDITION_ONLY),
                  last.apply(score)));
        });
  }
}
