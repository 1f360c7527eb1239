package ppcat.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import ppcat.support.Failure;
import ppcat.support.Texts;

/** Finds the separator and the header of a CSV file whose columns can have any names. */
final class PlainCsv {
  private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[0-9][0-9.,]*\\s*");
  private static final Pattern ELEMENT = Pattern.compile(".*(?:\\^|Z\\(|Mod\\(|\\pL\\.1\\b).*");

  /** Under one separator, the commonest number of cells above one, and the lines that have it. */
  private record Shape(char separator, int columns, long lines) {}

  private PlainCsv() {}

  static Sheet sheet(TextFile file, Consumer<String> notes) {
    List<String> lines = file.firstLines(Sheet.LINES_SEARCHED);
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
    long filled = lines.stream().filter(line -> !line.isBlank()).count();
    // A separator that few lines have is part of the text in a single column.
    best = 2 * best.lines() > filled || isFirstLineCut(lines, best) ? best : new Shape(',', 1, 0);
    for (int i = 0; i < lines.size(); i++) {
      if (isHeader(CsvRecords.cellsOf(lines.get(i), best.separator()), best)) {
        Header header = CsvRecords.headerAt(file, best.separator(), i + 1);
        check(file, header, lines, notes);
        return new Sheet(file, header, false);
      }
    }
    throw Failure.badInput(file.name() + " is empty, or has no header line");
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
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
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
    List<String> values =
        named.stream()
            .filter(cell -> NUMBER.matcher(cell).matches() || ELEMENT.matcher(cell).matches())
            .toList();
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
