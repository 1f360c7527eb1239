package ppcat.bench;

import static java.util.stream.Collectors.joining;
import static ppcat.bench.Stopwatch.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import ppcat.field.FieldId;
import ppcat.support.Texts;

/**
 * Runs the product, through its launcher, beside its peers, and prints the rows of Markdown tables.
 */
public final class Benchmarks {
  private static final String THEOREM =
      "(a*b)^q = a*(b^(q+1) - a^(q+1)) and is_square(1 - (b/a)^(q+1))";

  private final Stopwatch watch;

  private Benchmarks(Stopwatch watch) {
    this.watch = watch;
  }

  public static void main(String[] args) throws IOException {
    Benchmarks benchmarks = new Benchmarks(new Stopwatch(Files.createTempDirectory("ppcat-bench")));
    try {
      switch (args.length == 0 ? "" : args[0]) {
        case "" -> {
          benchmarks.besidePeers();
          benchmarks.commands();
          benchmarks.queries();
        }
        case "long" -> benchmarks.longRuns("--n 10", "--n 4 --depth pairs", "--n 6 --depth orbits");
        case "n11" -> benchmarks.longRuns("--n 11");
        default -> throw new IllegalArgumentException("the choices are long, n11 and jmh");
      }
    } finally {
      benchmarks.watch.output("rm -r \"$S\"");
    }
  }

  private void besidePeers() {
    heading("Census", "Pairs", "ppcat", "Growth", "C", "GAP", "PARI/GP");
    OptionalDouble c = OptionalDouble.empty();
    double previous = 0;
    for (int n = 3; n <= 9; n++) {
      String options = "--depth census --n " + n;
      String expected = Texts.count(permutations(n)) + " permutations";
      double seconds = median(3, () -> generate(options, expected));
      c = n <= 6 ? peerInC(n) : c;
      row(
          "n = " + n,
          String.format(Locale.ROOT, "%.2g", new FieldId(3, n).pairs().doubleValue()),
          time(seconds),
          previous == 0 ? "" : times(seconds / previous),
          n <= 6 ? beside(c, seconds) : "",
          n > 3
              ? ""
              : beside(peer("gap", "gap -q -b -c 'n:=3;;' src/bench/peers/count.g", 3), seconds),
          n > 3
              ? ""
              : beside(peer("gp", "echo 'count(3)' | gp -q src/bench/peers/count.gp", 3), seconds));
      previous = seconds;
    }
    heading("Against C's run for n = 6", "ppcat", "C");
    row("census of n = 9", time(previous), beside(c, previous));
    double family = median(3, () -> generate("--family 1,2 --n 6", "282,428,473,600 pairs"));
    row("census of family (1, 2), n = 6", time(family), beside(c, family));
  }

  private void commands() {
    heading("Command", "Time", "Peer");
    double load =
        median(
            3,
            () ->
                Double.parseDouble(
                    watch.output(
                        "rm -f \"$S\"/load.*; '%s' -XX:+UseParallelGC -Xmx1g -cp '%s' ppcat.bench.JdbcLoad \"$S/load\""
                            .formatted(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                System.getProperty("java.class.path")))));
    double orbits = median(3, () -> generate("--n 5", "29,280"));
    double pairs =
        median(
            3,
            () ->
                watch.seconds(
                    "rm -f \"$PPCAT_DB\".*; PPCAT_JAVA_OPTS=-Xmx256m ./ppcat generate",
                    "336 permutations"));
    row(
        "`generate`, n = 1..3, under `-Xmx256m`",
        time(pairs),
        "bare JDBC load: " + beside(OptionalDouble.of(load), pairs));
    row("`generate --n 5`, depth orbits", time(orbits), "");
    command(3, "audit", "", "checks passed");
    command(9, "query 'select * from trinomial where n = 3 and a = 4 and b = 695'", "", "612");
    command(5, "export --n 3", " | wc -l", "529985");
    String prompt = "TERM=xterm script -qec 'stty cols 80 rows 24; ./ppcat' /dev/null";
    row(
        "the shell's first prompt",
        watch.has("script")
            ? time(median(5, () -> watch.secondsUntil(prompt, "ppcat>")))
            : "not run",
        "");
    command(3, "explain --n 13 g^5 g^17", "", "Verdict");
    watch.output(
        "./ppcat export --columns n,a,b --n 3 > \"$S/rows\"; (cat \"$S/rows\"; sed -n 2,470017p"
            + " \"$S/rows\") > \"$S/million.csv\"");
    command(3, "classify $S/million.csv", " | wc -l", "1000001");
    watch.output("./ppcat generate --n 4..8");
    command(3, "check --n 4 '" + THEOREM + "'", "", "43033600");
    command(3, "proof", "", "0 fails");
  }

