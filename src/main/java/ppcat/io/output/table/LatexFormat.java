package ppcat.io.output.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.base.ElementText;
import ppcat.base.Latex;
import ppcat.base.TableColumn;
import ppcat.io.output.rows.Cells;
import ppcat.io.output.rows.MathCell;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/**
 * A tabular environment for a paper. Its headings are words or symbols, q follows p and n, and a
 * line below it defines the letters. A NULL is an empty cell. It writes one table.
 */
public final class LatexFormat implements RowFormat {
  private static final int ROWS_ON_A_PAGE = 40;
  private static final Pattern GENERATOR = Pattern.compile("(?<![A-Za-z])g(?![A-Za-z_'])");

  /** Opens a box that shrinks if it is wider than the text. */
  private static final String FITTED =
      "\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n";

  private final boolean isPaged;
  private final SortedSet<FieldSpec> fields = new TreeSet<>();
  private boolean hasG;
  private boolean hasZ;

  /** A paged table is for a whole document. It has a tabular for each page, which fits the page. */
  public LatexFormat(boolean isPaged) {
    this.isPaged = isPaged;
  }

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    List<String> names = new ArrayList<>(rows.names());
    boolean addsQ =
        !style.verbatim()
            && names.indexOf("p") == 0
            && names.indexOf("n") == 1
            && !names.contains("q");
    if (addsQ) {
      names.add(2, "q");
    }
    String head =
        "\\begin{tabular}{%s}\n\\hline\n%s\\hline\n"
            .formatted(
                "r".repeat(names.size()),
                line(names.stream().map(name -> style.verbatim() ? name : heading(name)).toList()));
    head = isPaged ? FITTED + head : head;
    String foot = "\\hline\n\\end{tabular}" + (isPaged ? "}\n" : "\n");
    out.write(Latex.NEEDS + head);
    long count = 0;
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next(), count++) {
      if (isPaged && count > 0 && count % ROWS_ON_A_PAGE == 0) {
        out.write(foot + "\\newpage\n" + head);
      }
      List<String> cells = new ArrayList<>(names.size());
      for (Object value : row) {
        cells.add(value == null ? "" : cell(value, style.verbatim()));
      }
      if (addsQ) {
        cells.add(2, power(cells.get(0), cells.get(1)));
      }
      out.write(line(cells));
    }
    String legend = legend(rows.columns(), addsQ);
    out.write(foot + (legend.isEmpty() ? "" : "\n" + Latex.environment("flushleft", legend)));
  }

  private String line(List<String> cells) {
    String line = String.join(" & ", cells) + " \\\\\n";
    return guarded(isPaged ? Latex.portable(line) : line);
  }

  /** The \\ that ends the row before would take a leading [ or * as its argument. */
  private static String guarded(String line) {
    String start = line.stripLeading();
    return start.startsWith("[") || start.startsWith("*") ? "{}" + line : line;
  }

  private static String heading(String name) {
    return Latex.symbol(name)
        .map(symbol -> "$" + symbol + "$")
        .orElseGet(
            () -> escaped(name.replaceAll("(?<=\\w)_(?=\\w)", " ").replaceAll("\\bpp\\b", "PP")));
  }

  /** A user's own columns p and n may hold anything, and then q is left empty. */
  private static String power(String p, String n) {
    return p.length() < 10 && n.length() < 3 && isNumber(p) && isNumber(n)
        ? new BigInteger(p).pow(Integer.parseInt(n)).toString()
        : "";
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private String cell(Object value, boolean verbatim) {
    if (value instanceof MathCell math) {
      hasG = hasG || GENERATOR.matcher(math.latex()).find();
      hasZ = hasZ || math.latex().contains("\\mathrm{Z}(");
      if (math.field() != null) {
        fields.add(math.field());
      }
      return "$" + math.latex() + "$";
    } else if (value instanceof String written && ElementText.isInG(written)) {
      return cell(MathCell.ofElement(written, null), verbatim);
    }
    return verbatim ? Cells.forReading(value) : escaped(Cells.forReading(value));
  }

  /** Defines the letters that the rows have used. */
  private String legend(List<TableColumn> columns, boolean addsQ) {
    List<String> sentences = new ArrayList<>();
    String coded =
        columns.stream()
            .filter(column -> column.type() == TableColumn.CellType.ELEMENT)
            .map(column -> heading(column.name()))
            .collect(joining(", "));
    if (addsQ) {
      sentences.add("Here $q = p^n$.");
    }
    if (!coded.isEmpty()) {
      sentences.add(
          "Under %s, the number $\\sum c_i p^i$ with $0 \\le c_i < p$ stands for $\\sum c_i g^i$."
              .formatted(coded));
    }
    if (hasG || !coded.isEmpty()) {
      sentences.add(
          "The generator $g$ is a root of the Conway polynomial of the row's field%s%s."
              .formatted(
                  fields.isEmpty() ? "" : ": ",
                  fields.stream().map(LatexFormat::modulus).collect(joining("; "))));
    }
    if (hasZ) {
      sentences.add("$\\mathrm{Z}(m)$ is the root of the Conway polynomial of $\\mathbb{F}_m$.");
    }
    return String.join("\n", sentences);
  }

  private static String modulus(FieldSpec field) {
    return "$%s$ for $\\mathbb{F}_{%s}$"
        .formatted(MathCell.ofElement(field.modulusText("x"), field).latex(), field.size());
  }

  private static String escaped(String text) {
    return Cells.escape(
        text,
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
  }
}
