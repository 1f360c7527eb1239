package ppcat.bench;

import static ppcat.bench.Stopwatch.median;

import java.util.Locale;

/** Times whole runs of search, the first beside GAP, and prints the rows of a Markdown table. */
final class SearchBenchmarks {
  private static final String PAPER = "'X(1 + aX^{q(q-1)} + bX^{2(q-1)})'";

  private final Stopwatch watch;

  SearchBenchmarks(Stopwatch watch) {
    this.watch = watch;
  }

  void run() {
    System.out.println("\n| Search | Time | Peer |\n|---|---|---|");
    double paper = search("--n 4 " + PAPER, "3,4,81,43033600,3198");
    row("the paper's polynomial at n = 4, 43 million cases", paper, besideGap(paper));
    row(
        "X⁵ + X^{q+4} + X^{5q} at every n ≤ 20 for p = 2",
        search(
            "--p 2 --n 1..20 'X^5 + X^{q+4} + X^{5q}'",
            "2,18,262144,1,1\n2,19,524288,1,0\n2,20,1048576,1,0"),
        "");
    row(
        "`--list --classes` of X + X^{s(q−1)+1} + X^{t(q−1)+1} at q = 256",
        search(
            "--q 256 --list --classes --for 's in 1..q' --for 't in s+1..q'"
                + " 'X + X^{s(q-1)+1} + X^{t(q-1)+1}'",
            "2,8,1,2,X + X^256 + X^511,1"),
        "");
  }

  private double search(String arguments, String expected) {
    return median(3, () -> watch.seconds("./ppcat search --format csv " + arguments, expected));
  }

  private String besideGap(double ours) {
    if (!watch.has("gap")) {
      return "not run";
    }
    double gap = watch.seconds("gap -q -b -c 'n:=4;;' src/bench/peers/count.g", "43033600 3198 ");
    return String.format(Locale.ROOT, "GAP: %.0f s (%.1f×)", gap, gap / ours);
  }

  private static void row(String name, double seconds, String peer) {
    System.out.printf(Locale.ROOT, "| %s | %.2f s | %s |%n", name, seconds, peer);
  }
}
