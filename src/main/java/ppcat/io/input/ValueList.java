package ppcat.io.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * The values of a map, from a paper, a program or a column of a CSV file.
 *
 * @param values in the order of their inputs; each is below their number
 * @param reading how the file was read, for the echo
 */
public record ValueList(List<Integer> values, String reading) {
  private static final int MOST_VALUES = 1 << 16;
  private static final int MOST_CHARACTERS = 1 << 23;
  private static final Pattern CELL_BREAK = Pattern.compile("[\" ]*(?:[,;\t|]|^|$)[\" ]*");
  private static final Pattern NAME = Pattern.compile("\\pL[^={(\\[]*(?:[(\\[]\\pL+[)\\]])?");
  private static final Pattern INPUT = Pattern.compile("x|i|in|input|index");

  /** Reads a table. If a column is named, the file is taken as CSV. */
  public static ValueList read(TextFile file, @Nullable String column, Consumer<String> notes) {
    if (file.withLines(lines -> lines.mapToLong(line -> line.length() + 1L).sum())
        > MOST_CHARACTERS) {
      throw Failure.badInput(file.name() + " is too long for a table of up to 2^16 values");
    }
    String text = file.withLines(lines -> lines.map(line -> line + "\n").collect(joining()));
    LiteralRows rows =
        column != null || hasNamedColumns(file) ? null : new LiteralRows(text, file.name());
    ValueLayout layout = rows == null ? ofColumn(file, column, notes) : ValueLayout.of(rows);
    List<Literal> values = layout.values();
    int size = values.size();
    if (!layout.inputs().isEmpty() && layout.inputs().size() != size) {
      throw error(file, "it has %s inputs, but %s values".formatted(layout.inputs().size(), size));
    } else if (size > MOST_VALUES || FieldSpec.of(size).isEmpty()) {
      throw error(
          file,
          "it has %s, but a field has p^n elements, and a table up to 2^16"
              .formatted(Texts.count(size, "value")));
    } else if (layout.equals(ValueLayout.unlabelled(values))
        && ValueLayout.counts(values, 0, 1)
        && text.lines().map(line -> line.split("\\W", 2)[0]).anyMatch(INPUT.asMatchPredicate())) {
      throw error(file, "it has the inputs, but no values");
    }
    int base = base(file, values, rows != null && rows.isInBrackets());
    List<Integer> numbers = numbers(values, base);
    return new ValueList(
        layout.inputs().isEmpty() ? numbers : inOrder(file, layout, numbers),
        "%s values in base %s from %s on, %s"
            .formatted(
                size,
                values.get(0).base() == 0 ? base : values.get(0).base(),
                values.get(0).place(),
                layout.where()));
  }

  /** Whether the last line above the first with a cell that is a number has several names. */
  private static boolean hasNamedColumns(TextFile file) {
    String above = "";
    for (String line : file.firstLines(Sheet.LINES_SEARCHED)) {
      List<String> cells = CELL_BREAK.splitAsStream(line).toList();
      if (cells.stream()
          .map(cell -> Literal.of(cell, ""))
          .anyMatch(cell -> cell.isNumber() && !cell.isLetters())) {
        List<String> names =
            CELL_BREAK.splitAsStream(above).filter(name -> !name.isEmpty()).toList();
        return !line.startsWith("|")
            && names.size() > 1
            && names.size() <= cells.size()
            && cells.size() < 8
            && names.stream().allMatch(NAME.asMatchPredicate());
      }
      above = cells.stream().allMatch(String::isBlank) ? above : line;
    }
    return false;
  }

