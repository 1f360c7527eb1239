package ppcat.io.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import ppcat.algebra.FieldSpec;
import ppcat.trinomial.Column;

/**
 * A file with its layout worked out, whose rows can be read any number of times.
 *
 * @param printed whether the rows are as an algebra system prints them, and not CSV
 */
record Sheet(TextFile file, Header header, boolean printed) {
  static final String SEPARATORS = ",;\t|";
  static final int LINES_SEARCHED = 100;
  private static final int LONGEST_HEADER = 1 << 20;

  /** A title such as "pairs a, b" can pass for a header under a separator that the file lacks. */
  private static final Comparator<Header> LIKELIER =
      Comparator.comparingLong(Header::keyCount).thenComparingLong(Header::line);

  /** The file, if it has a header that names a pair, under any title. */
  static Optional<Sheet> withPairHeader(TextFile file) {
    List<String> lines = file.firstLines(LINES_SEARCHED);
    return SEPARATORS
        .chars()
        .mapToObj(separator -> findHeader(file, lines, (char) separator))
        .flatMap(Optional::stream)
        .max(LIKELIER)
        .map(header -> new Sheet(file, header, hasListsBelow(header, lines)))
        .or(() -> withSpacedHeader(file, lines));
  }

  /** The file as a list of pairs, with a header or without. */
  static Sheet ofPairs(TextFile file) {
    return withPairHeader(file).orElseGet(() -> withoutHeader(file));
  }

  /** The file as a bare list of pairs. Reading it shows whether it is one. */
  static Sheet withoutHeader(TextFile file) {
    return new Sheet(file, Header.ASSUMED, true);
  }

  Records open(Consumer<String> notes) {
    return printed ? new PrintedRecords(file, header, notes) : new CsvRecords(file, header, notes);
  }

  /** The given columns, less those with neither a name nor a value, which spreadsheets leave. */
  List<Integer> used(List<Integer> columns) {
    List<Integer> unused = new ArrayList<>(columns);
    unused.removeIf(i -> !CsvRecords.isBlank(header.cells().get(i)));
    try (Records records = open(note -> {})) {
      while (!unused.isEmpty()) {
        List<String> cells = records.next();
        if (cells == null) {
          break;
        }
        unused.removeIf(i -> !CsvRecords.isBlank(cells.get(i)));
      }
    }
    return columns.stream().filter(i -> !unused.contains(i)).toList();
  }

  /**
   * Whether the column size, which --over adds, names a field other than F_{q^2} in some row. It
   * names fields only if it is a power of q in every row.
   */
  boolean hasAnotherField() {
    int size = header.position("size");
    if (size < 0 || !header.hasPAndN()) {
      return false;
    }
    boolean another = false;
    try (Records records = open(note -> {})) {
      for (List<String> cells = records.next(); cells != null; cells = records.next()) {
        long p = SpreadsheetNumbers.whole(cells.get(header.position(Column.P)));
        long n = SpreadsheetNumbers.whole(cells.get(header.position(Column.N)));
        long elements = SpreadsheetNumbers.whole(cells.get(size));
        if (p < 0 || n < 1 || elements < 0) {
          continue;
        }
        FieldSpec field = FieldSpec.of(elements).orElse(null);
        if (field == null || field.p() != p || field.degree() % n != 0) {
          return false;
        }
        another |= field.degree() != 2 * n;
      }
    }
    return another;
  }

  /** Line by line, so that a stray quote in a title cannot swallow the header. */
  private static Optional<Header> findHeader(TextFile file, List<String> lines, char separator) {
    // A comment is the header only if nothing else is.
    return IntStream.range(0, lines.size())
        .filter(i -> canBeAHeader(lines.get(i)))
        .filter(
            i ->
                new Header(CsvRecords.cellsOf(lines.get(i), separator), i + 1, separator)
                    .namesAPair())
        .boxed()
        .min(Comparator.comparing(i -> isComment(lines.get(i))))
        .map(i -> CsvRecords.headerAt(file, separator, i + 1));
  }

  static boolean isComment(String line) {
    return line.matches("\\s*(?:#(?![,;\t|])|//|```|~~~).*");
  }

  /** "n a b". It must be all keys, since a sentence can have the words a and b too. */
  private static Optional<Sheet> withSpacedHeader(TextFile file, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (canBeAHeader(lines.get(i))) {
        String line = lines.get(i).strip().replaceFirst("^#\\s*", "");
        Header header = new Header(List.of(line.split(" +", -1)), i + 1, ' ');
        int keys = (int) header.keyCount() + (header.positionOfQ() < 0 ? 0 : 1);
        if (header.namesAPair() && keys == header.cells().size()) {
          return Optional.of(new Sheet(file, header, true));
        }
      }
    }
    return Optional.empty();
  }

  /** A typed command such as "gap> Print(n, a, b, c);" is none, nor is a huge list on one line. */
  private static boolean canBeAHeader(String line) {
    return line.length() < LONGEST_HEADER
        && !line.matches("(?:gap>|>|\\?|sage:|\\.\\.\\.\\.:|%\\d+ =) .*");
  }

  /** Whether the first line below the header is a list and nothing else. */
  private static boolean hasListsBelow(Header header, List<String> lines) {
    String first =
        lines.stream().skip(header.line()).filter(line -> !line.isBlank()).findFirst().orElse("");
    return NestedList.startsAList(first)
        && (first.strip().startsWith("<")
            ? first.strip().matches(".*>,?")
            : Brackets.cells(first).size() == 1)
        && (header.positionOfQ() == 0 || !header.others().contains(0));
  }
}
