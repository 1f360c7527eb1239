package ppcat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** Times whole runs of prove, the atlas beside the sketch on Singular and PARI/GP. */
record ProofBenchmarks(Stopwatch watch, Baseline table) {
  private static final String ATLAS =
      " prove --p 2 --format csv --for 'r in 1..12' --for '1 \\le s < t < u < v \\le 10' 'X^r(1 +"
          + " X^{s(q-1)} + X^{t(q-1)} + X^{u(q-1)} + X^{v(q-1)})' | wc -l";

  private static final String CLASSIFICATIONS =
      " prove --p 2,3,5 --format csv --for 'r in 1..4' --for '1 \\le s < t \\le 4' --given 'r + 4"
          + " \\ge 2t' 'X^r(1 + aX^{s(q-1)} + bX^{t(q-1)})' 2>/dev/null | grep -c ,proved,";

  private static final List<String> BESIDE_THE_SKETCH =
      List.of("three", "two", "large", "quarters", "halves", "quadrinomial-two");

  void run() throws IOException {
    table.heading("prove", "Peer");
    String first = " prove --p 2 'X^5 + X^{q+4} + X^{5q}'";
    table.row(
        "X⁵ + X^{q+4} + X^{5q}",
        table.measure(5, ppcat -> watch.seconds(ppcat + first, "n = 2 (mod 4)")),
        "");
    slowestReferenceRow();
    Baseline.Times atlas = table.measure(3, ppcat -> watch.seconds(ppcat + ATLAS, "2521"));
    table.row(
        "the atlas of 2,520 pentanomials",
        atlas,
        "the sketch: " + Figures.beside(sketch(), atlas.ours()));
    freeCoefficients();
  }

  /** The sketch is compiled first, and skips the small fields. */
  private void freeCoefficients() throws IOException {
    watch.output(
        "cp src/bench/peers/Free.java.txt $S/Free.java && javac -cp target/ppcat.jar -d $S"
            + " $S/Free.java");
    double ours = 0;
    double sketch = 0;
    for (String line : Files.readAllLines(Path.of("src/test/resources/reference/classified.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (BESIDE_THE_SKETCH.contains(cells[0])) {
        double own =
            Stopwatch.median(
                5, () -> watch.seconds("./ppcat prove " + cells[1] + " || true", "Theorem."));
        String peer = "java -cp target/ppcat.jar:$S Free src/bench/peers/theorems.txt " + cells[0];
        double other = Stopwatch.median(3, () -> watch.seconds(peer, "no point"));
        besideTheSketch("free coefficients, `" + cells[0] + "`", own, other);
        ours += own;
        sketch += other;
      }
    }
    besideTheSketch("those six together", ours, sketch);
    double atlas = watch.seconds("./ppcat" + CLASSIFICATIONS, "39");
    Figures.row("39 conditions, found and proved", Figures.time(atlas), "");
  }

  private static void besideTheSketch(String name, double ours, double sketch) {
    Figures.row(
        name, Figures.time(ours), "the sketch: " + Figures.beside(OptionalDouble.of(sketch), ours));
  }

  private void slowestReferenceRow() throws IOException {
    double slowest = 0;
    String name = "";
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference/proved.tsv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      String options =
          "--p "
              + cells[0]
              + (cells[1].isEmpty() ? "" : " --over " + cells[1])
              + (cells[2].isEmpty() ? "" : " --property '" + cells[2] + "'")
              + " '"
              + cells[3]
              + "'";
      double seconds =
          watch.seconds(
              "./ppcat prove --format tsv " + options,
              String.join("\t", "", cells[4], cells[5], cells[6], ""));
      name = seconds > slowest ? options : name;
      slowest = Math.max(slowest, seconds);
    }
    Figures.row("the slowest reference row, `" + name + "`", Figures.time(slowest), "");
  }

  private OptionalDouble sketch() {
    if (!watch.has("Singular") || !watch.has("gp") || !watch.has("python3")) {
      return OptionalDouble.empty();
    }
    String families =
        "for r in {1..12}; do for s in {1..10}; do for ((t=s+1; t<11; t++)); do for ((u=t+1; u<11;"
            + " u++)); do for ((v=u+1; v<11; v++)); do echo -e \"2\\tcircle\\tX^$r(1 + X^{$s(q-1)}"
            + " + X^{$t(q-1)} + X^{$u(q-1)} + X^{$v(q-1)})\"; done; done; done; done; done";
    return OptionalDouble.of(
        watch.seconds(
            families + " | python3 src/bench/peers/prove.py | cut -f5 | grep -c .", "135"));
  }
}
