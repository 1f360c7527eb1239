package ppcat.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.Processes;
import ppcat.algebra.Domain;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;

/** search, check --poly, explain --poly and equivalent, as a user meets them. */
class SearchTest {
  private static final String NIHO = " 'X + X^{s(q-1)+1} + X^{t(q-1)+1}'";

  private final Cli cli = new Cli(Fixtures.directory().resolve("none"));

  private Cli.Result run(String line) {
    return cli.line(line);
  }

  private List<String> rows(String line) {
    return run(line + " --format csv").ok().lines().toList();
  }

  @Test
  void theInputIsEchoedFullyBracketedBeforeTheEstimate() {
    Cli.Result result =
        run(
            "check --q 4 --poly '-X + atX^s' --for 't in F_q' --let 's = 2q - 1' --given 't != 1'"
                + " --verbose --claim only-if 'p = 2 or IsSquare(t) and a = 1'");
    assertThat(result.err().lines().limit(8))
        .containsExactly(
            "polynomial: (-X) + (a*t*(X^s))",
            "field: F_{q^2}",
            "for t in F_q",
            "for a in F_{q^2}^*",
            "let s = (2*q) - 1",
            "given: t != 1",
            "condition: (p = 2) or (is_square(t) and (a = 1))",
            result
                .err()
                .lines()
                .filter(line -> line.contains("Estimate"))
                .findFirst()
                .orElseThrow());
    assertThat(cli.db().getParent()).isEmptyDirectory();
  }

  @Test
  void aListHasARowForEachPermutationWithItsClass() {
    assertThat(rows("search --q 4 --list --classes --for 's in 1..q' --for 't in s+1..q'" + NIHO))
        .hasSize(6)
        .startsWith("p,n,s,t,polynomial,class", "2,2,1,2,X + X^4 + X^7,1")
        .anyMatch(row -> row.endsWith(",2"));
    assertThat(run("search --q 3 --list --format latex 'λ_1 X^3 + X'").ok())
        .contains("$\\lambda_1$", "$X + g X^3$");
    assertThat(rows("search --q 3 --list --elements power 'aX^3 + X'"))
        .contains("3,1,g^1,X + g*X^3");
  }

