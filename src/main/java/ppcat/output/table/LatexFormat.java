package ppcat.output.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import ppcat.output.rows.Cells;
import ppcat.output.rows.MathCell;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowSource;

/** A tabular environment that needs no package. */
public final class LatexFormat extends LineFormat {
  /** A term of what gf_as_power and gf_as_poly give, which is text by the time it comes here. */
  private static final String TERM = "(?:(?:\\d+\\*)?g(?:\\^\\d+)?|\\d+)";

  private static final Pattern ELEMENT =
      Pattern.compile("(?=.*g)" + TERM + "(?: \\+ " + TERM + "){0,41}");

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    out.write("\\begin{tabular}{" + "r".repeat(rows.names().size()) + "}\n\\hline\n");
    writeLines(rows, "\\hline\n", style, out);
    out.write("\\hline\n\\end{tabular}\n");
  }

  @Override
  String line(List<String> cells) {
    return String.join(" & ", cells) + " \\\\";
  }

  @Override
  String cell(Object value, OutputStyle style) {
    if (value instanceof MathCell math) {
      return "$" + math.latex() + "$";
    } else if (value instanceof String written && ELEMENT.matcher(written).matches()) {
      return cell(MathCell.ofPolynomial(written), style);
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
