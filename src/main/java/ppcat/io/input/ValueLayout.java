package ppcat.io.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the values of a table from its inputs. Where some of the numbers are the inputs in order,
 * as rows, columns, a grid's edges or every other number, they are no values.
 *
 * @param inputs one for each value, or none if the values are in their order
 * @param where the place of the inputs, for the user to read
 */
record ValueLayout(List<Literal> inputs, List<Literal> values, String where) {
  /** The fewest numbers that are taken not to count up by chance. */
  private static final int BEYOND_CHANCE = 8;

  static ValueLayout unlabelled(List<Literal> values) {
    return new ValueLayout(List.of(), values, "in the order of their inputs");
  }

  static ValueLayout of(LiteralRows text) {
    List<List<Literal>> rows = withoutName(text.rows());
    List<Literal> all = flat(rows);
    // Inputs and values would have a number in common. So the identity is no row of inputs.
    boolean repeats = all.stream().map(each -> each.value(16)).distinct().count() < all.size();
    Optional<ValueLayout> labelled =
        !repeats
            ? Optional.empty()
            : grid(rows, text.interruption().isEmpty())
                .or(() -> inTurn(rows, "each below its input"))
                .or(() -> inTurn(columns(rows), "each beside its input"))
                .or(() -> text.isPaired() ? inAnyOrder(all) : inOneList(all));
    if (labelled.isPresent()) {
      return labelled.get();
    } else if (text.interruption().isPresent()) {
      throw text.interruption()
          .get()
          .error("a second list starts at %s; keep only the one that you mean");
    }
    if (repeats && rows.size() > 1) {
      refuseStrayInputs(rows);
    }
    return unlabelled(all);
  }

  /** Whether these are 0, 1, 2 and so on, or else count from 1, which is then a fault. */
  private static boolean areInputs(List<Literal> numbers) {
    return counts(numbers, 0, 1) || (numbers.size() > 3 && counts(numbers, 1, 1));
  }

  static boolean counts(List<Literal> numbers, int start, int step) {
    return IntStream.of(10, 16, 2)
        .anyMatch(
            base ->
                IntStream.range(0, numbers.size())
                    .allMatch(i -> numbers.get(i).value(base) == start + (long) i * step));
  }

  /** A heading such as f, which is a hexadecimal digit too, stands alone or before the inputs. */
  private static List<List<Literal>> withoutName(List<List<Literal>> rows) {
    List<Literal> top = rows.get(0);
    if (top.stream().allMatch(Literal::isLetters)
        && top.size() <= 2
        && Integer.bitCount(flat(rows).size()) > 1) {
      return rows.size() > 1 ? rest(rows) : rows;
    }
    boolean isNamed = top.size() > 3 && top.get(0).isLetters() && areInputs(rest(top));
    return isNamed ? Stream.concat(Stream.of(rest(top)), rest(rows).stream()).toList() : rows;
  }

  /**
   * A grid with labels on both edges. One edge must be beyond doubt, since a table of several maps
   * can look the same.
   */
  private static Optional<ValueLayout> grid(List<List<Literal>> rows, boolean isOneList) {
    List<Literal> top = rows.get(0);
    List<List<Literal>> below = rest(rows);
    int width = below.isEmpty() ? 0 : below.get(0).size() - 1;
    List<Literal> values = List.of();
    if ((top.size() == width || top.size() == width + 1)
        && counts(top.subList(top.size() - width, top.size()), 0, 1)
        && (hasRowLabels(below, 1) || hasRowLabels(below, width))) {
      values = flat(below.stream().map(ValueLayout::rest).toList());
    } else if (isOneList
        && top.size() > 3
        && width + 1 == top.size()
        && below.size() == top.size()
        && counts(top, 0, 1)) {
      values = flat(below);
    } else if (isOneList
        && width > 3
        && (hasRowLabels(rows, width) || (rows.size() == width && hasRowLabels(rows, 1)))) {
      values = flat(rows.stream().map(ValueLayout::rest).toList());
    }
    return values.size() < BEYOND_CHANCE
        ? Optional.empty()
        : Optional.of(
            new ValueLayout(List.of(), values, "row by row, inside the labels of a grid"));
  }

