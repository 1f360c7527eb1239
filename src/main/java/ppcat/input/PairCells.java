package ppcat.input;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.census.FieldNames;
import ppcat.expression.Elements;
import ppcat.expression.ExpressionException;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.support.Failure;
import ppcat.support.Texts;
import ppcat.trinomial.Column;

/** Reads the field and the pair from a line's cells, and names the place of any fault. */
final class PairCells {

  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,1000}");

  private final String file;
  private final char separator;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final @Nullable Integer optionP;
  private final @Nullable Integer optionN;
  private List<String> cells = List.of();
  private long line;

  PairCells(String file, PairHeader header, @Nullable Integer p, @Nullable Integer n) {
    this.file = file;
    separator = header.separator();
    optionP = p;
    optionN = n;
    if (!header.repeatedKey().isEmpty()) {
      throw Failure.badInput(
          file
              + ", line "
              + header.line()
              + ": two columns are named "
              + header.repeatedKey()
              + "; rename one");
    }
    if (n == null && !header.has(Column.N)) {
      throw Failure.badInput(file + " has no column n; add one, or give --n");
    }
    Column.ALL.stream()
        .filter(header::has)
        .forEach(column -> positions.put(column, header.position(column)));
  }

  PairList.Entry read(List<String> cells, long line, List<String> others) {
    this.cells = cells;
    this.line = line;
    int p = parameter(Column.P, optionP, value -> new FieldId(value, 1));
    FieldId id = FieldNames.asked(p, parameter(Column.N, optionN, value -> new FieldId(p, value)));
    Field field = Field.of(id);
    return new PairList.Entry(
        id, log(field, Column.A, Column.A_LOG), log(field, Column.B, Column.B_LOG), others);
  }

  private int parameter(Column column, @Nullable Integer option, IntFunction<FieldId> validate) {
    if (!positions.containsKey(column) || (option != null && isEmpty(column))) {
      return option != null ? option : FieldNames.USUAL_P;
    }
    return (int)
        cell(
            column,
            text -> {
              BigInteger number = integer(text);
              int value = number.bitLength() < Integer.SIZE ? number.intValue() : Integer.MAX_VALUE;
              if (option != null && option != value) {
                throw new IllegalArgumentException(
                    "--" + column.label() + " is " + option + "; leave the option out");
              }
              FieldId valid = validate.apply(value);
              return column == Column.P ? valid.p() : valid.n();
            });
  }

  /** Where a line has both an element and its logarithm, they must agree. */
  private long log(Field field, Column element, Column logarithm) {
    ToLongFunction<String> exponent =
        text -> integer(text).mod(BigInteger.valueOf(field.units())).longValue();
    if (!positions.containsKey(element) || (isEmpty(element) && !isEmpty(logarithm))) {
      return cell(logarithm, exponent);
    }
    long log = cell(element, text -> field.log(Elements.parse(field.id(), text)));
    if (log == Field.ZERO) {
      throw fault(element, "that is zero, and a and b must be nonzero");
    }
    if (!isEmpty(logarithm) && cell(logarithm, exponent) != log) {
      throw fault(logarithm, "the logarithm of " + element.label() + " on this line is " + log);
    }
    return log;
  }

  private long cell(Column column, ToLongFunction<String> parser) {
    if (isEmpty(column)) {
      throw fault(column, "the cell is empty");
    }
    try {
      return parser.applyAsLong(Numerals.plain(text(column), separator));
    } catch (IllegalArgumentException e) {
      throw fault(
          column,
          e instanceof ExpressionException bad ? bad.reason() : String.valueOf(e.getMessage()));
    }
  }

  private static BigInteger integer(String text) {
    if (!INTEGER.matcher(text).matches()) {
      throw new IllegalArgumentException("that is not a whole number");
    }
    return new BigInteger(text);
  }

  private boolean isEmpty(Column column) {
    return Elements.withoutSpaces(text(column)).isEmpty();
  }

  private String text(Column column) {
    Integer position = positions.get(column);
    return position == null ? "" : cells.get(position);
  }

  private Failure fault(Column column, String reason) {
    String value = isEmpty(column) ? "" : "'" + Texts.excerpt(text(column)) + "': ";
    return Failure.badInput(
        "%s, line %s, column %s (%s): %s%s"
            .formatted(
                file, line, positions.getOrDefault(column, -1) + 1, column.label(), value, reason));
  }
}