  @Test
  void theRowsDoNotDependOnThreadsOrOnHowARangeIsWritten() {
    assertThat(
            rows(
                "search --q 32,64 --list --threads 3 --for 's in 1..q' --for 't in s+1..q'" + NIHO))
        .hasSizeGreaterThan(114)
        .isEqualTo(
            rows(
                "search --q 32,64 --list --threads 1 --for 's, t in 1..q' --given 's < t'" + NIHO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--q 9 --for 'a in F_{q^2}' | 81",
        "--q 9 --for 'a in F_q' | 9",
        "--q 9 --for 'a in F_p^*' | 2",
        "--q 9 --for 'a in mu' | 10",
        "--q 9 --for 'a in \\mu_4' | 4",
        "--q 9 --for 'a in F_{q^2} \\setminus F_q' | 72",
        "--q 9 --for 'a in F_q \\ {0, ±1}' | 6",
        "--q 9 --for 'a in {1, -1}' | 2",
        "--q 8 --for 'a in {1, -1}' | 1",
        "--q 8 --for 'k in {1, -1}' --let 'a = g^k' | 2",
        "--q 3 --for 'a in {1, -1}' --given 'a = 2' | 1",
        "--q 3 --for 'c in F_{q^2}^*' --for 'a in {c, c^q}' | 14",
        "--q 8 --for 'k in 1..n/2' | 63",
        "--q 4 --for 'i in 1..2' --let 'a = g^{pi}' | 2",
        "--q 4 --for 'k in {1, 2, 4}' --for 'a in F_{2^k}' | 22",
        "--q 4 --for 'i in 1..4' --for 'j in i..4' --for 'k in j..4' --let 'a = 1' | 20",
        "--q 4 --for 'i in 1..3' --for 'j in {i, 2i}' --for 'k in 1..j' --let 'a = 1' | 18",
        "--q 4 --for 'k in 1..5' --given '5 \\mid k' --let 'a = g^{k/5}' | 1"
      })
  void eachChoiceIsOneCase(String options, String cases) {
    assertThat(rows("search aX " + options).get(1).split(",")[3]).isEqualTo(cases);
  }

  @Test
  void whatIsUndefinedIsLeftOutAndSaid() {
    Cli.Result skipped =
        run("check --p 2 --n 1..3 --let 's = 1/3 mod (q+1)' --poly 'X^{s(q-1)+1}' true");
    assertThat(skipped.err())
        .contains("skipping p = 2, n = 1,", "n = 3, where (1/3) mod (q + 1) has no value");
    assertThat(skipped.out()).contains("sufficient for p = 2, n = 2.").doesNotContain("2 | 3");
    Cli.Result single = run("search --q 5 --format csv --for 'a in F_q' 'X/a'");
    assertThat(single.ok()).contains("5,1,5,4,4");
    assertThat(single.err()).contains("leave out 1 case", "1/a");
    assertThat(run("check --q 5 --for 'a in F_q' --poly X/a true").ok())
        .contains("says nothing of 1 more case");
    assertThat(run("search --q 2,3 'X + Tr_1^n(X)^2'").fails(2)).contains("never defined");
  }

  @Test
  void zeroToANegativePowerIsZeroInAPolynomial() {
    assertThat(rows("search --q 4 --for 'a in F_q' '(X + a)^{-1}'")).contains("2,2,4,4,4");
    Cli.Result quotient = run("search --q 4 --format csv --for 'a in F_q' '1/(X + a)'");
    assertThat(quotient.ok()).contains("2,2,4,4,4");
    assertThat(quotient.err()).contains("note: dividing by");
  }

  @Test
  void aDefinitionMayBeAFunction() {
    String options = "search --q 4,5 --list --for 'r in 1..3' ";
    assertThat(rows(options + "--let 'h(x) = 1 + ax + x^3' --given 'h(1) != 0' 'x^r h(x^{q-1})'"))
        .hasSizeGreaterThan(5)
        .isEqualTo(rows(options + "'x^r(1 + ax^{q-1} + x^{3(q-1)})'"));
    assertThat(run(options + "'x^r h(x^{q-1})'").err()).contains("h(...) is read as a product");
  }

  @Test
  void ctrlCStopsASearchThatWouldTakeHours() {
    Cancellation cancellation = new Cancellation();
    CaseTexts texts = new CaseTexts("aX + bX^q + X^{2q-1}", List.of(), List.of(), List.of(), null);
    FieldCases field = new FieldCases(texts, new Domain(2, 11, 22));
    FieldSearch search =
        new FieldSearch(ParsedCases.of(texts), field, SearchRequest.counts(SearchMethod.ORBITS));
    Progress pressesCtrlC =
        new Progress() {
          @Override
          public void advance(double units) {
            cancellation.cancel();
          }
        };
    assertThatThrownBy(
            () ->
                cancellation.govern(
                    () -> {
                      search.runAll(new ThreadRunner(2), pressesCtrlC);
                      return null;
                    }))
        .hasMessage("interrupted");
    assertThat(search.isDone()).isFalse();
  }

  @Test
  void aFieldWithNoCaseIsNotAmongThoseTested() {
    Cli.Result result = run("check --verbose --q 2..5 --given 'p = 2' --poly aX true");
    assertThat(result.ok()).contains("sufficient for p = 2, n = 1..2, under --given.", "| no case");
    assertThat(result.err()).contains("no case for p = 3, n = 1; p = 5, n = 1");
  }

  @ParameterizedTest
  @CsvSource({
    "iff, n = 2, 1", "if, n = 2, 0", "only-if, n = 2, 1",
    "iff, n is even, 1", "if, n is even, 1", "only-if, n is even, 0"
  })
  void aClaimFailsOnlyInItsOwnDirection(String claim, String condition, int code) {
    String line =
        "check --format csv --p 2 --n 1..6 --poly 'X^5 + X^{q+4} + X^{5q}' '" + condition + "'";
    Cli.Result result = run(line + " --claim " + claim);
    assertThat(result.code()).isEqualTo(code);
    assertThat(result.out()).startsWith("p,n,cases,both,").isEqualTo(run(line).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-X + tX^q + X^{2q-1}", "-X + (X^q - X + t)^{2q+1}", "(t - 1)X"})
  void counterexamplesAreCommandsThatShowThem(String polynomial) {
    for (String condition : List.of("true", "false")) {
      List<String> commands =
          run("check --q 3..9 --poly '" + polynomial + "' " + condition)
              .out()
              .lines()
              .filter(line -> line.startsWith("  ppcat explain "))
              .toList();
      assertThat(commands).hasSize(3);
      for (String command : commands) {
        assertThat(run(command.substring("  ppcat ".length())).ok())
            .contains(condition.equals("true") ? "Verdict: not a" : "Verdict: a permutation");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--for 't in F_q' --poly tX 'trace(t) = 0' | abs_trace may be meant | true",
        "--poly tX 'trace(t) = 0' | abs_trace may be meant | false",
        "--for 't in F_q' --poly tX 'Tr_{q^2/q}(t) = 0' | abs_trace may be meant | false",
        "--poly tX 'q = 1 mod 4' | note: | false",
        "--poly tX 'q mod 4 = 1' | note: | false",
        "--for 'c in 1..p-1' --poly cX 'c^2 = -1' | c is an integer | true",
        "--for 'k in 1..p' --poly kX^k 'k = 1' | note: | false"
      })
  void aLikelySlipGetsANote(String arguments, String note, boolean expected) {
    assertThat(run("check --q 4,5 " + arguments).err().contains(note)).isEqualTo(expected);
  }

  @Test
  void anEquationBeforeModIsACongruence() {
    String check = "check --q 3..13 --poly 'X^{q-2} + X^{q^2-q-1}' ";
    assertThat(run(check + "'q = 1 mod 4'").ok()).isEqualTo(run(check + "'q ≡ 1 (mod 4)'").ok());
    assertThat(run(check + "'p = q = 1 mod 4'").fails(2)).contains("do not chain");
  }

  @Test
  void equivalentGivesAWitnessOrExitsWithOne() {
    String[] row =
        rows("equivalent --p 2 --n 4 'X + X^16 + X^31' 'g X^7 + g X^112 + g X^217'")
            .get(1)
            .split(",");
    SlowField slow = new SlowField(new FieldId(2, 4));
    for (long x = 0; x < 256; x++) {
      long y = slow.multiply(Long.parseLong(row[2]), slow.power(x, Long.parseLong(row[3])));
      long right = slow.multiply(2, slow.power(y, 7) ^ slow.power(y, 112) ^ slow.power(y, 217));
      assertThat(slow.multiply(Long.parseLong(row[1]), right))
          .isEqualTo(x ^ slow.power(x, 16) ^ slow.power(x, 31));
    }
    Cli.Result other = run("equivalent --q 16 --format csv 'X + X^16' 'X + gX^16'");
    assertThat(other.code()).isOne();
    assertThat(other.out()).isEqualTo("equivalent,u,v,d\nfalse,,,\n");
  }

  @Test
  void gapConfirmsTheExplanationsAndTheExport() {
    Processes.assumeInstalled("gap");
    List<String> polynomials =
        List.of(
            "--q 16 --poly 'X^5 + X^{q+4} + X^{5q}'",
            "--q 4 --poly 'X^5 + X^{q+4} + X^{5q}'",
            "--q 9 --let 'd = g^3' --poly '-X + 1/(X^q - X + d) + 2'",
            "--q 8 --poly 'X + g Tr_{q/2}(N(X)) + N_{q^2/p}(X)'",
            "--q 5 --poly '2 - X^{-1}'",
            "--q 3 --poly '1'",
            "--q 1024 --poly 'X^5 + X^{q+4} + X^{5q} + g'",
            "--q 6561 --poly 'X + gX^2'");
    StringBuilder script = new StringBuilder();
    polynomials.forEach(
        each -> script.append(run("explain " + each).ok().split("prints true\n")[1]));
    script.append(run("search --q 4,5 --list --format gap 'aX + bX^q + X^{2q-1}'").ok());
    script.append(
        """
        Number(ppcat_rows, r -> Size(Set(Elements(GF(r[1]^(2*r[2]))),
          x -> r[3]*x + r[4]*x^(r[1]^r[2]) + x^(2*r[1]^r[2] - 1))) = r[1]^(2*r[2])) = Length(ppcat_rows);
        Number(ppcat_rows, r -> r[1] = 5) = 12;
        QUIT;
        """);
    Cli.Result gap =
        Processes.run(new ProcessBuilder("gap", "-q", "-b", "--quitonbreak"), script.toString());
    assertThat(gap.err()).isEmpty();
    assertThat(gap.ok()).isEqualTo("true\n".repeat(polynomials.size() + 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "search 'X^2 +' | expected a number, a name or '(' | true",
        "search 'X^k' | --for 'k in 1..q' | true",
        "search --for 'k in F_q' 'X^k' | this is a field element | true",
        "search 'X^{(q+1)/3}' | mod (q+1) | true",
        "search --list 'X^{s(q-1)+1}' --let 's = 1/5' | mod (q+1) | true",
        "search 'a + b' | has no X | true",
        "search 'X + x' | both X and x | true",
        "search 'X = 1' | expected a number or a field element | true",
        "search 'sqrt(X)' | unknown function | true",
        "search 'X \\pm X^q' | --for | true",
        "search 'X + Tr(X)' | Tr_{q^2/q} | true",
        "search 'if X = 1 then 0 else X' | cannot choose by X | true",
        "search X --for 'k in 5..4' | always empty | true",
        "search --list aX --for 'k in 1..n' --for 'j in k+1..k' | always empty | true",
        "search X --for 'k = 1' | NAME in SET | true",
        "search X --for 'p in 1..3' | reserved | true",
        "search X --for 'k in 1..2' --for 'k in 1..3' | twice | true",
        "search X --for 'k in 1..j' --for 'j in 1..3' | earlier | true",
        "search X --for 'a in F_q^2' | F_{q^2} | true",
        "search X --for 'class in 1..2' | reserved | true",
        "search aX --let 'a = b' --let 'b = a + 1' | circular | true",
        "search X --let 's = X' --given 's = 1' | only inside has_root | true",
        "search --list aX --given 'a = 0' | no choice of the parameters meets --given | false",
        "search --q 2048 --plain 'aX + bX^2 + cX^3' | no machine | false",
        "search --q 2048 'aX + bX^2 + cX^3 + dX^5 + eX^7' | no machine | false",
        "search --q 65536 --p 2 X | one or the other | false",
        "check --poly aX 'b = 1' | unknown name 'b' | true",
        "check --poly aX 'a = s' --let 's = c' | unknown name 'c' | true",
        "check --poly aX --claim maybe true | none of iff, if, only-if | false",
        "check --for 'a in F_q' 'a = b' | --for needs --poly | false",
        "explain --q 9 --poly aX | --let | true",
        "explain --q 9 --poly X/3 | has no value | true",
        "explain --q 9 --poly X 1 1 | not both | false",
        "equivalent X X | needs one field or several | false",
        "equivalent --q 1024 X '(X + 1)^{q^2-2}' | does not multiply out | true",
        "search --q 1024 --classes '(X + 1)^{q^2-2}' | does not multiply out | true"
      })
  void badInputIsRefusedBeforeAnyRow(String line, String cause, boolean caret) {
    Cli.Result result = run(line);
    String error = result.fails(2).substring(result.err().indexOf("error: "));
    assertThat(error).contains(cause);
    assertThat(error.endsWith("^\n")).as(error).isEqualTo(caret);
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "X+1/a has no root in F_q, 0, true",
    "X+1/a has a root in F_q, 0, true",
    "1/X + g has no root in F_q, 0, true",
    "1/X - 1 has a root in F_q, 1, false",
    "1/X - 1 has no root in F_q, 0, false"
  })
  void aRootTestThatIsUndefinedIsFalse(String condition, int both, boolean noted) {
    Cli.Result result = run("check --q 3 --for 'a in {0}' --poly X+a '" + condition + "'");
    assertThat(result.code()).isEqualTo(1 - both);
    assertThat(result.out().contains("counted as false")).isEqualTo(noted);
  }

  @ParameterizedTest
  @CsvSource({
    "b=a^{-1}, X+bX^3, true, X+a^{-1}X^3, true",
    "h(x)=x^{-1}, X+h(a)X^3, h(a)=0, X+a^{-1}X^3, a^{-1}=0",
    "h(x)=1/x, h(X)+h(a)X^3, h(a)!=0, 1/X+(1/a)X^3, 1/a!=0",
    "u=1/X, u+a, u+a has no root in F_q, 1/X+a, 1/X+a has no root in F_q",
    "h(x)=if x=0 then 1 else x, h(a)X, true, (if a=0 then 1 else a)X, true"
  })
  void aDefinitionMeansWhatItWouldWrittenOut(
      String let, String poly, String condition, String plainPoly, String plainCondition) {
    String line = "check --q 3,4 --format csv --for 'a in F_q' --poly '%s' '%s'";
    assertThat(run(line.formatted(poly, condition) + " --let '" + let + "'").out())
        .hasLineCount(3)
        .isEqualTo(run(line.formatted(plainPoly, plainCondition)).out());
  }

  @Test
  void longAndDeepPolynomialsDoNotOverflowTheStack() {
    assertThat(rows("search --q 3 --list X" + "*a".repeat(8000))).hasSize(9);
    assertThat(rows("search --q 3 --list X" + "*X".repeat(8000))).hasSize(2);
    StringBuilder functions = new StringBuilder(" --let 'h_0(x) = x^2 + 1'");
    StringBuilder values = new StringBuilder(" --let 'u_0 = X'");
    for (int i = 1; i <= 10; i++) {
      functions.append(" --let 'h_%s(x) = h_%2$s(h_%2$s(x))'".formatted(i, i - 1));
      values.append(
          " --let 'u_%s = %su_%s%s'".formatted(i, "(".repeat(29), i - 1, "+1)^2".repeat(29)));
    }
    assertThat(rows("search --q 2,3 h_10(X)" + functions)).contains("2,1,2,1,1", "3,1,3,1,0");
    assertThat(run("explain --q 2 --poly h_10(X)" + functions).ok()).contains("a permutation");
    assertThat(rows("search --q 2 --list --classes u_10" + values)).hasSize(2);
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "search --q 2048 --plain 'aX + bX^q + X^{2q-1}'",
        "search --q 131072 'aX + bX^q + X^{2q-1}'",
        "check --q 1048576 --poly X 'X^3+g has no root in F_{q^2}'",
        "check --q 1048576 --poly X true --given 'X^3+g has no root in F_{q^2}'"
      })
  void whatWouldTakeDaysAsksFirst(String line) {
    Cli.Result result = run(line);
    assertThat(result.fails(2)).contains("Estimate", "add --yes");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void definitionsThatDoubleAtEachStepAreRefused() {
    StringBuilder line = new StringBuilder("search u_40 --let 'u_0 = X'");
    for (int i = 1; i <= 40; i++) {
      line.append(" --let 'u_%s = u_%s(u_%s + 1)'".formatted(i, i - 1, i - 1));
    }
    assertThat(run(line.toString()).fails(2)).contains("too long once its definitions");
  }
}
