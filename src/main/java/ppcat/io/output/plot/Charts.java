package ppcat.io.output.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Lays plots out with JFreeChart. */
final class Charts {
  private static final int MOST_CELLS = 800;
  private static final int MOST_SHAPES = 5000;
  private static final Color INK = new Color(Palette.rgb(0.25));
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
  private static final Font TICKS = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private Charts() {}

  /** An empty title takes no room. */
  static JFreeChart of(Plot plot, String title) {
    JFreeChart chart;
    if (plot instanceof Plane plane) {
      chart = plane.isScatter() ? scatter(plane) : map(plane);
    } else {
      chart = bars((Bars) plot);
    }
    if (!title.isEmpty()) {
      chart.setTitle(new TextTitle(title, TITLE.deriveFont(20f)));
    }
    return chart;
  }

  private static JFreeChart bars(Bars plot) {
    List<Bars.Bar> bars = plot.bars;
    double[] places = bars.stream().mapToDouble(Bars.Bar::position).sorted().toArray();
    double gap = places.length == 1 ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 1; i < places.length; i++) {
      gap = Math.min(gap, places[i] - places[i - 1]);
    }
    // Numbers keep their distances. Text, and numbers that repeat, are just listed.
    boolean numeric = gap > 0 && bars.stream().allMatch(bar -> Double.isFinite(bar.position()));
    double half = numeric ? 0.42 * gap : 0.42;
    double floor =
        bars.stream().mapToDouble(Bars.Bar::value).filter(value -> value > 0).min().orElse(1) / 4;
    XYIntervalSeries series = new XYIntervalSeries("bars");
    for (int i = 0; i < bars.size(); i++) {
      double x = numeric ? bars.get(i).position() : i;
      double y = plot.logarithmic ? Math.max(floor, bars.get(i).value()) : bars.get(i).value();
      series.add(x, x - half, x + half, y, y, y);
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, INK);
    renderer.setBase(plot.logarithmic ? floor : 0);
    ValueAxis across = numeric ? axis(plot.names.get(0), gap >= 1) : labels(plot);
    across.setRange(
        new Range(series.getXLowValue(0), series.getXHighValue(series.getItemCount() - 1)));
    across.resizeRange(1.05);
    double top = bars.stream().mapToDouble(Bars.Bar::value).max().orElse(1);
    ValueAxis up =
        plot.logarithmic
            ? logAxis(plot.names.get(1), floor, 2 * Math.max(floor, top))
            : axis(plot.names.get(1), false);
    if (bars.stream().anyMatch(bar -> bar.value() != 0)) {
      // By default the axis spans at least 1e-8, and smaller bars vanish.
      up.setAutoRangeMinimumSize(Double.MIN_NORMAL);
    }
    return chart(new XYPlot(data, across, up, renderer));
  }

  /** A few points are shapes, which stay sharp in an SVG. A crowd is one image, as a map is. */
  private static JFreeChart scatter(Plane plane) {
    double[][] points = {plane.coordinates(0), plane.coordinates(1)};
    ValueAxis across = axisAround(plane.names.get(0), points[0]);
    ValueAxis up = axisAround(plane.names.get(1), points[1]);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    XYPlot plot = new XYPlot(null, across, up, renderer);
    if (points[0].length <= MOST_SHAPES) {
      DefaultXYDataset data = new DefaultXYDataset();
      data.addSeries("points", points);
      plot.setDataset(data);
      renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
      renderer.setSeriesPaint(0, INK);
    } else {
      plot.addAnnotation(dots(points, across.getRange(), up.getRange()));
    }
    plot.setRangeGridlinesVisible(false);
    return chart(plot);
  }

  private static XYDataImageAnnotation dots(double[][] points, Range x, Range y) {
    BufferedImage image = new BufferedImage(MOST_CELLS, MOST_CELLS, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(INK);
    for (int i = 0; i < points[0].length; i++) {
      long right = Math.round((points[0][i] - x.getLowerBound()) / x.getLength() * MOST_CELLS);
      long down = Math.round((y.getUpperBound() - points[1][i]) / y.getLength() * MOST_CELLS);
      canvas.fillRect((int) right - 1, (int) down - 1, 2, 2);
    }
    canvas.dispose();
    return new XYDataImageAnnotation(
        image, x.getLowerBound(), y.getLowerBound(), x.getLength(), y.getLength());
  }

  /** An axis with a margin, so that the frame cuts no point. */
  private static ValueAxis axisAround(String name, double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double span = range.getMax() - range.getMin();
    double margin = span > 0 ? span / 40 : Math.max(1, Math.abs(range.getMax()) / 40);
    ValueAxis axis = axis(name, Arrays.stream(values).allMatch(each -> each == Math.rint(each)));
    axis.setRange(range.getMin() - margin, range.getMax() + margin);
    return axis;
  }

  private static JFreeChart map(Plane plane) {
    Plane.Grid grid = plane.grid(MOST_CELLS, MOST_CELLS);
    ValueAxis across = axis(plane.names.get(0), grid.x().high() - grid.x().low() >= 3);
    ValueAxis up = axis(plane.names.get(1), grid.y().high() - grid.y().low() >= 3);
    across.setRange(grid.x().low(), grid.x().high());
    up.setRange(grid.y().low(), grid.y().high());
    XYPlot plot = new XYPlot(null, across, up, new XYBlockRenderer());
    // One image, where a rectangle for each cell would make an SVG of 50 MB.
    plot.addAnnotation(
        new XYDataImageAnnotation(
            image(plane, grid),
            grid.x().low(),
            grid.y().low(),
            grid.x().high() - grid.x().low(),
            grid.y().high() - grid.y().low()));
    JFreeChart chart = chart(plot);
    PaintScaleLegend legend =
        new PaintScaleLegend(scale(plane, grid), styled(axis(plane.valueName(grid), false)));
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setMargin(8, 8, 48, 8);
    chart.addSubtitle(legend);
    return chart;
  }

  /** Small grids are enlarged here, since viewers would blur them. */
  private static BufferedImage image(Plane plane, Plane.Grid grid) {
    int wide = MOST_CELLS / grid.x().cells();
    int tall = MOST_CELLS / grid.y().cells();
    BufferedImage image =
        new BufferedImage(
            wide * grid.x().cells(), tall * grid.y().cells(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double mean = grid.means()[grid.y().cells() - 1 - y / tall][x / wide];
        image.setRGB(x, y, Double.isNaN(mean) ? 0xffffff : Palette.rgb(plane.shade(grid, mean)));
      }
    }
    return image;
  }

  private static PaintScale scale(Plane plane, Plane.Grid grid) {
    return new PaintScale() {
      @Override
      public double getLowerBound() {
        return grid.least();
      }

      @Override
      public double getUpperBound() {
        return grid.most() > grid.least()
            ? grid.most()
            : grid.least() + Math.max(1, Math.abs(grid.least()));
      }

      @Override
      public Paint getPaint(double value) {
        return new Color(Palette.rgb(plane.shade(grid, value)));
      }
    };
  }

  private static ValueAxis labels(Bars plot) {
    SymbolAxis axis =
        new SymbolAxis(
            plot.names.get(0), plot.bars.stream().map(Bars.Bar::label).toArray(String[]::new));
    axis.setGridBandsVisible(false);
    return axis;
  }

  private static ValueAxis axis(String name, boolean whole) {
    NumberAxis axis = new NumberAxis(name);
    axis.setStandardTickUnits(new DecimalTicks(whole));
    return axis;
  }

  private static ValueAxis logAxis(String name, double low, double high) {
    LogAxis axis = new LogAxis(name + " (logarithmic)");
    axis.setRange(low, high);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(TITLE);
    axis.setTickLabelFont(TICKS);
    return axis;
  }

  private static JFreeChart chart(XYPlot plot) {
    styled(plot.getDomainAxis());
    styled(plot.getRangeAxis());
    plot.setDomainGridlinesVisible(false);
    JFreeChart chart = new JFreeChart(null, TITLE, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 4, 4, 14));
    return chart;
  }
}
