package ppcat.bench;

import static java.util.stream.Collectors.joining;
import static ppcat.bench.Figures.beside;
import static ppcat.bench.Figures.heading;
import static ppcat.bench.Figures.row;
import static ppcat.bench.Figures.time;
import static ppcat.bench.Figures.times;
import static ppcat.bench.Stopwatch.median;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.bench.Baseline.Times;
import ppcat.field.FieldId;

/**
 * Runs the product, through its launcher, beside its peers, and prints the rows of Markdown tables.
 */
public final class Benchmarks {
  private static final String THEOREM =
      "(a*b)^q = a*(b^(q+1) - a^(q+1)) and is_square(1 - (b/a)^(q+1))";

  private static final String NO_GAP = "--no-gap";
  private static final String SMALL = "--small";

  private final Stopwatch watch;
  private final Baseline table;

  private Benchmarks(Stopwatch watch, Baseline table) {
    this.watch = watch;
    this.table = table;
  }

  public static void main(String[] args) throws IOException {
    String choice = args.length == 0 ? "" : args[0];
    boolean takesCheckout = List.of("commands", "search", "families").contains(choice);
    Baseline table = new Baseline(takesCheckout ? checkout(rest(args, 1)) : null);
    Benchmarks benchmarks =
        new Benchmarks(new Stopwatch(Files.createTempDirectory("ppcat-bench")), table);
    try {
      switch (choice) {
        case "" -> {
          benchmarks.besidePeers();
          benchmarks.commands();
        }
        case "commands" -> benchmarks.commands();
        case "queries" -> benchmarks.queries();
        case "search" ->
            new SearchBenchmarks(benchmarks.watch, table).run(!List.of(args).contains(NO_GAP));
        case "families" ->
            new FamilyBenchmarks(benchmarks.watch, table, List.of(args).contains(SMALL)).run();
        case "prove" -> new ProofBenchmarks(benchmarks.watch, table).run();
        case "keep" -> new KeepBenchmarks(benchmarks.watch).run();
        case "sbox" -> new SboxBenchmarks(benchmarks.watch).run();
        case "long" -> benchmarks.longRuns(rest(args, 1));
        case "release" ->
            new ReleaseBenchmarks(benchmarks.watch, Path.of(args[1])).run(rest(args, 2));
        default -> throw new IllegalArgumentException("the choices are in src/bench/run");
      }
    } finally {
      benchmarks.watch.output("rm -r \"$S\"");
    }
  }

  private static @Nullable Path checkout(List<String> arguments) {
    Path directory =
        arguments.stream()
            .filter(each -> !each.equals(NO_GAP) && !each.equals(SMALL))
            .map(Path::of)
            .findFirst()
            .orElse(null);
    if (directory != null && !Files.exists(directory.resolve("target/ppcat.jar"))) {
      throw new IllegalArgumentException(directory + " is not a built checkout");
    }
    return directory;
  }

  private static List<String> rest(String[] args, int from) {
    return List.of(args).subList(from, args.length);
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
    table.heading("Command", "Peer");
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
    Times orbits = table.measure(3, ppcat -> generate(ppcat, "--n 5", "29,280"));
    Times pairs =
        table.measure(
            3,
            ppcat ->
                watch.seconds(
                    "rm -f \"$PPCAT_DB\".*; PPCAT_JAVA_OPTS=-Xmx256m " + ppcat + " generate",
                    "336 permutations"));
    table.row(
        "`generate`, n = 1..3, under `-Xmx256m`",
        pairs,
        "bare JDBC load: " + beside(OptionalDouble.of(load), pairs.ours()));
    table.row("`generate --n 5`, depth orbits", orbits, "");
    command(5, "audit", "", "checks passed");
    command(9, "query 'select * from trinomial where n = 3 and a = 4 and b = 695'", "", "612");
    command(5, "export --n 3", " | wc -l", "529985");
    String prompt = "TERM=xterm script -qec \"stty cols 80 rows 24; %s\" /dev/null";
    if (watch.has("script")) {
      table.row(
          "the shell's first prompt",
          table.measure(9, ppcat -> watch.secondsUntil(prompt.formatted(ppcat), "ppcat>")),
          "");
    } else {
      row("the shell's first prompt", "not run", "");
    }
    command(5, "explain --n 13 g^5 g^17", "", "Verdict");
    watch.output(
        "./ppcat export --columns n,a,b --n 3 > \"$S/rows\"; (cat \"$S/rows\"; sed -n 2,470017p"
            + " \"$S/rows\") > \"$S/million.csv\"");
    command(5, "classify $S/million.csv", " | wc -l", "1000001");
    watch.output("./ppcat generate --n 4..8");
    command(5, "check --n 4 '" + THEOREM + "'", "", "43033600");
    command(5, "proof", "", "0 fails");
  }

