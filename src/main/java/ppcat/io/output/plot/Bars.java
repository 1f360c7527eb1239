package ppcat.io.output.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.io.output.rows.Screen;

/** A bar for each row. */
final class Bars extends Plot {
  /** {@code position} is the label as a number, or NaN. */
  record Bar(String label, double position, double value) {}

  private static final int MOST_BARS = 5000;
  private static final String EIGHTHS = " ▏▎▍▌▋▊▉";

  final List<Bar> bars = new ArrayList<>();

  Bars(List<String> names, boolean logarithmic) {
    super(names, logarithmic);
  }

  @Override
  boolean add(@Nullable Object[] row) {
    double value = number(row, 1);
    if (bars.size() == MOST_BARS) {
      throw Failure.badInput(
          "plot draws at most "
              + Texts.count(MOST_BARS, "bar")
              + "; use GROUP BY to have fewer, or --scatter for points");
    }
    Object label = row[0];
    double position = label instanceof Number number ? number.doubleValue() : Double.NaN;
    return !Double.isNaN(value)
        && bars.add(
            new Bar(label == null ? "NULL" : Texts.excerpt(label.toString()), position, value));
  }

  @Override
  public String text(Screen screen) {
    int labels = bars.stream().mapToInt(bar -> bar.label().length()).max().orElse(0);
    int values = bars.stream().mapToInt(bar -> shortNumber(bar.value()).length()).max().orElse(0);
    double longest =
        bars.stream().mapToDouble(bar -> Math.abs(scaled(bar.value()))).max().orElse(0);
    int room = Math.max(10, width(screen) - labels - values - 4);
    StringBuilder text = new StringBuilder();
    String title = names.get(1) + " by " + names.get(0) + (logarithmic ? " (logarithmic)" : "");
    text.append(screen.bold(Texts.excerpt(title))).append('\n');
    for (Bar bar : bars) {
      double length = longest == 0 ? 0 : Math.abs(scaled(bar.value())) / longest * room;
      String line =
          String.format(
              "%" + Math.max(1, labels) + "s  %" + values + "s %s",
              bar.label(),
              shortNumber(bar.value()),
              bar(length, bar.value() < 0, screen));
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Any value but zero gets a mark, so that a rare one does not look absent. */
  private static String bar(double length, boolean negative, Screen screen) {
    if (negative || !screen.unicode()) {
      return (negative ? "-" : "#").repeat((int) Math.ceil(length));
    }
    int eighths = (int) Math.ceil(8 * length);
    return "█".repeat(eighths / 8) + EIGHTHS.charAt(eighths % 8);
  }
}
