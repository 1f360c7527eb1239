package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;

/** Texts that parse, but likely not as they were meant, and the wider forms of --for and --let. */
class SlipsTest {
  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private Cli.Result run(String line) {
    return cli.run((line + " | --format | csv").split(" \\| "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          search | --q | 4 | x^4 + (z4^2+z4)*x # z4 is read as the generator # true
          search | --q | 4 | --for | z4 in F_q | x^4 + z4*x # generator # false
          search | --q | 4 | xq + ax # q is read as a factor # true
          search | --q | 4 | q*x^2 + ax # q is read as a factor # true
          search | --q | 4 | --for | k in 1..2 | xk + ax # k is read as a factor # true
          search | --q | 4 | --for | k in 1..2 | kx^q + a(q-1)x # factor # false
          search | --verbose | --q | 4 | x^2 + 2x # code(2) # true
          search | --verbose | --q | 4 | --let | a = 2 | x^2 + ax # code(2) # true
          search | --verbose | --q | 4,5 | x^2 + 2x # code( # false
          search | --verbose | --q | 4 | x^2 + code(2)x # taken mod p # false
          search | --q | 3 | x L(x) # L(...) is read as a product # true
          search | --q | 3 | x g(x^{q-1}) # g(...) is read as a product # true
          search | --q | 3 | a(x + 1) # note # false
          search | --q | 3 | x + tr X # a function or a product # true
          check | --q | 3 | --for | k, s in 1..2 | --poly | x^k | (k+1)^s = \\pm 1 # in Z, not mod p: ((k + 1)^s) = 1 # true
          check | --q | 3 | --for | k in 1..2 | --poly | x^k | gcd(k, q^2-1) = 1 or k = 1 # in Z # false
          search | --q | 3 | --let | c = i | \\sum_{i=0}^1 cX^i # choose another letter # true
          search | --q | 3 | --for | a in F_q | --for | k in 1..count(c in F_q: c = a) | aX # cannot depend on an element # true
          """)
  void aLikelySlipIsNamed(String line, String words, boolean expected) {
    assertThat(run(line).err().contains(words)).as(run(line).err()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x^4 + (z4^2+z4)*x # 1,1
          --for | 1 \\le i < j \\le q | x^{i+j} # 6,2
          --for | 0 \\le i, j < q | x^{i+j} # 16,8
          --for | 0 < i, j < k < q | x^k # 5,1
          --for | (r, s) in {(1, 2), (3, q), (1, 2)} | x^{r+s} # 2,1
          --for | (a, k) in {(g, 2), (0, 1)} | ax^k # 2,1
          --let | h(y) = y^2 + y | h(x) + x # 1,1
          --let | g(x) = gx | x g(x) # 1,1
          --let | s = sum(j in 1..k: j) | --for | k in 1..2 | \\sum_{i=1}^{2} x^{s+i} - x^{s+2} # 2,2
          """)
  void eachFormGivesItsCasesAndPermutations(String arguments, String counts) {
    assertThat(run("search | --q | 4 | " + arguments).ok()).endsWith("2,2,4," + counts + "\n");
  }

  @ParameterizedTest
  @CsvSource({"D_k(x)", "\\sum_{i=0}^k x^{2i+1}/g^i", "\\prod_{i=1}^{k} (x + g^i)"})
  void theListedPolynomialReadsBackAsAPermutation(String polynomial) {
    String[] rows =
        run("search | --q | 3,4 | --list | --for | k in 1..12 | " + polynomial).ok().split("\n");
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : Arrays.copyOfRange(rows, 1, rows.length)) {
      String[] cells = row.replace("\"", "").split(",", 4);
      assertThat(cli.run("explain", "--p", cells[0], "--n", cells[1], "--poly", cells[3]).ok())
          .contains("takes each value once");
    }
  }
}
