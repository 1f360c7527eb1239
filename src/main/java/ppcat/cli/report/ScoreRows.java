package ppcat.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.base.TableColumn;
import ppcat.io.output.rows.RowSource;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.FieldScore;

/** The table of check and of suggest: how a condition fared in each field. */
public record ScoreRows(FieldColumns field, String noun, boolean hasProperty) {
  /** The column for the matches that fail the condition. */
  public String missed() {
    return hasProperty ? "property_only" : "permutes_only";
  }

  /** The last column says something more of each field. */
  public RowSource of(
      Supplier<Optional<FieldScore>> scores, String lastName, Function<FieldScore, String> last) {

    List<TableColumn> columns =
        new ArrayList<>(TableColumn.all(field.names(List.of()), TableColumn.CellType.INTEGER));
    columns.addAll(TableColumn.ofCounts(noun + "s", "both", missed(), "condition_only"));
    columns.add(new TableColumn(lastName, TableColumn.CellType.TEXT));
    return RowSource.typed(
        columns,
        scores,
        score -> {
          CaseTally tally = score.tally();
          return field.row(
              score.domain(),
              List.of(
                  tally.get(Count.CASES),
                  tally.both(),
                  tally.get(Count.PROPERTY_ONLY),
                  tally.get(Count.CONDITION_ONLY),
                  last.apply(score)));
        });
  }
}
