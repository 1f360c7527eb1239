package ppcat.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.expression.Elements;
import ppcat.field.FieldId;
import ppcat.support.Failure;

/** Streams a user's CSV of pairs. It finds the separator, and the header under any title. */
public final class PairList implements AutoCloseable {
  /** A pair, and the user's other cells on its line. */
  public record Entry(FieldId field, long aLog, long bLog, List<String> others) {}

  private static final String SEPARATORS = ",;\t|";
  private static final int LINES_SEARCHED = 100;

  private final TextFile file;
  private final CsvReader<CsvRecord> csv;
  private final Iterator<CsvRecord> records;
  private final PairHeader header;
  private final boolean spaced;
  private final PairCells pairs;
  private final List<Integer> others;

  private PairList(
      TextFile file,
      CsvReader<CsvRecord> csv,
      PairHeader header,
      PairCells pairs,
      List<Integer> others) {
    this.file = file;
    this.csv = csv;
    records = csv.iterator();
    this.header = header;
    spaced = header.isSpaced();
    this.pairs = pairs;
    this.others = others;
  }

  /** The options, where given, supply p and n, or must agree with the file's columns. */
  public static PairList open(TextFile file, @Nullable Integer p, @Nullable Integer n) {
    try {
      PairHeader header = null;
      for (int i = 0; i < SEPARATORS.length(); i++) {
        Optional<PairHeader> found = findHeader(file, SEPARATORS.charAt(i));
        if (found.isPresent() && (header == null || isBetter(found.get(), header))) {
          header = found.get();
        }
      }
      if (header == null) {
        throw Failure.badInput(
            file.name()
                + " has no header with the columns a and b, or a_log and b_log, separated by"
                + " commas, semicolons or tabs");
      }
      PairCells pairs = new PairCells(file.name(), header, p, n);
      List<Integer> others = usedColumns(file, header);
      return new PairList(file, belowHeader(file, header), header, pairs, others);
    } catch (IOException e) {
      throw Failure.environment("cannot read " + file.name(), e);
    }
  }

  /** The names of the user's own columns. */
  public List<String> otherNames() {
    return others.stream().map(header::outputName).toList();
  }

  /** The next pair, or null after the last. Empty rows are passed over. */
  public @Nullable Entry next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        if (!isBlank(record.getFields()) && !record.getFields().equals(header.cells())) {
          return entry(record);
        }
      }
      return null;
    } catch (CsvParseException | UncheckedIOException e) {
      throw malformed(file, e);
    }
  }

  @Override
  public void close() {
    try {
      csv.close();
    } catch (IOException e) {
      throw Failure.environment("cannot read " + file.name(), e);
    }
  }

  private Entry entry(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFields());
    long line = header.line() - 1 + record.getStartingLineNumber();
    int columns = header.cells().size();
    if (cells.size() > columns && !isBlank(cells.subList(columns, cells.size()))) {
      throw Failure.badInput(
          "%s, line %s, column %s: the header has only %s columns; quote a cell that holds the separator"
              .formatted(file.name(), line, columns + 1, columns));
    }
    while (cells.size() < columns) {
      cells.add("");
    }
    if (spaced) {
      cells.replaceAll(String::stripLeading);
    }
    return pairs.read(cells, line, others.stream().map(cells::get).toList());
  }

  /** A title such as "pairs a, b" can pass for a header under a separator that the file lacks. */
  private static boolean isBetter(PairHeader one, PairHeader other) {
    return one.keyCount() != other.keyCount()
        ? one.keyCount() > other.keyCount()
        : one.line() > other.line();
  }

  /** Line by line, so that a stray quote in a title cannot swallow the header. */
  private static Optional<PairHeader> findHeader(TextFile file, char separator) throws IOException {
    try (var lines = file.reader()) {
      String line = lines.readLine();
      for (int number = 1;
          line != null && number <= LINES_SEARCHED;
          number++, line = lines.readLine()) {
        List<String> cells = cellsOf(line, separator);
        if (new PairHeader(cells, number, separator).namesAPair()) {
          return Optional.of(wholeHeader(file, separator, number));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> cellsOf(String line, char separator) {
    try {
      return line.isBlank() ? List.of() : builder(separator).ofSingleCsvRecord(line).getFields();
    } catch (CsvParseException notCsv) {
      return List.of();
    }
  }

  /** A header's last cells can run on over further lines. */
  private static PairHeader wholeHeader(TextFile file, char separator, long line)
      throws IOException {
    try (CsvReader<CsvRecord> csv = fromLine(file, separator, line)) {
      return new PairHeader(csv.iterator().next().getFields(), line, separator);
    } catch (CsvParseException e) {
      throw malformed(file, e);
    }
  }

  /** The user's columns, less those with neither a name nor a value, which spreadsheets leave. */
  private static List<Integer> usedColumns(TextFile file, PairHeader header) throws IOException {
    List<Integer> unused = new ArrayList<>(header.others());
    unused.removeIf(i -> !isBlank(header.cells().subList(i, i + 1)));
    try (CsvReader<CsvRecord> csv = belowHeader(file, header)) {
      for (Iterator<CsvRecord> rows = csv.iterator(); !unused.isEmpty() && rows.hasNext(); ) {
        List<String> cells = rows.next().getFields();
        unused.removeIf(i -> i < cells.size() && !isBlank(cells.subList(i, i + 1)));
      }
    } catch (CsvParseException e) {
      throw malformed(file, e);
    }
    return header.others().stream().filter(i -> !unused.contains(i)).toList();
  }

  private static CsvReader<CsvRecord> belowHeader(TextFile file, PairHeader header)
      throws IOException {
    CsvReader<CsvRecord> csv = fromLine(file, header.separator(), header.line());
    csv.iterator().next();
    return csv;
  }

  private static CsvReader<CsvRecord> fromLine(TextFile file, char separator, long line)
      throws IOException {
    var reader = file.reader();
    for (long skipped = 1; skipped < line; skipped++) {
      reader.readLine();
    }
    return builder(separator).ofCsvRecord(new QuoteCheck(reader, file.name(), separator, line));
  }

  private static CsvReader.CsvReaderBuilder builder(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != '\t');
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      // Old DOS programs end a file with the character 26.
      if (!Elements.withoutSpaces(cell).isEmpty() && !cell.equals("\u001a")) {
        return false;
      }
    }
    return true;
  }

  private static Failure malformed(TextFile file, RuntimeException e) {
    if (e.getCause() instanceof IOException io) {
      return Failure.environment("cannot read " + file.name(), io);
    }
    return e.getCause() instanceof Failure failure
        ? failure
        : Failure.badInput(file.name() + " is not valid CSV: " + e.getMessage());
  }
}
