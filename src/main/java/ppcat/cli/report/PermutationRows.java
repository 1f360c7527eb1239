package ppcat.cli.report;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.TableColumn.CellType;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.io.output.rows.RowSource;
import ppcat.language.notation.ElementStyle;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Sort;
import ppcat.search.CasePolynomial;
import ppcat.search.PolynomialSyntax;
import ppcat.search.cases.DecidedCase;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchRequest;
import ppcat.search.run.SearchRun;

/** The rows of search --list. The search goes on only as fast as they are read. */
public final class PermutationRows implements RowSource {
  private final SearchRun run;
  private final Spelling spelling;
  private final SearchRequest request;
  private final Queue<DecidedCase> waiting = new ArrayDeque<>();
  private final List<TableColumn> columns = new ArrayList<>();
  private @Nullable FieldSearch search;
  private final FieldColumns field;
  private final boolean isForATable;

  /** In a table, a column of integers holds no fraction and at most 64 bits. */
  public PermutationRows(
      SearchRun run, Spelling spelling, SearchRequest request, boolean isForATable) {
    this.run = run;
    this.spelling = spelling;
    this.request = request;
    this.isForATable = isForATable;
    field = new FieldColumns(run.chosen().hasSizes());
    CellType element = spelling.style() == ElementStyle.CODE ? CellType.ELEMENT : CellType.TEXT;
    columns.addAll(TableColumn.all(field.names(List.of()), CellType.INTEGER));
    for (Parameter parameter : run.chosen().cases().parameters()) {
      CellType type = parameter.isInteger() ? CellType.INTEGER : element;
      columns.add(new TableColumn(field.nameOf(parameter.name()), type));
    }
    columns.add(new TableColumn("polynomial", CellType.FORMULA));
    if (request.classes()) {
      columns.add(new TableColumn("class", CellType.INTEGER));
    }
    for (Node.Named column : run.chosen().cases().shown()) {
      if (names().contains(field.nameOf(column.name()))) {
        throw column.error("there is a column " + column.name() + " already; choose another name");
      }
      CellType type = column.sort() == Sort.BOOLEAN ? CellType.BOOLEAN : element;
      columns.add(
          new TableColumn(
              field.nameOf(column.name()), column.isInteger() ? CellType.INTEGER : type));
    }
    if (request.rows() == SearchRequest.Rows.ORBITS) {
      columns.add(
          new TableColumn(
              names().contains("orbit_size") ? "orbit_size_" : "orbit_size", CellType.INTEGER));
    }
  }

  @Override
  public List<TableColumn> columns() {
    return columns;
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    fill();
    DecidedCase find = waiting.poll();
    FieldSearch search = this.search;
    if (find == null || search == null) {
      return null;
    }
    Domain domain = search.domain();
    CasePolynomial f = search.polynomialFor(find.values());
    List<@Nullable Object> row = new ArrayList<>();
    for (Parameter parameter : run.chosen().cases().parameters()) {
      long value = find.values()[parameter.slot()];
      row.add(parameter.isInteger() ? value : spelling.of(domain.spec(), f.field().code(value)));
    }
    row.add(
        spelling.formula(
            spelling.inText(domain.spec(), f.text().apply(PolynomialSyntax.PLAIN)), domain.spec()));
    if (request.classes()) {
      row.add(search.classOf(find));
    }
    for (Object value : find.shown()) {
      row.add(
          value instanceof Long log
              ? spelling.of(domain.spec(), f.field().code(log))
              : cell(value));
    }
    if (request.rows() == SearchRequest.Rows.ORBITS) {
      row.add(cell(Fraction.of(find.orbitSize())));
    }
    return field.row(domain, row);
  }

  private @Nullable Object cell(@Nullable Object value) {
    if (!(value instanceof Fraction number)) {
      return value;
    } else if (number.small() != Fraction.NOT_SMALL) {
      return number.small();
    } else if (isForATable) {
      throw Failure.badInput(
          "a value is " + number + ", which a table's column of integers cannot hold; use --out");
    }
    return number.isInteger()
        ? new BigDecimal(number.numerator())
        : number.numerator() + "/" + number.denominator();
  }

  /** Searches up to the next row. Before the first, a search with no case then fails unprinted. */
  public void fill() {
    while (waiting.isEmpty() && run.hasMore()) {
      search = run.runSome(waiting);
    }
  }
}
