package ppcat.prove.free.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.TextStyle;
import ppcat.prove.free.read.Decision.End;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseJudge;
import ppcat.search.check.ClaimDirection;
import ppcat.search.measure.Measures;

/**
 * A system that is empty by mistake would prove anything. So these go through every case of some
 * small fields, and demand that the systems have a point just where check and search say.
 */
class SystemsAgainstSearchTest {
  private static final List<String> ANY_A_AND_B = List.of("a, b in F_{q^2}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a^q b = a - b^2",
        "a^{q-1} + b^{q-2} != 0",
        "a^{1-q} = b^{q^2-q-1}",
        "a^{q^2-1} + b^{q-q^2} = 2",
        "1/a != 1/(a - b)",
        "not 1/a = b",
        "a/2 = b/3",
        "qa + (q+2)b = 1",
        "N(a) = trace(b) or conj(a) = b and b != 1",
        "(a = 0) = (b in F_q)",
        "(if a in F_q then 1/b else b) = a",
        "a in {1, -1, 1/b}",
        "a not in {1/b, b^q}",
        "a in F_{q^2} \\setminus F_q and b in mu",
        "a in F_q^* or b in \\mu_{q-1}",
        "a not in \\mu_4 and b not in \\mu_3",
        "a + b is a square in F_q^*",
        "a/b is not a square in F_q",
        "a/b is a nonsquare in F_q",
        "ab is a square in F_{q^2}^*",
        "a - b is a square in mu",
        "a/b is a cube in F_q^*",
        "a + b is a cube in mu",
        "p = 2 and Tr_{q/2}(a/b) = 0",
        "p = 2 and Tr_{q/2}(a) != Tr_{q^2/2}(b)",
        "q is odd and (a/b)^{(q+1)/2} in {-1, 3}",
        "q is odd and a^{(q-1)/2} = b^{(q+1)/2}",
        "q is odd and a^{(q^2-1)/2} = b + (-1)^{(q-1)/2}",
        "p = 2 and a^{q/2} = b^{(q^2+q)/2}",
        "aX^2 + bX + 1 has a root in F_q",
        "X^2 + aX + b has no root in F_q^*",
        "aX^3 + X/b + 1 has no root in F_q",
        "bX^3 + aX^2 + a^q X + b^q has no root in mu",
        "aX^2 + X + b has a root in mu",
        "X^3 + aX + b has a root in F_{q^2}",
        "X^3 + aX + b is irreducible over F_q",
        "aX^2 + X + b is not irreducible over F_q",
        "D_3(a, b) = \\sum_{i=0}^{2} a^{iq}",
        "q = 1 mod 4 and a = b or gcd(3, q + 1) = 1 and n is even and a = -b"
      })
  void eachKindOfTestHasPointsJustWhereCheckSaysSo(String condition) {
    Set<End> seen = new TreeSet<>();
    for (int q : List.of(3, 4, 5)) {
      Claim claim = claim("X + 0a + 0b", ANY_A_AND_B, condition, q, ClaimDirection.IF);
      ClassOfFields fields = classOf(claim, q);
      ParsedCases parsed = ParsedCases.of(claim.texts());
      FieldSpec spec = FieldSpec.of(q).orElseThrow();
      PointsInAField points = new PointsInAField(fields, spec.p(), spec.degree(), 12);
      TermCompiler compiler = compiler(spec);
      var term = compiler.compile(parsed.condition().orElseThrow());
      everyCase(
          parsed,
          compiler,
          points,
          (values, point) -> {
            End truth = term.value() == 1 ? End.YES : End.NO;
            assertThat(points.ends(fields.condition(), point))
                .as("q = %s, logs %s", q, values)
                .containsExactly(truth);
            seen.add(truth);
          });
    }
    assertThat(seen).hasSize(2);
  }

  /**
   * The last number counts the tests that end in "yes" and hold for some case: one for each shape.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          aX + bX^q; 3; 2; 1
          aX^2 + bX^{q+1} + X^{2q}; 8; 2; 1
          X^3(1 + aX^{q-1} + bX^{2(q-1)}); 11; 4; 2
          aX + bX^q + X^{2q-1}; 13; 4; 3
          aX + bX^q + X^{2q-1}; 16; 2; 2
          X^{q-2}(X^{q-1} + a)^{-1} + 0b; 7; 4; 1
          X + aX^{(1/4 mod (q+1))(q-1)+1} + bX^{(3/4 mod (q+1))(q-1)+1}; 16; 6; 2
          X^4(1 + aX^{q-1} + bX^{2(q-1)}); 16; 6; 2
          X^4(1 + aX^{q-1} + a^q bX^{2(q-1)} + bX^{3(q-1)}); 16; 6; 3
          """)
  void eachShapeHasPointsJustWhereSearchFindsAPermutation(
      String polynomial, int q, int degree, int shapes) {
    Claim claim = claim(polynomial, ANY_A_AND_B, "true", q, ClaimDirection.IFF);
    FieldSpec spec = FieldSpec.of(q).orElseThrow();
    ClassOfFields fields = classOf(claim, q);
    ParsedCases parsed = ParsedCases.of(claim.texts());
    PointsInAField points = new PointsInAField(fields, spec.p(), spec.degree(), degree);
    TermCompiler compiler = compiler(spec);
    CaseJudge judge = new CaseJudge(parsed, compiler);
    Set<Decision> last = Collections.newSetFromMap(new IdentityHashMap<>());
    everyCase(
        parsed,
        compiler,
        points,
        (values, point) -> {
          End truth = judge.verdict() == CaseVerdict.MATCHES ? End.YES : End.NO;
          points.lastTests.clear();
          Set<End> ends = points.ends(fields.permutes(), point);
          if (!ends.equals(Set.of(truth))) {
            assertThat(ends).as("logs %s", values).containsExactly(truth);
          }
          last.addAll(points.lastTests);
        });
    assertThat(last).hasSize(shapes);
  }

  @ParameterizedTest
  @CsvSource({"1, '2..9'", "2, '2,4,8,16'", "3, '11,16'", "4, 16"})
  void eachCriterionAgreesWithTheDeciderOnEveryMapWithNoLeadingTerm(int degree, String sizes) {
    checkCriterion(degree, sizes, degree > 2 ? degree - 1 : degree);
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource({"3, '11,13,16,17,27,32'", "4, 16"})
  void andOnEveryMapAtAll(int degree, String sizes) {
    checkCriterion(degree, sizes, degree);
  }

  /** Q(z) = a_0 + … + a_top·z^top. Scaling it changes no verdict, so a_0 is 0 or 1. */
  private static void checkCriterion(int d, String sizes, int top) {
    List<String> command =
        new ArrayList<>(List.of("check", "--q", sizes, "--for", "a_0 in {0, 1}"));
    List<String> terms = new ArrayList<>();
    for (int i = 0; i <= d; i++) {
      terms.add("a_%s X^{%s + %s(q-1)}".formatted(i, d, i));
      if (i > 0) {
        command.addAll(
            i <= top
                ? List.of("--for", "a_" + i + " in F_{q^2}")
                : List.of("--let", "a_" + i + " = 0"));
      }
    }
    Claim claim =
        claim(
            "X^" + d + "(1 + aX^{q-1})", List.of(), "true", d % 2 == 0 ? 2 : 5, ClaimDirection.IFF);
    Criterion.Read read =
        ClaimReader.read(claim, claim.p()).classes().stream()
            .flatMap(each -> each.criteria().stream())
            .findFirst()
            .orElseThrow()
            .read();
    for (Variables.Meaning c : read.variables().meanings()) {
      if (c.name().startsWith("c_") && !c.isConjugate()) {
        StringBuilder sum = new StringBuilder(c.name() + " = 0");
        for (int low = c.name().charAt(2) - '0', high = c.name().charAt(3) - '0' + 1;
            low >= 0 && high <= d;
            low--, high++) {
          sum.append(
              " + conj(a_%s)*a_%s - conj(a_%s)*a_%s".formatted(d - high, low, d - low, high));
        }
        command.addAll(List.of("--let", sum.toString()));
      }
    }
    command.addAll(
        List.of(
            "--poly",
            String.join(" + ", terms),
            "gcd(%s, q - 1) = 1 and (%s)".formatted(d, NodeText.of(read.test(), TextStyle.PLAIN))));
    assertThat(
            new Cli(Fixtures.directory().resolve("none")).run(command.toArray(String[]::new)).ok())
        .contains("necessary and sufficient");
  }

  private static Claim claim(
      String polynomial, List<String> ranges, String condition, int q, ClaimDirection direction) {
    CaseTexts texts = new CaseTexts(polynomial, ranges, List.of(), List.of(), condition);
    return new Claim(texts, FieldSpec.of(q).orElseThrow().p(), direction, null);
  }

  /** The class whose tests of p, n and q are all true of this field. */
  private static ClassOfFields classOf(Claim claim, int q) {
    TermCompiler compiler = compiler(FieldSpec.of(q).orElseThrow());
    return ClaimReader.read(claim, claim.p()).classes().stream()
        .filter(
            fields ->
                fields.truths().stream().allMatch(test -> compiler.compile(test).value() == 1))
        .findFirst()
        .orElseThrow();
  }

  private static TermCompiler compiler(FieldSpec q) {
    return Measures.compiler(new Domain(q.p(), q.degree(), 2 * q.degree()), Notation.UNSTATED);
  }

  private static void everyCase(
      ParsedCases parsed,
      TermCompiler compiler,
      PointsInAField points,
      BiConsumer<List<Long>, long[]> action) {
    ConwayField own = new ConwayField(compiler.domain().p(), compiler.domain().degree());
    for (long a = -1; a < compiler.domain().units(); a++) {
      for (long b = -1; b < compiler.domain().units(); b++) {
        Map<String, Long> values = new HashMap<>();
        for (Parameter each : parsed.parameters()) {
          long log = each.name().equals("a") ? a : b;
          compiler.point().set(each.slot(), log);
          values.put(each.name(), points.field.from(own, ConwayField.ofLog(log)));
        }
        action.accept(List.of(a, b), points.point(values));
      }
    }
  }
}
