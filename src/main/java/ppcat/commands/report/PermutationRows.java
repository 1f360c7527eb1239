package ppcat.commands.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ppcat.commands.options.ElementOption.Spelling;
import ppcat.expression.tree.Parameter;
import ppcat.field.FieldId;
import ppcat.output.rows.MathCell;
import ppcat.output.rows.RowSource;
import ppcat.polynomial.CasePolynomial;
import ppcat.polynomial.PolynomialSyntax;
import ppcat.polynomial.search.FieldSearch;
import ppcat.polynomial.search.FieldSearch.Find;
import ppcat.support.TableColumn.CellType;

/** The rows of search --list. The search goes on only as fast as they are read. */
public final class PermutationRows implements RowSource {
  private final SearchRun run;
  private final Spelling spelling;
  private final boolean withClasses;
  private final Queue<Find> waiting = new ArrayDeque<>();
  private FieldSearch search;

  /**
   * Searches up to the first row, so that a search with no case fails before it prints anything.
   */
  public PermutationRows(SearchRun run, Spelling spelling, boolean withClasses) {
    this.run = run;
    this.spelling = spelling;
    this.withClasses = withClasses;
    search = run.runSome(waiting);
    fill();
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>(List.of("p", "n"));
    run.parameters().forEach(parameter -> names.add(parameter.name()));
    names.add("polynomial");
    if (withClasses) {
      names.add("class");
    }
    return names;
  }

  /** What a column holds, for a table that keeps these rows. */
  public CellType type(int column) {
    int slot = column - 2;
    if (slot == run.parameters().size()) {
      return CellType.TEXT;
    }
    boolean isParameter = slot >= 0 && slot < run.parameters().size();
    return isParameter && !run.parameters().get(slot).isInteger()
        ? CellType.ELEMENT
        : CellType.INTEGER;
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    fill();
    Find find = waiting.poll();
    if (find == null) {
      return null;
    }
    FieldId id = search.id();
    CasePolynomial f = search.polynomialFor(find.values());
    List<Object> row = new ArrayList<>(List.of(id.p(), id.n()));
    for (Parameter parameter : run.parameters()) {
      long value = find.values()[parameter.slot()];
      row.add(parameter.isInteger() ? value : spelling.of(id, f.field().code(value)));
    }
    Function<PolynomialSyntax, String> text = f.text();
    row.add(new MathCell(text.apply(PolynomialSyntax.PLAIN), text.apply(PolynomialSyntax.LATEX)));
    if (withClasses) {
      row.add(find.classNumber());
    }
    return row.toArray();
  }

  private void fill() {
    while (waiting.isEmpty() && run.hasMore()) {
      search = run.runSome(waiting);
    }
  }
}
