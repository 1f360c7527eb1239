package ppcat.bench;

import static ppcat.bench.Figures.beside;
import static ppcat.bench.Figures.time;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Prints a table of times, with those of another built checkout beside them if one is given. The
 * two take turns, so that a change in the machine's load meets both.
 */
record Baseline(@Nullable Path checkout) {
  private static final String OURS = "./ppcat";

  /** The medians, in seconds. The other checkout has none for what it cannot run. */
  record Times(double ours, OptionalDouble other) {}

  /** The function times one run, through the launcher that it is given as a word of bash. */
  Times measure(int runs, ToDoubleFunction<String> run) {
    double[] ours = new double[runs];
    double[] other = new double[runs];
    boolean otherRuns = checkout != null;
    for (int i = 0; i < runs; i++) {
      if (otherRuns) {
        try {
          other[i] = run.applyAsDouble(launcher());
        } catch (IllegalStateException failure) {
          System.err.println("The other checkout: " + failure.getMessage());
          otherRuns = false;
        }
      }
      // Ours goes last, so later rows find the catalogue that it made.
      ours[i] = run.applyAsDouble(OURS);
    }
    return new Times(
        Stopwatch.median(ours),
        otherRuns ? OptionalDouble.of(Stopwatch.median(other)) : OptionalDouble.empty());
  }

  void heading(String name, String last) {
    Figures.heading(cells(name, "Time", "Other checkout", last));
  }

  void row(String name, Times times, String last) {
    Figures.row(cells(name, time(times.ours()), beside(times.other(), times.ours()), last));
  }

  private String[] cells(String name, String ours, String other, String last) {
    List<String> cells = new ArrayList<>(List.of(name, ours, last));
    if (checkout != null) {
      cells.add(2, other);
    }
    return cells.toArray(String[]::new);
  }

  private String launcher() {
    return "'" + checkout.resolve("ppcat").toString().replace("'", "'\\''") + "'";
  }
}
