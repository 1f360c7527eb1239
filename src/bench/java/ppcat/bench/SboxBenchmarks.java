package ppcat.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the measures of seeded random permutations, beside plain C. */
record SboxBenchmarks(Stopwatch watch) {
  void run() throws IOException {
    Figures.heading("Measure", "Time", "Peer");
    measure("boomerang", 12);
    measure("nonlinearity", 14);
    String aes =
        "./ppcat explain --table src/test/resources/cases/aes.c.txt --modulus 0x11b --elements hex";
    Figures.row(
        "`explain` of AES",
        Figures.time(Stopwatch.median(5, () -> watch.seconds(aes, "Nonlinearity: 112"))),
        "");
  }

  void measure(String name, int n) throws IOException {
    watch.output("gcc -O2 src/bench/peers/sbox.c -o \"$S/sbox\"");
    List<String> values =
        IntStream.range(0, 1 << n)
            .mapToObj(String::valueOf)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(values, new Random(n));
    Files.write(watch.scratch().resolve("table"), values);
    Stopwatch.Answer inC = watch.answer("\"$S/sbox\" " + name + " < \"$S/table\"");
    String check =
        "./ppcat check --yes --format csv --table \"$S/table\" --property '%s(f) = %s' true"
            .formatted(name, inC.text());
    double ours = Stopwatch.median(3, () -> watch.seconds(check, ",1,1,0,0,exhaustive"));
    Figures.row(
        "`%s` of a random permutation of 2^%s elements".formatted(name, n),
        Figures.time(ours),
        "C: " + Figures.beside(OptionalDouble.of(inC.seconds()), ours));
  }
}