  private void queries() {
    heading("With n = 1..8 catalogued", "Time", "");
    for (String sql :
        List.of(
            "select * from trinomial where n = 8 and a_log = 5 and b_log = 17",
            "select * from trinomial where n = 7 and a = 4 and is_pp",
            "select n, count(*) from trinomial where n in (4, 5) and is_pp group by n",
            "select count(*) from trinomial where n <= 6 and is_pp <> predicted",
            "select * from trinomial where n = 8 limit 10")) {
      command(5, "query '" + sql + "'", "", "--");
    }
    command(5, "query 'select count(*) from trinomial'", " || true", "the limit is");
  }

  private void longRuns(String... all) {
    heading("Run", "Result", "Time", "File", "Audit", "C for n = 6");
    OptionalDouble c = peerInC(6);
    for (String options : all) {
      int n = Integer.parseInt(options.split(" ")[1]);
      double seconds =
          generate(options, Texts.count(permutations(n)) + " permutations, 0 disagreements");
      String result =
          watch
              .output(
                  "./ppcat query --format csv 'select pairs, permutations from field' | tail -1")
              .strip();
      String size =
          Math.round(watch.scratch().resolve("catalogue.mv.db").toFile().length() / 1e6) + " MB";
      row(
          "`generate " + options + "`",
          result,
          time(seconds),
          size,
          time(watch.seconds("./ppcat audit", "checks passed")),
          beside(c, seconds));
    }
  }

  private double generate(String options, String expected) {
    watch.output("rm -f \"$PPCAT_DB\".*");
    return watch.seconds("./ppcat generate --yes " + options, expected);
  }

  private void command(int runs, String arguments, String pipe, String expected) {
    row(
        "`" + arguments + "`",
        time(median(runs, () -> watch.seconds("./ppcat " + arguments + pipe, expected))),
        "");
  }

  private OptionalDouble peerInC(int n) {
    if (watch.has("gcc")) {
      watch.output("gcc -O3 -march=native src/bench/peers/count.c -o \"$S/count\"");
    }
    String modulus =
        Arrays.stream(new FieldId(3, n).modulus()).mapToObj(String::valueOf).collect(joining(" "));
    return peer("gcc", "\"$S/count\" " + n + " " + modulus, n);
  }

  private OptionalDouble peer(String program, String script, int n) {
    String expected = new FieldId(3, n).pairs() + " " + permutations(n) + " ";
    return watch.has(program)
        ? OptionalDouble.of(watch.seconds(script, expected))
        : OptionalDouble.empty();
  }

  /** What each program must find. */
  private static long permutations(int n) {
    long q = new FieldId(3, n).q();
    return (q + 1) * (q - 3) / 2;
  }

  /** A peer's time, and that as a multiple of ours. */
  private static String beside(OptionalDouble peer, double ours) {
    return peer.isEmpty()
        ? "not run"
        : time(peer.getAsDouble()) + " (" + times(peer.getAsDouble() / ours) + ")";
  }

  private static String time(double seconds) {
    return String.format(
        Locale.ROOT, seconds < 1 ? "%.2f s" : seconds < 100 ? "%.1f s" : "%.0f s", seconds);
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, ratio < 1 ? "%.2f×" : "%.1f×", ratio);
  }

  private static void heading(String... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
