package ppcat.bench;

import java.util.Locale;
import java.util.OptionalDouble;

/** Prints measurements as the rows of Markdown tables. */
final class Figures {
  private Figures() {}

  /** A peer's time, and that as a multiple of ours. */
  static String beside(OptionalDouble peer, double ours) {
    return peer.isEmpty()
        ? "not run"
        : time(peer.getAsDouble()) + " (" + times(peer.getAsDouble() / ours) + ")";
  }

  static String time(double seconds) {
    return String.format(
        Locale.ROOT, seconds < 1 ? "%.2f s" : seconds < 100 ? "%.1f s" : "%.0f s", seconds);
  }

  static String times(double ratio) {
    return String.format(Locale.ROOT, ratio < 1 ? "%.2f×" : "%.1f×", ratio);
  }

  static void heading(String... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
