package ppcat.io.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.notation.Elements;

/** Reads a CSV file, as .import does, into the text of each row by its columns' names. */
public final class NamedRows {
  private NamedRows() {}

  /**
   * One row.
   *
   * @param place its file and line
   * @param cells the cells that are not blank, by their names in lower case
   */
  public record NamedRow(String place, Map<String, String> cells) {}

  /** Fails unless the header has the required names. */
  public static List<NamedRow> read(TextFile file, List<String> required, Consumer<String> notes) {
    Sheet sheet = PlainCsv.sheet(file, notes);
    Header header = sheet.header();
    List<String> names = IntStream.range(0, header.cells().size()).mapToObj(header::name).toList();
    for (String name : names) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw Failure.badInput("%s has two columns %s".formatted(file.name(), Texts.excerpt(name)));
      }
    }
    if (!names.containsAll(required)) {
      throw Failure.badInput(
          "%s, line %s: the header needs the columns %s"
              .formatted(file.name(), header.line(), String.join(" and ", required)));
    }
    List<NamedRow> rows = new ArrayList<>();
    try (Records records = sheet.open(notes)) {
      for (List<String> row = records.next(); row != null; row = records.next()) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
          boolean isMissing =
              TypeEvidence.isMissing(row.get(i)) && !required.contains(names.get(i));
          if (!CsvRecords.isBlank(row.get(i)) && !isMissing) {
            cells.put(names.get(i), Elements.withoutSpaces(row.get(i)));
          }
        }
        rows.add(
            new NamedRow(
                file.name() + ", " + records.place(0).replaceFirst(", column.*", ""), cells));
      }
    }
    return rows;
  }
}
