package ppcat.io.output.plot;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.io.output.rows.RowSource;
import ppcat.io.output.rows.Screen;

/** The rows of a query, ready to draw: as {@link Bars}, or as points of a {@link Plane}. */
public abstract sealed class Plot permits Bars, Plane {
  final List<String> names;

  /** Whether lengths or colours go by the logarithm of the value. */
  final boolean logarithmic;

  long skipped;

  Plot(List<String> names, boolean logarithmic) {
    this.names = names;
    this.logarithmic = logarithmic;
  }

  public static Plot of(RowSource rows, boolean scatter, boolean logarithmic) {
    int columns = rows.names().size();
    if (scatter && columns != 2) {
      throw Failure.badInput("--scatter takes two columns (x, y), not " + columns);
    }
    if (columns != 2 && columns != 3) {
      throw Failure.badInput(
          "plot takes two columns for bars (label, value) or three for a map (x, y, value), not "
              + columns);
    }
    Plot plot =
        columns == 2 && !scatter
            ? new Bars(rows.names(), logarithmic)
            : new Plane(rows.names(), logarithmic);
    long drawn = 0;
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      if (plot.add(row)) {
        drawn++;
      } else {
        plot.skipped++;
      }
    }
    if (drawn == 0) {
      throw Failure.badInput("there is nothing to plot: the query gave no rows with values");
    }
    return plot;
  }

  /** The rows left out because a value was NULL. */
  public long skipped() {
    return skipped;
  }

  /** The plot in characters, with a line break at its end. */
  public abstract String text(Screen screen);

  /** Takes a row, unless it has a NULL where a number is needed. */
  abstract boolean add(@Nullable Object[] row);

  /** The value of a column as a number, or NaN for NULL. */
  double number(@Nullable Object[] row, int column) {
    Object value = row[column];
    if (value == null) {
      return Double.NaN;
    }
    double number = asNumber(value);
    if (!Double.isFinite(number)) {
      throw Failure.badInput(
          "plot needs numbers in the column %s, but it has '%s'"
              .formatted(names.get(column), Texts.excerpt(value.toString())));
    }
    if (logarithmic && column == row.length - 1 && number < 0) {
      throw Failure.badInput("--log cannot show the negative value " + value);
    }
    return number;
  }

  /** The value on the scale of lengths or colours. */
  double scaled(double value) {
    return logarithmic ? Math.log1p(value) : value;
  }

  static int width(Screen screen) {
    return screen.isTerminal() ? screen.width() : 80;
  }

  static String shortNumber(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : String.format(Locale.ROOT, "%.4g", value);
  }

  private static double asNumber(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    try {
      return value instanceof Number number
          ? number.doubleValue()
          : Double.parseDouble(value.toString());
    } catch (NumberFormatException noNumber) {
      return Double.NaN;
    }
  }
}