  private void queries() {
    watch.output("./ppcat generate --n 1..10");
    heading("With n = 1..10 catalogued", "Time", "");
    for (String sql :
        List.of(
            "select * from trinomial where n = 8 and a_log = 5 and b_log = 17",
            "select * from trinomial where n = 7 and a = 4 and is_pp",
            "select count(*) from trinomial where n <= 6 and is_pp <> predicted",
            "select n, count(*) as permutations from trinomial where is_pp group by n",
            "select count(*) from trinomial",
            "select disc_squares, count(*) from trinomial where n = 5 group by disc_squares",
            "select count(*) from orbit where n = 4 and size = (select max(size) from orbit where n"
                + " = 4)",
            "select count(*) from field f join trinomial t on t.p = f.p and t.n = f.n where f.n ="
                + " 2",
            "select * from trinomial where n = 6 and (a, b) in ((1, 2), (5, 7))",
            "select * from trinomial where n = 8 and is_pp order by a, b limit 5",
            "select * from trinomial where n = 8 order by a, b limit 5",
            "select * from (select * from trinomial where n = 8) limit 3")) {
      command(3, "query '" + sql + "'", "", "--");
    }
    command(
        3,
        "query 'select sum(s.a + t.a) from trinomial s, trinomial t where s.n = 3 and t.n = 3'",
        " || true",
        "limit");
    watch.output(
        "./ppcat query --format csv 'select n, a, b from trinomial where n = 8 and is_pp limit"
            + " 10000' > \"$S/mine.csv\"");
    command(
        3,
        "query --import mine=$S/mine.csv 'select count(*) from mine join trinomial using (n, a, b)"
            + " where is_pp'",
        "",
        "10000");
  }

  /** Times one generate, and its audit, for each string of options. */
  private void longRuns(List<String> all) {
    heading("Run", "Pairs", "Permutations", "Time", "File", "Audit");
    for (String options : all) {
      double seconds = generate(options, " 0 disagreements");
      String[] result =
          watch
              .output(
                  "./ppcat query --format csv 'select pairs, permutations from field' | tail -1")
              .strip()
              .split(",", -1);
      row(
          "`generate " + options + "`",
          Texts.count(new BigInteger(result[0])),
          Texts.count(new BigInteger(result[1])),
          time(seconds),
          Math.round(watch.scratch().resolve("catalogue.mv.db").toFile().length() / 1e6) + " MB",
          time(watch.seconds("./ppcat audit", "checks passed")));
    }
  }

  private double generate(String options, String expected) {
    return generate("./ppcat", options, expected);
  }

  private double generate(String ppcat, String options, String expected) {
    watch.output("rm -f \"$PPCAT_DB\".*");
    return watch.seconds(ppcat + " generate --yes " + options, expected);
  }

  private void command(int runs, String arguments, String pipe, String expected) {
    table.row(
        "`" + arguments + "`",
        table.measure(runs, ppcat -> watch.seconds(ppcat + " " + arguments + pipe, expected)),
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
}
