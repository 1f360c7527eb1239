package ppcat.cli.session;

import java.io.PrintWriter;
import java.util.Locale;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.io.output.rows.Screen;

/** One line with the share done, the rate and the time left. It needs only a carriage return. */
final class ProgressBar implements Progress {
  private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;
  private static final int BAR = 16;

  private final PrintWriter err;
  private final Screen screen;
  private String title = "";
  private String unit = "";
  private double total;
  private double done;
  private double skipped;
  private double before;
  private double weight = 1;
  private long started;
  private long drawn;
  private int shown;

  ProgressBar(PrintWriter err, Screen screen) {
    this.err = err;
    this.screen = screen;
  }

  @Override
  public void start(String title, double total, String unit) {
    this.title = title;
    this.total = total;
    this.unit = unit;
    done = 0;
    skipped = 0;
    started = System.nanoTime();
    drawn = started - NANOS_BETWEEN_DRAWINGS;
  }

  @Override
  public void within(double before, double share) {
    this.before = before;
    weight = share;
  }

  @Override
  public void skip(double units) {
    skipped += units;
    advance(0);
  }

  @Override
  public void advance(double units) {
    done += units;
    long now = System.nanoTime();
    if (now - drawn < NANOS_BETWEEN_DRAWINGS) {
      return;
    }
    drawn = now;
    double share = Math.min(1, before + weight * Math.min(1, (done + skipped) / total));
    double rate = done / ((now - started) / 1e9);
    int filled = (int) (share * BAR);
    String bar =
        (screen.unicode() ? "█" : "#").repeat(filled)
            + (screen.unicode() ? "░" : "-").repeat(BAR - filled);
    String left = rate == 0 ? "?" : Texts.duration((1 - share) / weight * total / rate);
    boolean isRound = rate == 0 || (rate >= 10 && rate < 1e7);
    String speed =
        isRound ? Texts.count(Math.round(rate)) : String.format(Locale.ROOT, "%.2g", rate);
    show(
        "%s %s %s%%  %s %s/s  %s left"
            .formatted(title, bar, (int) (100 * share), speed, unit, left));
  }

  @Override
  public void finish() {
    if (shown > 0) {
      show("");
    }
  }

  private void show(String line) {
    String fitted = line.substring(0, Math.min(line.length(), screen.width() - 1));
    err.print("\r" + fitted + " ".repeat(Math.max(0, shown - fitted.length())) + "\r");
    err.flush();
    shown = fitted.length();
  }
}
