package ppcat.io.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import de.siegmar.fastcsv.reader.FieldModifiers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.FormulaGuard;
import ppcat.language.notation.Elements;
import ppcat.trinomial.Column;

/**
 * The rows of a CSV file. It mends two things that GAP does to one: a long line is broken with a
 * backslash, and the comma of Z(3,12) is not quoted. It also joins a sum that Magma wrapped, and
 * takes off what ppcat adds to text when it writes CSV or TSV.
 */
final class CsvRecords implements Records {
  /** The length of a line that GAP has broken for a screen of 80 columns. */
  private static final int GAPS_WIDTH = 79;

  /** Stands for a cell written as "", which is empty text and not NULL. It is no character. */
  private static final String EMPTY_TEXT = "\uffff";

  /** Stands for the first cell of a line that is a comment. */
  private static final String COMMENT = "\ufffe";

  private static final Pattern COMMENT_START = Pattern.compile("#+(?: |$)");
  private static final Pattern MAGMAS_TIME = Pattern.compile("(?:Total t|T)ime: \\d");
  private static final Pattern TOTAL = Pattern.compile("(?i) *(?:(?:grand |sub)?totals?|sum):? *");
  private static final Pattern FENCE = Pattern.compile("\\s*(?:```|~~~)[`~\\s]*");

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
  private final Set<String> noted = new HashSet<>();
  private final boolean quotesAll;
  private final TsvEscapes escapes;

  CsvRecords(TextFile file, Header header, Consumer<String> notes) {
    this.file = file;
    this.header = header;
    this.notes = notes;
    columns = header.cells().size();
    spaced = header.isSpaced();
    ofPairs = header.namesAPair();
    lastKey = header.lastKey();
    a = ofPairs ? header.position(Column.A) : -1;
    b = ofPairs ? header.position(Column.B) : -1;
    quotesAll = file.firstLines((int) header.line()).get((int) header.line() - 1).matches("\".*\"");
    escapes = new TsvEscapes(file, header, notes);
    csv = fromLine(file, header.separator(), header.line(), new Marks());
    records = csv.iterator();
    take();
  }

  /** A cell's text, or null if it has none. */
  static @Nullable String text(String cell) {
    return cell.isEmpty() ? null : cell.equals(EMPTY_TEXT) ? "" : cell;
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
    try (CsvReader<CsvRecord> csv = fromLine(file, separator, line, FieldModifiers.NOP)) {
      return new Header(csv.iterator().next().getFields(), line, separator);
    } catch (CsvParseException e) {
      throw malformed(file, e);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  static boolean isBlank(String cell) {
    // Old DOS programs end a file with the character 26.
    return Elements.withoutSpaces(cell).isEmpty()
        || cell.equals("\u001a")
        || cell.equals(EMPTY_TEXT);
  }

  /** Empty rows and comments are passed over, and so is a header that comes again among pairs. */
  @Override
  public @Nullable List<String> next() {
    for (CsvRecord record = take(); record != null; record = take()) {
      List<String> cells = record.getFields();
      line = header.line() - 1 + record.getStartingLineNumber();
      boolean fence = cells.size() == 1 && FENCE.matcher(cells.get(0)).matches();
      if (fence && header.line() > 1) {
        if (take() != null) {
          noteOnce("the table ends at this code fence, and the rest is passed over");
        }
        return null;
      } else if (cells.get(0).equals(COMMENT) || (fence && columns > 1)) {
        noteOnce("this is passed over as a comment, as is any line like it");
      } else if (isEmptyRow(cells)) {
        if (cells.size() == columns && !ofPairs) {
          noteOnce("this row has no value and is passed over, as is any like it");
        }
      } else if (!(ofPairs && cells.equals(header.cells()))) {
        if (mayBeWords(cells.get(0)) && TOTAL.matcher(cells.get(0)).matches()) {
          noteOnce("this looks like a total, and is kept as a row, so a sum would count it too");
        }
        List<String> row = fitted(unbroken(record));
        row.replaceAll(cell -> FormulaGuard.remove(escapes.undo(cell)));
        return row;
      }
    }
    return null;
  }

  /** In a single column, "" is how a row with no value is written. */
  private boolean isEmptyRow(List<String> cells) {
    boolean written =
        columns == 1 ? cells.equals(List.of("")) : !ofPairs && cells.contains(EMPTY_TEXT);
    return !written && areBlank(cells, 0);
  }

  /** Marks the cells whose meaning depends on whether they were in quotes. */
  private final class Marks implements FieldModifier {
    @Override
    public String modify(long line, int position, boolean quoted, String cell) {
      if (quoted) {
        return cell.isEmpty() && columns > 1 && !quotesAll ? EMPTY_TEXT : cell;
      }
      return position == 0
              && mayBeWords(cell)
              && (COMMENT_START.matcher(cell).lookingAt()
                  || (ofPairs && MAGMAS_TIME.matcher(cell).lookingAt()))
          ? COMMENT
          : cell;
    }
  }

  /** Spares the patterns above for the usual row, which starts with a number. */
  private static boolean mayBeWords(String cell) {
    return !cell.isEmpty() && !Character.isDigit(cell.charAt(0));
  }

  private void noteOnce(String note) {
    if (noted.add(note)) {
      notes.accept(file.name() + ", line " + line + ": " + note);
    }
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
    while (ofPairs) {
      String end = cells.get(cells.size() - 1);
      boolean broken = end.endsWith("\\") && isBroken(cells, last);
      CsvRecord next = take();
      if (next == null
          || next.getStartingLineNumber() != last.getStartingLineNumber() + 1
          || !(broken || isWrapped(cells, next))) {
        waiting = next;
        break;
      }
      String start = broken ? end.substring(0, end.length() - 1) : end + " ";
      cells.set(cells.size() - 1, start + next.getField(0));
      cells.addAll(next.getFields().subList(1, next.getFieldCount()));
      last = next;
    }
    return cells;
  }

  /** Magma wraps a sum in a or b. */
  private boolean isWrapped(List<String> cells, CsvRecord next) {
    int last = cells.size() - 1;
    return (last == a || last == b)
        && last + next.getFieldCount() <= columns
        && ScreenLines.isOneSum(cells.get(last), next.getField(0));
  }

  /** No pair ends in a backslash, but a user's text may, and then only the width can tell. */
  private boolean isBroken(List<String> cells, CsvRecord last) {
    int width = String.join(",", last.getFields()).length();
    if (bracketed(cells, true).size() - 1 <= lastKey) {
      brokenWidth = width;
      return true;
    }
    boolean broken = width == brokenWidth;
    if (broken) {
      noteOnce("the backslash is read as GAP's break in a long line");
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
          "%s, %s: the header has only %s columns, and this line has more cells; name them, or quote a cell that holds the separator"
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

  private static CsvReader<CsvRecord> fromLine(
      TextFile file, char separator, long line, FieldModifier modifier) {
    BufferedReader reader = file.readerAfter(line - 1);
    return builder(separator)
        .build(
            CsvRecordHandler.of(handler -> handler.fieldModifier(modifier)),
            new QuoteCheck(reader, file.name(), separator, line));
  }

  private static CsvReader.CsvReaderBuilder builder(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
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
