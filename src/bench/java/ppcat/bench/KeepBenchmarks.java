package ppcat.bench;

/** Times what checkpoints and --keep cost. */
record KeepBenchmarks(Stopwatch watch) {
  private static final String BINOMIALS =
      "./ppcat search --format csv --over 'F_{2^23}' --for 'i in 2..q-2' 'x^i + ax'";
  private static final String LIST = "./ppcat search --q 1024 --list 'aX^q'";

  void run() {
    Figures.heading("Run", "Time", "Beside");
    double without =
        watch.seconds(
            "PPCAT_JAVA_OPTS='-Xmx512m -Dppcat.secondsToCheckpoint=99999' " + BINOMIALS, "8388608");
    double whole =
        watch.seconds(
            "PPCAT_JAVA_OPTS='-Xmx512m -Dppcat.secondsToCheckpoint=5' " + BINOMIALS, "8388608");
    Figures.row(
        "every X^i + aX over F_{2²³}",
        Figures.time(whole),
        "with no checkpoint: " + Figures.time(without));
    watch.output("timeout -s KILL %s %s || true".formatted(0.75 * whole, BINOMIALS));
    Figures.row(
        "the same, after a kill at three quarters",
        Figures.time(watch.seconds(BINOMIALS, "resuming")),
        "");

    watch.output("./ppcat generate");
    double csv = watch.seconds(LIST + " --out \"$S/rows.csv\" && wc -l \"$S/rows.csv\"", "1048576");
    Figures.row(
        "keeping a list of 1,048,575 rows",
        Figures.time(watch.seconds(LIST + " --keep million", "1,048,575 rows")),
        "as CSV: " + Figures.time(csv));
  }
}
