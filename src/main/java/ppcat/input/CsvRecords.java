package ppcat.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.element.Elements;
import ppcat.support.Failure;
import ppcat.trinomial.Column;

/**
 * The rows of a CSV file. It mends two things that GAP does to one: a long line is broken with a
 * backslash, and the comma of Z(3,12) is not quoted.
 */
final class CsvRecords implements Records {
  /** The length of a line that GAP has broken for a screen of 80 columns. */
  private static final int GAPS_WIDTH = 79;

  private final TextFile file;
  private final Header header;
  private final Consumer<String> notes;
  private final CsvReader<CsvRecord> csv;
  private final Iterator<CsvRecord> records;
  private final int columns;
  private final boolean spaced;
  private final boolean ofPairs;
  private final int lastKey;
  private final int a;
  private final int b;
  private @Nullable CsvRecord waiting;
  private long line;
  private int brokenWidth = GAPS_WIDTH;
  private boolean notedBreak;

  CsvRecords(TextFile file, Header header, Consumer<String> notes) {
    this.file = file;
    this.header = header;
    this.notes = notes;
    csv = fromLine(file, header.separator(), header.line());
    records = csv.iterator();
    columns = header.cells().size();
    spaced = header.isSpaced();
    ofPairs = header.namesAPair();
    lastKey = header.lastKey();
    a = ofPairs ? header.position(Column.A) : -1;
    b = ofPairs ? header.position(Column.B) : -1;
    take();
  }

  /** The cells of one line, or none if it is blank or is not CSV. */
  static List<String> cellsOf(String line, char separator) {
    try {
      return line.isBlank() ? List.of() : builder(separator).ofSingleCsvRecord(line).getFields();
    } catch (CsvParseException notCsv) {
      return List.of();
    }
  }

  /** The header that starts on this line. Its last cells can run on over further lines. */
  static Header headerAt(TextFile file, char separator, long line) {
    try (CsvReader<CsvRecord> csv = fromLine(file, separator, line)) {
      return new Header(csv.iterator().next().getFields(), line, separator);
    } catch (CsvParseException e) {
      throw malformed(file, e);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  static boolean isBlank(String cell) {
    // Old DOS programs end a file with the character 26.
    return Elements.withoutSpaces(cell).isEmpty() || cell.equals("\u001a");
  }

  /** Empty rows are passed over, and so is a header that comes again in a list of pairs. */
  @Override
  public @Nullable List<String> next() {
    for (CsvRecord record = take(); record != null; record = take()) {
      List<String> cells = record.getFields();
      // In a single column, "" is how a row with no value is written.
      boolean empty = areBlank(cells, 0) && !(columns == 1 && cells.equals(List.of("")));
      if (!empty && !(ofPairs && cells.equals(header.cells()))) {
        line = header.line() - 1 + record.getStartingLineNumber();
        return fitted(unbroken(record));
      }
    }
    return null;
  }

  @Override
  public String place(int cell) {
    return "line " + line + ", column " + (cell + 1);
  }

  @Override
  public void close() {
    file.release(csv);
  }

  /** The record's cells, with those of the lines that continue it. */
  private List<String> unbroken(CsvRecord first) {
    List<String> cells = new ArrayList<>(first.getFields());
    CsvRecord last = first;
    while (cells.get(cells.size() - 1).endsWith("\\") && isBroken(cells, last)) {
      CsvRecord next = take();
      if (next == null || next.getStartingLineNumber() != last.getStartingLineNumber() + 1) {
        waiting = next;
        break;
      }
      String start = cells.remove(cells.size() - 1);
      cells.add(start.substring(0, start.length() - 1) + next.getField(0));
      cells.addAll(next.getFields().subList(1, next.getFieldCount()));
      last = next;
    }
    return cells;
  }

  /** No pair ends in a backslash, but a user's text may, and then only the width can tell. */
  private boolean isBroken(List<String> cells, CsvRecord last) {
    int width = String.join(",", last.getFields()).length();
    if (ofPairs && bracketed(cells, true).size() - 1 <= lastKey) {
      brokenWidth = width;
      return true;
    }
    boolean broken = ofPairs && width == brokenWidth;
    if (broken && !notedBreak) {
      notedBreak = true;
      notes.accept(
          file.name() + ", line " + line + ": the backslash is read as GAP's break in a long line");
    }
    return broken;
  }

  private List<String> fitted(List<String> raw) {
    List<String> cells = raw;
    boolean surplus = !areBlank(cells, columns);
    if (surplus || hasBracket(cells, a) || hasBracket(cells, b)) {
      cells = bracketed(cells, surplus);
    }
    if (!areBlank(cells, columns)) {
      throw Failure.badInput(
          "%s, %s: the header has only %s columns; quote a cell that holds the separator"
              .formatted(file.name(), place(columns), columns));
    }
    while (cells.size() < columns) {
      cells.add("");
    }
    if (spaced) {
      cells.replaceAll(String::stripLeading);
    }
    return cells;
  }

  /**
   * Joins the cells that a pair of brackets spans: in a and b always, and in the user's own columns
   * only where the row would otherwise be too long.
   */
  private List<String> bracketed(List<String> cells, boolean surplus) {
    List<String> joined = new ArrayList<>();
    int start = 0;
    while (start < cells.size()) {
      boolean element = joined.size() == a || joined.size() == b;
      int depth = element || surplus ? Brackets.depth(cells.get(start)) : 0;
      int end = start + 1;
      while (depth > 0 && end < cells.size()) {
        depth += Brackets.depth(cells.get(end++));
      }
      end = depth > 0 && !element ? start + 1 : end;
      joined.add(String.join(String.valueOf(header.separator()), cells.subList(start, end)));
      start = end;
    }
    return joined;
  }

  private static boolean hasBracket(List<String> cells, int position) {
    return position >= 0 && position < cells.size() && cells.get(position).indexOf('(') >= 0;
  }

  private static boolean areBlank(List<String> cells, int from) {
    for (int i = from; i < cells.size(); i++) {
      if (!isBlank(cells.get(i))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable CsvRecord take() {
    CsvRecord record = waiting;
    waiting = null;
    try {
      return record == null && records.hasNext() ? records.next() : record;
    } catch (CsvParseException | UncheckedIOException e) {
      throw malformed(file, e);
    }
  }

  private static CsvReader<CsvRecord> fromLine(TextFile file, char separator, long line) {
    BufferedReader reader = file.readerAfter(line - 1);
    return builder(separator).ofCsvRecord(new QuoteCheck(reader, file.name(), separator, line));
  }

  private static CsvReader.CsvReaderBuilder builder(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != '\t');
  }

  private static Failure malformed(TextFile file, RuntimeException e) {
    if (e.getCause() instanceof IOException io) {
      return file.unreadable(io);
    }
    return e.getCause() instanceof Failure failure
        ? failure
        : Failure.badInput(file.name() + " is not valid CSV: " + e.getMessage());
  }
}