  private static ValueLayout ofColumn(
      TextFile file, @Nullable String named, Consumer<String> notes) {
    Optional<String> wanted = Optional.ofNullable(named).map(name -> name.toLowerCase(Locale.ROOT));
    List<NamedRows.NamedRow> rows = NamedRows.read(file, wanted.stream().toList(), notes);
    Function<String, List<Literal>> column =
        name ->
            rows.stream()
                .map(row -> Literal.of(row.cells().getOrDefault(name, ""), row.place()))
                .toList();
    NavigableSet<String> names = new TreeSet<>();
    rows.forEach(row -> names.addAll(row.cells().keySet()));
    // R numbers its rows from 1, in a first column that has no name.
    names.removeIf(name -> name.equals("column_1") || name.equalsIgnoreCase(named));
    names.removeIf(name -> column.apply(name).stream().noneMatch(Literal::isNumber));
    // The inputs are known by their name, or else by counting up beside another column.
    Stream<String> byName = names.descendingSet().stream().filter(INPUT.asMatchPredicate());
    Stream<String> counting =
        names.stream().filter(name -> ValueLayout.counts(column.apply(name), 0, 1));
    Optional<String> input =
        (named != null || names.size() > 1 ? Stream.concat(byName, counting) : byName).findFirst();
    names.removeIf(INPUT.asMatchPredicate());
    input.ifPresent(names::remove);
    if (named == null && names.size() != 1) {
      throw error(
          file,
          names.isEmpty()
              ? "no column has the values"
              : "which column has the values? Give --column with one of "
                  + Texts.excerpt(String.join(", ", names)));
    }
    String name = wanted.orElseGet(names::first);
    return new ValueLayout(
        input.map(column).orElse(List.of()),
        column.apply(name),
        "in the column " + name + input.map(each -> ", with their inputs in " + each).orElse(""));
  }

  /** The base of the numbers that state none. In a program's list, plain digits are decimal. */
  private static int base(TextFile file, List<Literal> numbers, boolean isCode) {
    for (Literal number : numbers) {
      if (!number.isNumber()) {
        throw number.error("'%s' is no number");
      }
    }
    int size = numbers.size();
    List<Literal> bare = numbers.stream().filter(each -> each.base() == 0).toList();
    int width = bare.isEmpty() ? 0 : bare.get(0).digits().length();
    if (width > (size > 8 ? 2 : 1)
        && bare.stream().allMatch(each -> each.digits().length() == width && each.value(2) >= 0)) {
      return 2;
    } else if (bare.stream().anyMatch(each -> each.value(10) == Literal.NO_VALUE)) {
      if (Integer.bitCount(size) > 1) {
        throw error(
            file, "it has %s values in hexadecimal, but not 2^n; is one a label?".formatted(size));
      }
      return 16;
    }
    boolean isPadded =
        bare.stream().anyMatch(each -> each.digits().length() > 1 && each.digits().startsWith("0"));
    long largest = bare.stream().mapToLong(each -> each.value(16)).max().orElse(0);
    if (largest > 9 && largest < size && (!isCode || isPadded)) {
      throw error(
          file,
          "its digits may be decimal or hexadecimal; write 0x before each, or for decimal put the"
              + " list in [ ]");
    }
    return 10;
  }

  private static List<Integer> numbers(List<Literal> literals, int base) {
    int size = literals.size();
    // Java's bytes have a sign.
    int least = size == 256 ? Byte.MIN_VALUE : 0;
    for (Literal each : literals) {
      if (each.value(base) < least || each.value(base) >= size) {
        throw each.error(
            "%s is out of range, since " + size + " values run from 0 to " + (size - 1));
      }
    }
    return literals.stream().map(each -> Math.floorMod(each.value(base), size)).toList();
  }

  private static List<Integer> inOrder(TextFile file, ValueLayout layout, List<Integer> numbers) {
    List<Literal> inputs = layout.inputs();
    if (ValueLayout.counts(inputs, 0, 1)) {
      return numbers;
    }
    List<Integer> places = numbers(inputs, base(file, inputs, true));
    Integer[] sorted = new Integer[numbers.size()];
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[places.get(i)] != null) {
        throw inputs.get(i).error("the input %s comes twice");
      }
      sorted[places.get(i)] = numbers.get(i);
    }
    return List.of(sorted);
  }

  private static Failure error(TextFile file, String reason) {
    return Failure.badInput(file.name() + ": " + reason);
  }
}
