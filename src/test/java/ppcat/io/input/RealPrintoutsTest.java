package ppcat.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;

/**
 * Real GAP and PARI/GP find permutations and print them with their default settings, and classify
 * must confirm each one. They decide by whether x·h(x)^{q−1} permutes the circle of order q + 1.
 * They try the pairs that meet the paper's first condition: all for n = 2, and the first few for n
 * = 6.
 */
class RealPrintoutsTest {
  /** Printed between the layouts, so that one run of a system gives them all. */
  private static final String CUT = "-- cut --\n";

  private static final String GAP =
      """
      found := function(n, most) local q, g, mu, permutes, pairs, i, a, b, t;
        q := 3^n; g := Z(3, 2*n); mu := List([0..q], i -> g^(i*(q-1))); pairs := [];
        permutes := function(a, b) local images;
          images := List(mu, x -> x*(1 + a/x + b*x^2)^(q-1));
          return not ForAny(images, IsZero) and Size(Set(images)) = q + 1;
        end;
        for i in [0..q^2-2] do
          a := g^i;
          for t in [0..q-2] do
            b := g^(t*(q+1))/a^2;
            if (a*b)^q = a*(b^(q+1) - a^(q+1)) and permutes(a, b) then Add(pairs, [a, b]); fi;
            if Length(pairs) = most then return pairs; fi;
          od;
        od;
        return pairs;
      end;;
      cut := function() Print("-- cut --\\n"); end;;
      pairs := found(%s, %s);; cut();
      pairs;
      cut(); Print(pairs, "\\n");
      cut(); Display(pairs);
      cut(); for r in pairs do Print(r, "\\n"); od;
      cut(); for r in pairs do Print(r[1], " ", r[2], "\\n"); od;
      cut(); for r in pairs do Print("a = ", r[1], ", b = ", r[2], "\\n"); od;
      cut(); for r in pairs do View(r[1]); Print(", "); View(r[2]); Print("\\n"); od;
      cut(); Print("a,b,ok\\n"); for r in pairs do Print(r[1], ",", r[2], ",", true, "\\n"); od;
      cut(); QUIT;
      """;

  private static final String GP =
      """
      n = %s; most = %s; q = 3^n; x0 = ffgen(3^(2*n)); g = ffprimroot(x0); mu = powers(g^(q-1), q);
      permutes(a, b) = my(v = [x*(1 + a/x + b*x^2)^(q-1) | x <- mu]); vecprod(v) != 0 && #Set(v) == q + 1;
      {L = List(); for(i = 0, q^2 - 2, for(t = 0, q - 2, my(a = g^i, b = g^(t*(q+1))/a^2);
        if((a*b)^q == a*(b^(q+1) - a^(q+1)) && permutes(a, b), listput(L, [a, b]));
        if(#L == most, break(2))));}
      cut() = print("-- cut --");
      polmod(e) = Mod(e.pol*Mod(1, 3), T*Mod(1, 3));
      T = x0.mod; print("modulus ", T); cut();
      L
      cut(); Vec(L)
      cut(); print(Vec(L))
      cut(); default(lines, 0); matconcat(Col(L))
      cut(); print(matconcat(Col(L)))
      cut(); foreach(L, r, print(r))
      cut(); foreach(L, r, print(r[1], " ", r[2]))
      cut(); print("a,b"); foreach(L, r, print(r[1], ",", r[2]))
      cut(); foreach(L, r, print(polmod(r[1]), ", ", polmod(r[2])))
      cut();
      """;

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private static String run(String script, String... command) {
    Processes.assumeInstalled(command[0]);
    return Processes.run(new ProcessBuilder(command), script).ok();
  }

  private void assertConfirmed(String printed, int count, String... options) {
    List<String> arguments = new ArrayList<>(List.of("classify", "-", "--format", "jsonl"));
    arguments.addAll(List.of(options));
    Cli.Result result = cli.pipe(printed, arguments.toArray(String[]::new));
    assertThat(result.out().lines())
        .as(printed + result.err())
        .hasSize(count)
        .doesNotHaveDuplicates()
        .allMatch(row -> row.contains("\"is_pp\":true"));
    result.ok();
  }

  @Test
  void gapsPermutationsAreConfirmed() {
    confirmGaps(2, 30);
  }

  @Tag("large")
  @Test
  void gapsPermutationsAreConfirmedInAFieldBeyondItsTables() {
    confirmGaps(6, 4);
  }

  private void confirmGaps(int n, int count) {
    String[] parts = run(GAP.formatted(n, count), "gap", "-q", "--quitonbreak").split(CUT, -1);
    assertThat(parts).hasSize(10);
    for (int i = 1; i < parts.length - 1; i++) {
      assertConfirmed(parts[i], count, "--n", "" + n);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 30", "6, 4"})
  void parisPermutationsAreConfirmedWithItsModulus(int n, int count) {
    String[] parts = run(GP.formatted(n, count), "gp").split(CUT, -1);
    assertThat(parts).hasSize(11);
    String modulus = parts[0].replaceFirst("(?s).*modulus ", "").strip();
    for (int i = 1; i < parts.length - 1; i++) {
      assertConfirmed(parts[i], count, "--n", "" + n, "--modulus", modulus);
    }
    // The last layout carries its modulus.
    assertConfirmed(parts[9], count, "--n", "" + n);
  }

  @Tag("large")
  @Test
  void aWholeSessionIsReadWithItsBannerAndPrompts() {
    String gap = "g := Z(81);\n[[g, g^78], [g^3, g^74]];\nDisplay([[g^20, -g^0]]);\nQUIT;\n";
    assertConfirmed(run(gap, "gap"), 3, "--n", "2");
    String gp = "g = ffgen(Mod(1, 3)*(x^4 + 2*x^3 + 2), 't)\n[[g, g^78], [g^3, g^74]]\n";
    assertConfirmed(run(gp, "gp"), 2, "--n", "2");
  }
}
