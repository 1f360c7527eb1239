package ppcat.prove.free;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ppcat.Cli;
import ppcat.Fixtures;

/** The reference claims, and prove's rows for the tests of this package. */
final class Claims {
  static final Cli CLI = new Cli(Fixtures.directory().resolve("none"));

  /** A row of classified.tsv. */
  record Reference(String key, String arguments, String verdict, String exceptions) {
    @Override
    public String toString() {
      return key;
    }
  }

  private Claims() {}

  static Stream<Reference> references() {
    return Fixtures.reference("classified.tsv").stream()
        .map(line -> line.split("\t", -1))
        .map(cells -> new Reference(cells[0], cells[1], cells[2], cells[3]));
  }

  static String arguments(String key) {
    return references().filter(each -> each.key.equals(key)).findFirst().orElseThrow().arguments;
  }

  /** The cells of a row from the polynomial on. */
  record Row(String p, String polynomial, String condition, String verdict, String exceptions) {}

  static List<Row> rows(Cli.Result result) {
    List<Row> rows = new ArrayList<>();
    for (String line : result.out().lines().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      int last = cells.length - 1;
      rows.add(
          new Row(
              cells[0],
              formula(cells[last - 5]),
              formula(cells[last - 3]),
              cells[last - 2],
              cells[last - 1]));
    }
    return rows;
  }

  static Cli.Result prove(String arguments) {
    return CLI.line("prove --format tsv " + arguments);
  }

  /** Without the apostrophe that keeps a spreadsheet from running it. */
  private static String formula(String cell) {
    return cell.replaceFirst("^'", "");
  }
}
