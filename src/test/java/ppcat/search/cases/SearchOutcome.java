package ppcat.search.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.language.ParsedCases;
import ppcat.search.cases.CaseTally.Count;

/** All that a finished search has to say, in a form that can be compared. */
public record SearchOutcome(FieldSearch search, List<DecidedCase> rows, List<Integer> classes) {
  public static SearchOutcome of(FieldCases field, SearchRequest request) {
    FieldSearch search = new FieldSearch(ParsedCases.of(field.texts()), field, request);
    List<DecidedCase> rows = new ArrayList<>();
    while (!search.isDone()) {
      rows.addAll(search.runSome(new ThreadRunner(1), Progress.NONE));
    }
    return new SearchOutcome(search, rows, rows.stream().map(search::classOf).toList());
  }

  static List<String> linesOf(CaseTally tally) {
    List<String> lines = new ArrayList<>(List.of(tally.undefinedPart()));
    for (Count count : Count.values()) {
      lines.add(count + " " + tally.get(count));
      tally.examples(count).forEach(example -> lines.add(Arrays.toString(example.values())));
    }
    return lines;
  }

  List<String> counts() {
    return linesOf(search.tally());
  }

  List<String> rowTexts() {
    return rows.stream()
        .map(row -> Arrays.toString(row.values()) + Arrays.toString(row.shown()))
        .toList();
  }
}
