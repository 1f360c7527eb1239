package ppcat.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.algebra.FieldSpec;
import ppcat.bench.Baseline.Times;

/** Times whole runs of search, some beside GAP or C, and prints the rows of a Markdown table. */
final class SearchBenchmarks {
  private static final String PAPER = "'X(1 + aX^{q(q-1)} + bX^{2(q-1)})'";
  private static final String NO_SYMMETRY =
      " search --format csv --q 64 'X^5 + gX^3 + (a^2 + a)X^2 + (b^2 + b)X'";

  private final Stopwatch watch;
  private final Baseline table;

  SearchBenchmarks(Stopwatch watch, Baseline table) {
    this.watch = watch;
    this.table = table;
  }

  void run(boolean withGap) {
    table.heading("Search", "Peer");
    Times paper = search("--n 4 " + PAPER, "3,4,81,43033600,3198");
    table.row(
        "the paper's polynomial at n = 4, 43 million cases",
        paper,
        withGap ? besideGap(paper.ours()) : "not run");
    table.row(
        "the same with `--plain`",
        inOneGigabyte(" search --format csv --plain --n 4 " + PAPER, "3,4,81,43033600,3198"),
        "");
    table.row(
        "X⁵ + X^{q+4} + X^{5q} at every n ≤ 20 for p = 2",
        search(
            "--p 2 --n 1..20 'X^5 + X^{q+4} + X^{5q}'",
            "2,18,262144,1,1\n2,19,524288,1,0\n2,20,1048576,1,0"),
        "");
    table.row(
        "`--list --classes` of X + X^{s(q−1)+1} + X^{t(q−1)+1} at q = 256",
        search(
            "--q 256 --list --classes --for 's in 1..q' --for 't in s+1..q'"
                + " 'X + X^{s(q-1)+1} + X^{t(q-1)+1}'",
            "2,8,1,2,X + X^256 + X^511,1"),
        "");
    table.row(
        "X + X^{2¹²−1} + X^{2¹²+1} over F_{2²³}, under `-Xmx512m`",
        search(
            "--p 2 --n 23 --over F_q 'X + X^{2^{12}-1} + X^{2^{12}+1}'",
            "2,23,8388608,8388608,1,1"),
        "");
    uniformity("every power map of F_{2¹⁶}", 16, "--for 'd in 1..q-2' x^d", "4,6", "");
    uniformity("X³ + X¹³ + X¹⁰⁰ over F_{2¹⁷}", 17, "'x^3 + x^13 + x^100'", "5", "3 13 100");
    byOrbits();
    binomials();
    table.row(
        "`known` of a trinomial at q = 16, 64 and 1,024",
        inOneGigabyte(" known --q 16,64,1024 'X + X^{q(q-1)+1} + X^{2q-1}'", "X^2047 + X^1047553"),
        "");
    table.row(
        "`suggest --q 9,27` of the paper's polynomial",
        inOneGigabyte(" suggest --format csv --q 9,27 " + PAPER, "iff,9 27,81 243,0"),
        "");
  }

  private void byOrbits() {
    String cubed = " search --format csv 'X^3(1 + aX^{q-1} + bX^{3(q-1)})' --q ";
    table.row(
        "X³(1 + aX^{q−1} + bX^{3(q−1)}) at q = 128",
        inOneGigabyte(cubed + 128, "2,7,128,268402689,16383"),
        "");
    table.row(
        "the same at q = 2,048, 1.8 × 10¹³ cases",
        inOneGigabyte(cubed + 2048, "2,11,2048,17592177655809,4194303"),
        "");
    table.row(
        "`check --poly` of the paper's theorem up to q = 729",
        inOneGigabyte(
            " check --format csv --q 3,9,27,81,243,729 --poly "
                + PAPER
                + " 'a^qb^q = a(b^{q+1} - a^{q+1}) and 1 - (b/a)^{q+1} is a square in F_q^*'",
            "282428473600,264990,0,0,exhaustive"),
        "");
    table.row(
        "X^{3q} + aX^{2q+1} + bX^{q+2} + cX³ at q = 64",
        inOneGigabyte(
            " search --format csv --q 64 'X^{3q} + aX^{2q+1} + bX^{q+2} + cX^3'",
            "2,6,64,68669157375,0"),
        "");
    table.row(
        "X⁵ + gX³ + (a² + a)X² + (b² + b)X at q = 64, which has no symmetry and no sieve",
        inOneGigabyte(NO_SYMMETRY, "2,6,64,16769025,0"),
        "");
  }

  private void binomials() {
    Times times =
        inOneGigabyte(
            " search --format csv --over 'F_{2^20}' --for 'i in 2..q-2' 'x^i + ax'", ",10618310");
    String beside = "not run";
    if (watch.has("gcc")) {
      watch.output("gcc -O2 src/bench/peers/binomials.c -o \"$S/binomials\"");
      String modulus =
          Arrays.stream(new FieldSpec(2, 20).modulus())
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(","));
      beside = besideC(watch.seconds("\"$S/binomials\" 20 " + modulus, "1048576:10618310"), times);
    }
    table.row("every X^i + aX over F_{2²⁰}", times, beside);
  }

  private Times inOneGigabyte(String arguments, String expected) {
    return table.measure(
        3, ppcat -> watch.seconds("PPCAT_JAVA_OPTS=-Xmx1g " + ppcat + arguments, expected));
  }

  private static String besideC(double inC, Times times) {
    return "C: " + Figures.beside(OptionalDouble.of(inC), times.ours());
  }

  /** The chosen columns of ppcat's rows must be all that the C program prints. */
  private void uniformity(String name, int n, String cases, String columns, String exponents) {
    String row = "the uniformity of " + name;
    if (!watch.has("gcc")) {
      System.err.println("left out, since gcc is needed to check it: " + row);
      return;
    }
    watch.output("gcc -O2 src/bench/peers/uniformity.c -o \"$S/uniformity\"");
    int[] modulus = new FieldSpec(2, n).modulus();
    int bits = IntStream.rangeClosed(0, n).map(i -> modulus[i] << i).sum();
    String peer = "\"$S/uniformity\" %s %s %s > \"$S/answers\"".formatted(n, bits, exponents);
    double inC = Stopwatch.median(3, () -> watch.seconds(peer, ""));
    String search =
        " search --format csv --p 2 --n %s --over F_q --property true --list".formatted(n)
            + " --show 'du = uniformity(f)' %s | tail -n +2 | cut -d, -f%s"
                .formatted(cases, columns)
            + " | cmp - \"$S/answers\" && echo agreed";
    Times times = table.measure(3, ppcat -> watch.seconds(ppcat + search, "agreed"));
    table.row(row, times, besideC(inC, times));
  }

  private Times search(String arguments, String expected) {
    return table.measure(
        3, ppcat -> watch.seconds(ppcat + " search --format csv " + arguments, expected));
  }

  private String besideGap(double ours) {
    if (!watch.has("gap")) {
      return "not run";
    }
    double gap = watch.seconds("gap -q -b -c 'n:=4;;' src/bench/peers/count.g", "43033600 3198 ");
    return String.format(Locale.ROOT, "GAP: %.0f s (%.1f×)", gap, gap / ours);
  }
}
