package ppcat.io.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ppcat.base.Failure;
import ppcat.base.Texts;

/** Finds the separator and the header of a CSV file whose columns can have any names. */
final class PlainCsv {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?\\.?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?\\s*");
  private static final Pattern PLAIN_NAMES =
      Pattern.compile("[a-z]\\w*([,\t])[a-z]\\w*(?:\\1\\w+)*+");
  private static final Pattern ELEMENT = Pattern.compile(".*(?:\\^|Z\\(|Mod\\(|\\pL\\.1\\b).*");

  /** Under one separator, the commonest number of cells above one, and the lines that have it. */
  private record Shape(char separator, int columns, long lines) {}

  private PlainCsv() {}

  static Sheet sheet(TextFile file, Consumer<String> notes) {
    List<String> lines = fenced(file.firstLines(Sheet.LINES_SEARCHED));
    Shape shape =
        likeliest(
            file,
            lines.stream().filter(line -> !line.isBlank() && !Sheet.isComment(line)).toList(),
            notes);
    List<List<String>> rows =
        lines.stream().map(line -> CsvRecords.cellsOf(line, shape.separator())).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!Sheet.isComment(lines.get(i)) && isHeader(rows.get(i), shape)) {
        Header header = CsvRecords.headerAt(file, shape.separator(), withNames(file, rows, i) + 1);
        check(file, header, lines, notes);
        return new Sheet(file, header, false);
      }
    }
    throw Failure.badInput(file.name() + " is empty, or has no header line");
  }

  /** The lines, with any prose around a fenced block made blank. */
  private static List<String> fenced(List<String> lines) {
    int[] fences =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).startsWith("```")).toArray();
    if (fences.length < 2 || lines.get(0).matches("[\\w,\\t]+")) {
      return lines;
    }
    return IntStream.range(0, fences[1]).mapToObj(i -> i < fences[0] ? "" : lines.get(i)).toList();
  }

  /** The row with the names: the first that is wide enough, or the one above or below it. */
  private static int withNames(TextFile file, List<List<String>> rows, int first) {
    List<String> row = rows.get(first);
    if (row.stream().anyMatch(PlainCsv::isValue)) {
      // The names are too few for the rows, or stand in a comment as NumPy writes them.
      List<String> above = first == 0 ? List.of() : rows.get(first - 1);
      boolean comment = !above.isEmpty() && Sheet.isComment(above.get(0));
      boolean fits = comment ? above.size() == row.size() && isValue(row.get(0)) : above.size() > 1;
      return fits && areNames(above) ? first - 1 : first;
    }
    List<List<String>> below =
        rows.stream().skip(first + 2L).filter(cells -> cells.size() >= row.size()).toList();
    if (row.size() < 2
        || below.isEmpty()
        || !areNames(rows.get(first + 1))
        || rows.get(first + 1).size() < row.size()) {
      return first;
    }
    boolean spans = !areNames(row) || row.size() < rows.get(first + 1).size();
    if (spans && below.get(0).stream().anyMatch(PlainCsv::isValue)) {
      return first + 1;
    } else if (below.stream()
        .flatMap(List::stream)
        .allMatch(cell -> NUMBER.matcher(cell).matches())) {
      throw Failure.badInput(
          "%s: lines %s and %s could each be the header; delete one, or start it with #"
              .formatted(file.name(), first + 1, first + 2));
    }
    return first;
  }

  private static boolean areNames(List<String> cells) {
    return cells.stream()
            .noneMatch(cell -> isValue(cell) || TypeEvidence.isMissing(cell) || cell.isBlank())
        && cells.stream().distinct().count() == cells.size();
  }

  private static boolean isValue(String cell) {
    return NUMBER.matcher(cell).matches() || ELEMENT.matcher(cell).matches();
  }

  private static Shape likeliest(TextFile file, List<String> lines, Consumer<String> notes) {
    // Plain names settle it, whatever the text below them holds.
    Matcher names = PLAIN_NAMES.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (names.matches()) {
      return shape(lines.subList(0, 1), names.group(1).charAt(0));
    }
    Shape best = new Shape(',', 1, 0);
    // The comma comes last, as it is the likeliest to stand inside cells.
    for (int i = Sheet.SEPARATORS.length() - 1; i >= 0; i--) {
      Shape shape = shape(lines, Sheet.SEPARATORS.charAt(i));
      if (shape.lines() > best.lines()) {
        best = shape;
      } else if (shape.lines() == best.lines() && shape.lines() > 0) {
        notes.accept(
            "%s could be cut at '%s' too; it is cut at '%s'"
                .formatted(file.name(), shape.separator(), best.separator())
                .replace("\t", "\\t"));
      }
    }
    // A separator that few lines have is part of the text in a single column.
    return 2 * best.lines() > lines.size() || isFirstLineCut(lines, best)
        ? best
        : new Shape(',', 1, 0);
  }

  private static Shape shape(List<String> lines, char separator) {
    Map<Integer, Long> counts =
        lines.stream()
            .map(line -> CsvRecords.cellsOf(line, separator).size())
            .filter(cells -> cells > 1)
            .collect(groupingBy(cells -> cells, counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(most -> new Shape(separator, most.getKey(), most.getValue()))
        .orElse(new Shape(separator, 1, 0));
  }

  private static boolean isFirstLineCut(List<String> lines, Shape shape) {
    String first = lines.stream().findFirst().orElse("");
    return CsvRecords.cellsOf(first, shape.separator()).size() > 1;
  }

  /** A title has too few cells, or text in its first cell alone. */
  private static boolean isHeader(List<String> cells, Shape shape) {
    return cells.size() >= shape.columns()
        && !cells.stream().skip(shape.columns() > 1 ? 1 : 0).allMatch(CsvRecords::isBlank);
  }

  /** A first row of values must not be lost by being taken for names. */
  private static void check(
      TextFile file, Header header, List<String> lines, Consumer<String> notes) {
    String place = file.name() + ", line " + header.line();
    List<String> named = header.cells().stream().filter(cell -> !cell.isBlank()).toList();
    List<String> values = named.stream().filter(PlainCsv::isValue).toList();
    String line = lines.get((int) header.line() - 1);
    if (values.size() == named.size()
        || (NestedList.startsAList(line) && Brackets.cells(line).size() == 1)) {
      throw Failure.badInput(
          place + ": these are values, not names; add a header line, or for bare pairs give --n");
    } else if (!values.isEmpty()) {
      notes.accept(
          place + " is read as the header, though it has '" + Texts.excerpt(values.get(0)) + "'");
    } else if (!lines.stream().limit(header.line() - 1).allMatch(String::isBlank)) {
      notes.accept(place + " is read as the header, and what is above it as a title");
    }
  }
}
