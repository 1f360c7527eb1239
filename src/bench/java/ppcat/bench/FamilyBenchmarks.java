package ppcat.bench;

import java.io.IOException;
import java.util.OptionalDouble;
import ppcat.bench.Baseline.Times;
import ppcat.bench.Stopwatch.Answer;

/**
 * Times searches of families from the literature beside plain C, whose counts they must give.
 *
 * @param isSmall for tiny sizes, which only show that every row works
 */
record FamilyBenchmarks(Stopwatch watch, Baseline table, boolean isSmall) {
  private static final String SEARCH = " search --yes --format csv ";

  void run() throws IOException {
    watch.output("gcc -O2 src/bench/peers/families.c -o \"$S/families\"");
    Figures.heading("Search", "Time", "Peer");
    besideC(
        "(X^q − X + d)^s + X",
        "shifted",
        3,
        isSmall ? 2 : 4,
        "--for 's in 1..q^2-2' --for 'd in F_{q^2}' '(X^q - X + d)^s + X'");
    besideC(
        "`scattered` X^q + aX^{q⁴} over F_{q⁶}",
        "scattered",
        isSmall ? 3 : 7,
        1,
        "--over 'F_{q^6}' --property scattered 'X^q + aX^{q^4}'");
    besideC(
        "`bent` Tr(aX^d)",
        "bent",
        2,
        isSmall ? 8 : 10,
        "--over F_q --property bent --for 'd in 1..q-2' 'Tr_{q/2}(aX^d)'");
    besideC(
        "`o-polynomial` X^{2i} + X^{2j} + X^{2k}",
        "oval",
        2,
        isSmall ? 5 : 10,
        "--over F_q --property o-polynomial --for '1 \\le i < j < k \\le (q-2)/2'"
            + " 'X^{2i} + X^{2j} + X^{2k}'");
    new SboxBenchmarks(watch).measure("boomerang", isSmall ? 8 : 15);

    table.heading("Search", "Peer");
    int q = isSmall ? 64 : 4096;
    besideOtherCheckout(
        "X + X^{s(q−1)+1} + X^{t(q−1)+1} at q = " + q,
        "--q " + q + " --for '1 \\le s < t \\le q' 'X + X^{s(q-1)+1} + X^{t(q-1)+1}'");
    int last = isSmall ? 2000 : 100_000;
    besideOtherCheckout("X³ over F_p for 5 ≤ p ≤ " + last, "--over F_p --p 5.." + last + " 'X^3'");
  }

  private void besideC(String name, String family, int p, int n, String arguments) {
    Answer inC = watch.answer("\"$S/families\" %s %s %s".formatted(family, p, n));
    String search = "./ppcat" + SEARCH + "--p %s --n %s ".formatted(p, n) + arguments;
    double ours = Stopwatch.median(3, () -> watch.seconds(search, "," + inC.text() + "\n"));
    Figures.row(
        "%s at q = %s".formatted(name, Math.round(Math.pow(p, n))),
        Figures.time(ours),
        "C: " + Figures.beside(OptionalDouble.of(inC.seconds()), ours));
  }

  /** Every run, of either checkout, must print the same rows. */
  private void besideOtherCheckout(String name, String arguments) {
    String search = SEARCH + arguments + " 2>/dev/null | cksum";
    String rows = watch.output("./ppcat" + search);
    Times times = table.measure(3, ppcat -> watch.seconds(ppcat + search, rows));
    table.row(name, times, "");
  }
}
