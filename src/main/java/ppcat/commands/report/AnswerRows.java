package ppcat.commands.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.query.Answer;
import ppcat.commands.options.ElementOption.Spelling;
import ppcat.commands.session.Session;
import ppcat.field.FieldId;
import ppcat.output.rows.RowSource;
import ppcat.support.Failure;
import ppcat.trinomial.Column;

/**
 * A query's rows, with its element columns spelled as asked. A code means nothing without its
 * field, which comes from the row's p and n, or from the query if that allows only one.
 */
public final class AnswerRows implements RowSource {
  private final Answer answer;
  private final Spelling spelling;
  private final int shown;
  private final int[] elements;
  private final @Nullable Parameter p;
  private final @Nullable Parameter n;
  private @Nullable Object @Nullable [] first;
  private boolean started;

  /** Where p or n comes from: a column if {@code position} is not negative, else {@code value}. */
  private record Parameter(int position, int value) {
    int in(@Nullable Object[] row) {
      return position < 0 ? value : row[position] instanceof Long number ? number.intValue() : 0;
    }
  }

  /** The last {@code hidden} columns are there only to name the field. */
  public AnswerRows(Answer answer, Spelling spelling, int hidden, Session session) {
    this.answer = answer;
    this.spelling = spelling;
    shown = answer.headings().size() - hidden;
    p = parameter(Column.P, FieldId::p);
    n = parameter(Column.N, FieldId::n);
    boolean wanted = spelling.isNative() || spelling.style() != Spelling.CODES.style();
    int[] found =
        IntStream.range(0, wanted ? shown : 0)
            .filter(
                i -> source(i).filter(column -> column.kind() == Column.Kind.ELEMENT).isPresent())
            .toArray();
    boolean unclear = found.length > 0 && (p == null || n == null) && !answer.fields().isEmpty();
    String advice =
        answer.mixesFields()
            ? "restrict each joined table to the same p and n, or use gf_as_power(p, n, x)"
            : "select p and n too, or restrict the query to one field";
    if (unclear && spelling.isNative()) {
      throw Failure.badInput("a script needs to know each element's field; " + advice);
    } else if (unclear) {
      session.note("elements are shown as codes, since their field is not clear; " + advice);
    }
    elements = unclear ? new int[0] : found;
    // A query that is refused, or fails at once, then prints no header.
    first = answer.next();
  }

  @Override
  public List<String> names() {
    return answer.headings().stream().limit(shown).map(Answer.Heading::name).toList();
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    @Nullable Object[] row = started ? answer.next() : first;
    started = true;
    if (row == null) {
      return null;
    }
    for (int i : elements) {
      if (row[i] instanceof Long code
          && p != null
          && n != null
          && p.in(row) != 0
          && n.in(row) != 0) {
        row[i] = spelling.of(new FieldId(p.in(row), n.in(row)), code);
      }
    }
    return row.length == shown ? row : Arrays.copyOf(row, shown);
  }

  private @Nullable Parameter parameter(Column column, ToIntFunction<FieldId> part) {
    int[] values = answer.fields().stream().mapToInt(part).distinct().toArray();
    if (values.length == 1) {
      return new Parameter(-1, values[0]);
    }
    // In a join of several fields, nothing says which of them a column belongs to.
    return IntStream.range(0, answer.mixesFields() ? 0 : answer.headings().size())
        .filter(i -> source(i).equals(Optional.of(column)))
        .mapToObj(i -> new Parameter(i, 0))
        .findFirst()
        .orElse(null);
  }

  private Optional<Column> source(int position) {
    return answer.headings().get(position).source();
  }
}
