package ppcat.io.input;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldNames;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.notation.ElementReader;
import ppcat.language.tree.ExpressionException;
import ppcat.trinomial.Column;

/** Reads the field and the pair from a line's cells, and names the place of any fault. */
final class PairCells {
  static final List<Column> KEYS =
      List.of(Column.P, Column.N, Column.A, Column.B, Column.A_LOG, Column.B_LOG);

  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,1000}");

  private static final Pattern PRIME_POWER = Pattern.compile("([0-9]{1,9})(?:\\^([0-9]{1,2}))?");

  private final String file;
  private final Header header;
  private final Records records;
  private final PairOptions options;

  /** The cell of each column, by the column's index; −1 for one that the file lacks. */
  private final int[] positions;

  private final int positionOfQ;

  /** The fields by the cells p, n and q, which most rows repeat. */
  private final Map<List<String>, FieldId> fields = new HashMap<>();

  private List<String> cells = List.of();

  PairCells(Sheet sheet, Records records, PairOptions options) {
    file = sheet.file().name();
    header = sheet.header();
    this.records = records;
    this.options = options;
    positionOfQ = header.positionOfQ();
    positions = Column.ALL.stream().mapToInt(header::position).toArray();
  }

  /** Fails unless the header and the options together say where each pair and its field are. */
  static void checkHeader(Sheet sheet, PairOptions options) {
    String file = sheet.file().name();
    Header header = sheet.header();
    if (!header.repeatedKey().isEmpty()) {
      throw Failure.badInput(
          "%s, line %s: two columns are named %s; rename one"
              .formatted(file, header.line(), header.repeatedKey()));
    }
    if (sheet.hasAnotherField()) {
      throw Failure.badInput(
          file
              + ": the column size names a field other than F_{q^2}, so these are not pairs of the"
              + " catalogue; rename the column if it means something else");
    }
    if (options.n() == null && !header.namesTheField()) {
      throw Failure.badInput(
          header.line() == 0
              ? file + " has no header with the columns n, a and b; for bare pairs, give --n"
              : file + " has no column n or q; add one, or give --n");
    }
  }

  PairList.Entry read(List<String> cells, ElementReader elements, List<@Nullable String> others) {
    this.cells = cells;
    Field field = Field.of(fieldId());
    return new PairList.Entry(
        field.id(),
        log(field, elements, Column.A, Column.A_LOG, false),
        log(field, elements, Column.B, Column.B_LOG, false),
        others);
  }

  /** p, n, a, b, a_log and b_log. If any element is allowed, a and b may be zero or missing. */
  @Nullable Object[] values(List<String> cells, ElementReader elements, boolean anyElement) {
    this.cells = cells;
    @Nullable Object[] values = new Object[KEYS.size()];
    if (anyElement && KEYS.stream().skip(2).allMatch(this::isEmpty)) {
      for (int i = 0; i < 2; i++) {
        values[i] =
            isEmpty(KEYS.get(i)) ? null : cell(KEYS.get(i), text -> integer(text).longValue());
      }
      return values;
    }
    Field field = Field.of(fieldId());
    values[0] = (long) field.id().p();
    values[1] = (long) field.id().n();
    for (int i = 2; i < 4; i++) {
      if (!anyElement || !isEmpty(KEYS.get(i)) || !isEmpty(KEYS.get(i + 2))) {
        long log = log(field, elements, KEYS.get(i), KEYS.get(i + 2), anyElement);
        values[i] = field.code(log);
        values[i + 2] = log == Field.ZERO ? null : Long.valueOf(log);
      }
    }
    return values;
  }

  /** Hands over the row's elements unread. */
  void visitElements(List<String> cells, BiConsumer<FieldId, String> visitor) {
    this.cells = cells;
    FieldId id = fieldId();
    for (Column element : List.of(Column.A, Column.B)) {
      if (!isEmpty(element)) {
        visitor.accept(id, unbroken(cells.get(position(element))));
      }
    }
  }

  private FieldId fieldId() {
    return fields.computeIfAbsent(
        List.of(text(position(Column.P)), text(position(Column.N)), text(positionOfQ)),
        absent -> readField());
  }

  private FieldId readField() {
    FieldId ofQ = fieldOfQ();
    Integer givenP = ofQ == null ? options.p() : Integer.valueOf(ofQ.p());
    Integer givenN = ofQ == null ? options.n() : Integer.valueOf(ofQ.n());
    int p = parameter(Column.P, givenP, value -> new FieldId(value, 1));
    return FieldNames.asked(p, parameter(Column.N, givenN, value -> new FieldId(p, value)));
  }

  /** Null where there is no q, and the field can come from elsewhere. */
  private @Nullable FieldId fieldOfQ() {
    boolean optional = options.n() != null || position(Column.N) >= 0;
    if (positionOfQ < 0 || (optional && isEmpty(positionOfQ))) {
      return null;
    }
    return cell(positionOfQ, this::fieldOfQ);
  }

  private FieldId fieldOfQ(String text) {
    Matcher power = PRIME_POWER.matcher(text);
    double q = 0;
    if (power.matches()) {
      int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
      q = Math.pow(Integer.parseInt(power.group(1)), exponent);
    }
    FieldId id = withQ(q);
    if (!Objects.requireNonNullElse(options.p(), id.p()).equals(id.p())
        || !Objects.requireNonNullElse(options.n(), id.n()).equals(id.n())) {
      throw new IllegalArgumentException(
          "that means " + id + ", but the options name another field; leave them out");
    }
    return id;
  }

  private static FieldId withQ(double q) {
    for (FieldId id : FieldId.all()) {
      if (id.q() == q) {
        return id;
      }
    }
    throw new IllegalArgumentException(
        "that is no supported prime power; rename the column if it is not q = p^n");
  }

  /** A column must agree with what an option or the column q has given. */
  private int parameter(Column column, @Nullable Integer given, IntFunction<FieldId> validate) {
    if (position(column) < 0 || (given != null && isEmpty(column))) {
      return given != null ? given : FieldNames.USUAL_P;
    }
    return cell(
        column,
        text -> {
          BigInteger number = integer(text);
          int value = number.bitLength() < Integer.SIZE ? number.intValue() : Integer.MAX_VALUE;
          if (given != null && given != value) {
            throw new IllegalArgumentException(
                (column == Column.P ? options.p() : options.n()) == null
                    ? "the q on this line has " + column.label() + " = " + given
                    : "--" + column.label() + " is " + given + "; leave the option out");
          }
          FieldId valid = validate.apply(value);
          return column == Column.P ? valid.p() : valid.n();
        });
  }

  /** Where a line has both an element and its logarithm, they must agree. */
  private long log(
      Field field, ElementReader elements, Column element, Column logarithm, boolean mayBeZero) {
    Function<String, Long> exponent = text -> elements.log(field, integer(text));
    if (position(element) < 0 || (isEmpty(element) && !isEmpty(logarithm))) {
      return cell(logarithm, exponent);
    }
    long log = cell(element, text -> field.log(elements.code(field.id(), text)));
    if (log == Field.ZERO && !mayBeZero) {
      throw fault(position(element), "that is zero, and a and b must be nonzero");
    }
    if (!isEmpty(logarithm) && cell(logarithm, exponent) != log) {
      throw fault(
          position(logarithm),
          options.notation().modulus() == null
              ? "the logarithm of " + element.label() + " on this line is " + log
              : "that is not the logarithm of " + element.label() + " to the root of --modulus");
    }
    return log;
  }

  private <T> T cell(Column column, Function<String, T> parser) {
    return cell(position(column), parser);
  }

  private <T> T cell(int position, Function<String, T> parser) {
    if (isEmpty(position)) {
      throw fault(position, "the cell is empty");
    }
    try {
      return parser.apply(
          SpreadsheetNumbers.plain(unbroken(cells.get(position)), header.separator()));
    } catch (IllegalArgumentException e) {
      throw fault(
          position,
          e instanceof ExpressionException bad ? bad.reason() : String.valueOf(e.getMessage()));
    }
  }

  /** GAP breaks a long line inside quotes too. */
  private static String unbroken(String cell) {
    return cell.indexOf('\\') < 0 ? cell : cell.replaceAll("\\\\\\R", "");
  }

  private static BigInteger integer(String text) {
    if (!INTEGER.matcher(text).matches()) {
      throw new IllegalArgumentException("that is not a whole number");
    }
    return new BigInteger(text);
  }

  private boolean isEmpty(Column column) {
    return isEmpty(position(column));
  }

  private boolean isEmpty(int position) {
    return CsvRecords.isBlank(text(position));
  }

  private String text(int position) {
    return position < 0 ? "" : cells.get(position);
  }

  private int position(Column column) {
    return positions[column.index()];
  }

  private Failure fault(int position, String reason) {
    String value = isEmpty(position) ? "" : "'" + Texts.excerpt(cells.get(position)) + "': ";
    return Failure.badInput(
        "%s, %s (%s): %s%s"
            .formatted(file, records.place(position), header.name(position), value, reason));
  }
}
