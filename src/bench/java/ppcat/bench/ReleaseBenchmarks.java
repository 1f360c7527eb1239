package ppcat.bench;

import static ppcat.bench.Figures.heading;
import static ppcat.bench.Figures.row;
import static ppcat.bench.Figures.time;
import static ppcat.bench.Figures.times;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times the census beside the first release, which must store the same rows. */
final class ReleaseBenchmarks {
  private static final String ROWS =
      " query --format csv 'select * from orbit order by p, n, a_log, b_log' 2>/dev/null | cksum";

  private final Stopwatch watch;
  private final Path first;

  /** The path is a checkout of commit d53d8d6. */
  ReleaseBenchmarks(Stopwatch watch, Path first) {
    this.watch = watch;
    this.first = first;
  }

  /** Each run is the options of a generate, or "seeded N COUNT". */
  void run(List<String> runs) {
    watch.output("'" + first + "/ppcat' --version");
    heading("Census", "Time", "First release", "Gain", "");
    for (String run :
        runs.isEmpty()
            ? List.of(
                "--family 1,2 --n 6",
                "--p 2 --n 11",
                "--n 10",
                "--n 11",
                "seeded 12 16",
                "seeded 13 16")
            : runs) {
      if (run.startsWith("seeded ")) {
        seeded(run.substring("seeded ".length()));
      } else {
        whole(run);
      }
    }
  }

  private void whole(String options) {
    String launcher = "'" + first + "/ppcat'";
    double before = generate(launcher, options);
    String rows = watch.output(launcher + ROWS);
    double now = generate("./ppcat", options);
    watch.seconds("./ppcat" + ROWS, rows);
    row("`" + options + "`", time(now), time(before), times(before / now), "the same rows");
  }

  private double generate(String launcher, String options) {
    watch.output("rm -f \"$PPCAT_DB\".*");
    return watch.seconds(launcher + " generate --yes " + options, "permutations");
  }

  private void seeded(String arguments) {
    String[] before = seededOn(first.resolve("target/ppcat.jar"), arguments);
    String[] now = seededOn(Path.of("target/ppcat.jar"), arguments);
    if (!now[2].equals(before[2])) {
      throw new IllegalStateException("the releases store different rows for " + arguments);
    }
    String[] asked = arguments.split(" ", -1);
    double seconds = Double.parseDouble(now[0]);
    double hours = seconds / Double.parseDouble(asked[1]) * Double.parseDouble(now[1]) / 3600;
    row(
        "n = " + asked[0] + ", " + asked[1] + " seeded values of a",
        time(seconds),
        time(Double.parseDouble(before[0])),
        times(Double.parseDouble(before[0]) / seconds),
        String.format(
            Locale.ROOT, "the same rows; all %s values projected at %.1f h", now[1], hours));
  }

  private String[] seededOn(Path jar, String arguments) {
    return watch
        .output(
            "'%s' -XX:+UseParallelGC -XX:+UseTransparentHugePages -Xmx1g --add-exports java.base/jdk.internal.module=ALL-UNNAMED -cp '%s:target/test-classes' %s %s | tail -1"
                .formatted(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    jar,
                    SeededCensus.class.getName(),
                    arguments))
        .strip()
        .split(" ", -1);
  }
}
