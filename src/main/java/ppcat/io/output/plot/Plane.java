package ppcat.io.output.plot;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.io.output.rows.Screen;

/**
 * Points of the plane. With a third column it is a map of values, and a cell with several rows
 * shows their mean. Without one it is a scatter plot, and a cell shows only whether it has a point.
 */
final class Plane extends Plot {
  private static final int MOST_POINTS = 4_000_000;
  private static final String SHADES = ".:-=+*#%@";

  /** An axis cut into cells. For whole numbers a cell is at least one wide. */
  record Axis(double low, double high, int cells) {
    int cell(double value) {
      return Math.min(cells - 1, (int) ((value - low) / (high - low) * cells));
    }
  }

  /** The mean at [y][x], or NaN. {@code merged} says that some cell has several rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Grid(Axis x, Axis y, double[][] means, double least, double most, boolean merged) {}

  private final double[][] columns = new double[3][1024];
  private int points;

  Plane(List<String> names, boolean logarithmic) {
    super(names, logarithmic);
  }

  @Override
  boolean add(@Nullable Object[] row) {
    if (points == MOST_POINTS) {
      String most = Texts.count(MOST_POINTS, "point");
      throw Failure.badInput(
          "a plot has at most " + most + "; use WHERE or GROUP BY to have fewer");
    }
    boolean whole = true;
    for (int i = 0; i < columns.length; i++) {
      columns[i] = points < columns[i].length ? columns[i] : Arrays.copyOf(columns[i], 2 * points);
      columns[i][points] = i < row.length ? number(row, i) : 0;
      whole &= !Double.isNaN(columns[i][points]);
    }
    points += whole ? 1 : 0;
    return whole;
  }

  boolean isScatter() {
    return names.size() == 2;
  }

  /** The x (column 0) or y (column 1) of every point. */
  double[] coordinates(int column) {
    return Arrays.copyOf(columns[column], points);
  }

  Grid grid(int mostAcross, int mostUp) {
    Axis x = axis(0, mostAcross);
    Axis y = axis(1, mostUp);
    double[][] means = new double[y.cells()][x.cells()];
    int[][] counts = new int[y.cells()][x.cells()];
    boolean merged = false;
    for (int i = 0; i < points; i++) {
      means[y.cell(columns[1][i])][x.cell(columns[0][i])] += columns[2][i];
      merged |= counts[y.cell(columns[1][i])][x.cell(columns[0][i])]++ > 0;
    }
    for (int row = 0; row < y.cells(); row++) {
      for (int column = 0; column < x.cells(); column++) {
        means[row][column] /= counts[row][column];
      }
    }
    var range =
        Arrays.stream(means)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Grid(x, y, means, range.getMin(), range.getMax(), merged);
  }

  /** Where a value lies between the least and the most, from 0 to 1. */
  double shade(Grid grid, double value) {
    double span = scaled(grid.most()) - scaled(grid.least());
    return span == 0 ? 0 : Math.max(0, Math.min(1, (scaled(value) - scaled(grid.least())) / span));
  }

  String valueName(Grid grid) {
    return (grid.merged() ? "mean of " : "") + names.get(2) + (logarithmic ? " (logarithmic)" : "");
  }

  @Override
  public String text(Screen screen) {
    if (isScatter()) {
      return scatterText(screen);
    }
    boolean blocks = screen.colour() && screen.unicode();
    int across = Math.min(width(screen) - 1, 80);
    Grid grid = grid(across, blocks ? across / 2 : across / 4);
    int repeat = Math.max(1, Math.min(blocks ? 1 : 2, across / grid.x().cells()));
    StringBuilder text =
        new StringBuilder(screen.bold(Texts.excerpt(valueName(grid)))).append('\n');
    for (int row = grid.y().cells() - 1; row >= 0; row -= blocks ? 2 : 1) {
      for (int column = 0; column < grid.x().cells(); column++) {
        double value = grid.means()[row][column];
        double below = row == 0 ? Double.NaN : grid.means()[row - 1][column];
        text.append((blocks ? halves(grid, value, below) : letter(grid, value)).repeat(repeat));
      }
      text.append('\n');
    }
    text.append(extents());
    text.append(shortNumber(grid.least())).append(' ');
    for (int i = 0; i < SHADES.length(); i++) {
      text.append(
          blocks
              ? colour(38, i / (SHADES.length() - 1.0)) + "██\u001b[0m"
              : SHADES.substring(i, i + 1));
    }
    return text.append(' ').append(shortNumber(grid.most())).append('\n').toString();
  }

  private String scatterText(Screen screen) {
    int across = Math.min(width(screen) - 1, 80);
    Grid grid = grid(across, across / 2);
    StringBuilder text = new StringBuilder();
    for (int row = grid.y().cells() - 1; row >= 0; row--) {
      for (double cell : grid.means()[row]) {
        text.append(Double.isNaN(cell) ? ' ' : '*');
        text.append(2 * grid.x().cells() <= across ? " " : "");
      }
      text.append('\n');
    }
    text.append(extents()).append(Texts.count(points, "point"));
    return text.append(grid.merged() ? "; some share a mark\n" : "\n").toString();
  }

  private String letter(Grid grid, double value) {
    return Double.isNaN(value)
        ? " "
        : "" + SHADES.charAt((int) Math.round(shade(grid, value) * (SHADES.length() - 1)));
  }

  /** One character shows two cells, one above the other. */
  private String halves(Grid grid, double upper, double lower) {
    if (Double.isNaN(upper)) {
      return Double.isNaN(lower) ? " " : colour(38, shade(grid, lower)) + "▄\u001b[0m";
    }
    return colour(38, shade(grid, upper))
        + (Double.isNaN(lower) ? "" : colour(48, shade(grid, lower)))
        + "▀\u001b[0m";
  }

  /** The nearest of the 256 colours, which more terminals have than true colour. */
  private static String colour(int layer, double shade) {
    int rgb = Palette.rgb(shade);
    int index = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      index = 6 * index + Math.max(0, ((rgb >> shift & 0xff) - 35) / 40);
    }
    return "\u001b[" + layer + ";5;" + (16 + index) + "m";
  }

  private String extents() {
    return "across: " + extent(0) + "; up: " + extent(1) + "\n";
  }

  private String extent(int column) {
    var range = Arrays.stream(columns[column], 0, points).summaryStatistics();
    return "%s %s to %s"
        .formatted(
            Texts.excerpt(names.get(column)),
            shortNumber(range.getMin()),
            shortNumber(range.getMax()));
  }

  private Axis axis(int column, int mostCells) {
    var range = Arrays.stream(columns[column], 0, points).summaryStatistics();
    double span = range.getMax() - range.getMin();
    if (span == 0
        || Arrays.stream(columns[column], 0, points).allMatch(value -> value == Math.rint(value))) {
      return new Axis(
          range.getMin() - 0.5, range.getMax() + 0.5, (int) Math.min(mostCells, span + 1));
    }
    return new Axis(range.getMin(), range.getMax(), Math.min(mostCells, 100));
  }
}
