package ppcat.output;

/** Tab-separated values. A tab, a line break or a backslash in text is escaped with a backslash. */
final class TsvFormat extends LineFormat {
  TsvFormat() {
    super("", "\t", "");
  }

  @Override
  String cell(Object value, Style style) {
    return Cells.escape(
        Cells.forSpreadsheet(value, style),
        c -> "\t\n\r\\".indexOf(c) < 0 ? null : "\\" + "tnr\\".charAt("\t\n\r\\".indexOf(c)));
  }
}