  private static boolean hasRowLabels(List<List<Literal>> rows, int step) {
    return counts(rows.stream().map(row -> row.get(0)).toList(), 0, step)
        && rows.stream().limit(rows.size() - 1L).allMatch(row -> row.size() == rows.get(0).size());
  }

  /** Lines of inputs and of their values, in turn. A line of values may have a name such as F. */
  private static Optional<ValueLayout> inTurn(List<List<Literal>> lines, String where) {
    List<Literal> inputs = new ArrayList<>();
    List<Literal> values = new ArrayList<>();
    for (int i = 0; i + 1 < lines.size(); i += 2) {
      List<Literal> next = lines.get(i + 1);
      inputs.addAll(lines.get(i));
      values.addAll(
          next.size() > lines.get(i).size() && next.get(0).isLetters() ? rest(next) : next);
    }
    return lines.size() % 2 == 0 && lines.get(0).size() > 1 && areInputs(inputs)
        ? Optional.of(new ValueLayout(inputs, values, where))
        : Optional.empty();
  }

  private static ValueLayout pairs(List<Literal> all) {
    return new ValueLayout(everyOther(all, 0), everyOther(all, 1), "each after its input");
  }

  /** Values that count up may be the inputs, and values that are all 0 may be decimal places. */
  private static Optional<ValueLayout> inAnyOrder(List<Literal> all) {
    ValueLayout pairs = pairs(all);
    if (!areInputs(pairs.inputs) && (areInputs(pairs.values) || counts(pairs.values, 0, 0))) {
      throw all.get(0).error("is %s an input? Name the columns x and y, or keep only the values");
    }
    return Optional.of(pairs);
  }

  /** With no sign to set the inputs apart, the values must fit, and 0 0 1 1 2 2 is x/2. */
  private static Optional<ValueLayout> inOneList(List<Literal> all) {
    int half = all.size() / 2;
    return Stream.of(
            pairs(all),
            new ValueLayout(
                all.subList(0, half), all.subList(half, all.size()), "after all their inputs"))
        .filter(each -> half >= BEYOND_CHANCE && counts(each.inputs, 0, 1))
        .filter(each -> each.values.size() == half && !counts(each.values, 0, 1))
        .filter(each -> each.values.stream().allMatch(value -> isBelow(value, half)))
        .findFirst();
  }

  private static boolean isBelow(Literal number, int bound) {
    return number.value(number.value(10) == Literal.NO_VALUE ? 16 : 10) < bound;
  }

  /** Inputs that fit no layout, whole or bit by bit, must not be counted as values. */
  private static void refuseStrayInputs(List<List<Literal>> rows) {
    // Labels seldom bring the count to a power of 2, so any other count is more suspect.
    int least = Integer.bitCount(flat(rows).size()) == 1 ? BEYOND_CHANCE : BEYOND_CHANCE / 2;
    int bits = Integer.numberOfTrailingZeros(rows.size());
    List<Literal> spelled =
        rows.stream()
            .map(row -> row.stream().limit(bits).map(Literal::text).collect(joining()))
            .map(digits -> Literal.of(digits, rows.get(0).get(0).place()))
            .toList();
    for (List<Literal> line : flat(List.of(rows, columns(rows), List.of(spelled)))) {
      if (line.size() >= least && areInputs(line)) {
        throw line.get(0)
            .error(
                "the inputs seem to start at %s, but not each has one value after it; keep only the"
                    + " values, as one list");
      }
    }
  }

  private static List<List<Literal>> columns(List<List<Literal>> rows) {
    List<List<Literal>> columns = new ArrayList<>();
    for (List<Literal> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (i == columns.size()) {
          columns.add(new ArrayList<>());
        }
        columns.get(i).add(row.get(i));
      }
    }
    return columns;
  }

  private static List<Literal> everyOther(List<Literal> all, int start) {
    return IntStream.iterate(start, i -> i < all.size(), i -> i + 2).mapToObj(all::get).toList();
  }

  private static <T> List<T> flat(List<List<T>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  private static <T> List<T> rest(List<T> list) {
    return list.subList(1, list.size());
  }
}
