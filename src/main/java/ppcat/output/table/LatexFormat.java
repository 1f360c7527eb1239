package ppcat.output.table;

import ppcat.output.rows.Cells;
import ppcat.output.rows.MathCell;
import ppcat.output.rows.OutputStyle;

/** A tabular environment that needs no package. */
public final class LatexFormat extends LineFormat {
  public LatexFormat() {
    super("", " & ", " \\\\");
  }

  @Override
  String beforeHeader(int columns) {
    return "\\begin{tabular}{" + "r".repeat(columns) + "}\n\\hline\n";
  }

  @Override
  String afterHeader(int columns) {
    return "\\hline\n";
  }

  @Override
  String afterRows() {
    return "\\hline\n\\end{tabular}\n";
  }

  @Override
  String cell(Object value, OutputStyle style) {
    if (value instanceof MathCell math) {
      return "$" + math.latex() + "$";
    }
    String text =
        Cells.escape(
            Cells.text(value),
            c ->
                switch (c) {
                  case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '^' -> "\\textasciicircum{}";
                  case '~' -> "\\textasciitilde{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  default -> Character.isISOControl(c) ? " " : null;
                });
    // The \\ that ends the row before would take a leading [ or * as its argument.
    return text.stripLeading().startsWith("[") || text.stripLeading().startsWith("*")
        ? "{}" + text
        : text;
  }
}
