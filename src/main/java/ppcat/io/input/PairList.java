package ppcat.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.field.FieldId;
import ppcat.language.notation.ElementReader;

/** Streams a user's list of pairs: a CSV file, or what their algebra system printed. */
public final class PairList implements AutoCloseable {
  /** A pair, and the user's other cells on its line, which are null where they are empty. */
  public record Entry(FieldId field, long aLog, long bLog, List<@Nullable String> others) {}

  private final Sheet sheet;
  private final PairOptions options;
  private final List<Integer> others;
  private final ElementReader elements;
  private final Records records;
  private final PairCells pairs;

  PairList(Sheet sheet, PairOptions options, Consumer<String> notes) {
    this.sheet = sheet;
    this.options = options;
    PairCells.checkHeader(sheet, options);
    others = sheet.used(sheet.header().others());
    elements = ElementReader.ofFile(options.notation(), this::visitElements, notes);
    records = sheet.open(notes);
    pairs = new PairCells(sheet, records, options);
  }

  /** Whatever has to be inferred about the file goes to the notes, as it is read. */
  public static PairList open(TextFile file, PairOptions options, Consumer<String> notes) {
    return new PairList(Sheet.ofPairs(file), options, notes);
  }

  /** The names of the user's own columns, in lower case. */
  public List<String> otherNames() {
    return others.stream().map(sheet.header()::name).toList();
  }

  /** The next pair, or null after the last. Empty rows are passed over. */
  public @Nullable Entry next() {
    List<String> cells = records.next();
    if (cells == null) {
      return null;
    }
    List<@Nullable String> own = new ArrayList<>(others.size());
    for (int position : others) {
      own.add(CsvRecords.text(cells.get(position)));
    }
    return pairs.read(cells, elements, own);
  }

  /** Hands over each row's cells, with its {@link PairCells#values}. */
  void forEachRow(boolean anyElement, BiConsumer<List<String>, @Nullable Object[]> visitor) {
    for (List<String> cells = records.next(); cells != null; cells = records.next()) {
      Cancellation.poll();
      visitor.accept(cells, pairs.values(cells, elements, anyElement));
    }
  }

  @Override
  public void close() {
    records.close();
  }

  /** A pass of its own, up to the first fault in the file. */
  private void visitElements(BiConsumer<FieldId, String> visitor) {
    try (Records again = sheet.open(note -> {})) {
      PairCells texts = new PairCells(sheet, again, options);
      for (List<String> cells = again.next(); cells != null; cells = again.next()) {
        texts.visitElements(cells, visitor);
      }
    } catch (Failure reportedByTheMainPass) {
      // The main pass will come to the same line, unless an earlier fault stops it.
    }
  }
}
