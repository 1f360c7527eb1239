package ppcat.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldNames;
import ppcat.base.Failure;
import ppcat.base.TableColumn;
import ppcat.base.Texts;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.scan.ElementColumn;
import ppcat.cli.options.ElementOption.Spelling;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.io.output.rows.RowSource;
import ppcat.language.Typesetting;

/** A query's rows, with its element columns spelled as asked where their field is certain. */
public final class AnswerRows implements RowSource {
  /** Why a column cannot be spelled: as a script's refusal, as a note, and what to do about it. */
  private enum Doubt {
    NO_FIELD(
        "a script needs to know each element's field, which is not clear for ",
        "their field is not clear",
        "select p and n too, from the element's own table, or restrict that to one field,"
            + " or use gf_as_power(p, n, x)"),
    MIXED(
        "a script cannot tell the elements from the integers in ",
        "they are mixed with integers",
        "make every value an element, as with gf(p, n, '0'), or add 0 to the column for"
            + " plain integers");

    final String refusal;
    final String reason;
    final String cure;

    Doubt(String refusal, String reason, String cure) {
      this.refusal = refusal;
      this.reason = reason;
      this.cure = cure;
    }

    boolean appliesTo(ElementColumn column) {
      return !column.isCertain() && column.mixed() == (this == MIXED);
    }
  }

  private final Answer answer;
  private final Spelling spelling;
  private final int shown;
  private final Map<Integer, ElementColumn> elements = new TreeMap<>();
  private final @Nullable Object @Nullable [] first;
  private final int[] typeset;
  private boolean started;

  /** The last {@code hidden} columns are there only to name the field. */
  public AnswerRows(Answer answer, Spelling spelling, int hidden, Session session) {
    this.answer = answer;
    this.spelling = spelling;
    shown = answer.headings().size() - hidden;
    typeset =
        IntStream.range(0, shown)
            .filter(i -> spelling.isTypeset() && answer.isFormula(i))
            .toArray();
    if (!spelling.isPlain()) {
      elements.putAll(answer.elements());
      for (Doubt doubt : Doubt.values()) {
        leaveAsCodes(doubt, session);
      }
    }
    // A query that is refused, or fails at once, then prints no header.
    first = answer.next();
  }

  @Override
  public List<TableColumn> columns() {
    return TableColumn.all(answer.headings().subList(0, shown), TableColumn.CellType.TEXT);
  }

  @Override
  public @Nullable Object @Nullable [] next() {
    @Nullable Object[] row = started ? answer.next() : first;
    started = true;
    if (row == null || (elements.isEmpty() && typeset.length == 0 && row.length == shown)) {
      return row;
    }
    @Nullable Object[] spelled = Arrays.copyOf(row, shown);
    elements.forEach(
        (position, column) -> {
          if (row[position] instanceof Number code) {
            spelled[position] =
                spell(position, code.longValue(), number(column.p(), row), number(column.n(), row));
          }
        });
    for (int position : typeset) {
      if (row[position] instanceof String text && Typesetting.isOwnFormula(text)) {
        spelled[position] = spelling.formula(text);
      }
    }
    return spelled;
  }

  /** A user's own table can hold anything, and an outer join can leave p or n NULL. */
  private Object spell(int position, long code, int p, int n) {
    String column = answer.headings().get(position);
    if (p == 0 || n == 0) {
      throw Failure.badInput(
          "a row has the element "
              + code
              + " in "
              + column
              + ", but no p or n; use --elements code");
    }
    FieldId id = FieldNames.asked(p, n);
    if (code < 0 || code > id.units()) {
      throw Failure.badInput(
          code + " in " + column + " is no element's code for " + id + "; use --elements code");
    }
    return spelling.of(id, code);
  }

  private static int number(ElementColumn.Source source, @Nullable Object[] row) {
    if (source.value() > 0) {
      return source.value();
    }
    return row[source.position()] instanceof Number number ? number.intValue() : 0;
  }

  private void leaveAsCodes(Doubt doubt, Session session) {
    String names =
        elements.entrySet().stream()
            .filter(column -> doubt.appliesTo(column.getValue()))
            .map(column -> answer.headings().get(column.getKey()))
            .collect(joining(", "));
    if (!elements.values().removeIf(doubt::appliesTo)) {
      return;
    }
    if (spelling.isNative()) {
      throw Failure.badInput(doubt.refusal + Texts.excerpt(names) + "; " + doubt.cure);
    }
    session.note(
        "elements are shown as codes in %s, since %s; %s"
            .formatted(Texts.excerpt(names), doubt.reason, doubt.cure));
  }
}
