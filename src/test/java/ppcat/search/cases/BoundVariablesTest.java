package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.Cli;
import ppcat.Fixtures;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Extensions.Orbits;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.search.orbits.BoundOrbits;

/**
 * Holds a bound element's orbits, and the tables that serve all its values, against definitions.
 */
class BoundVariablesTest {
  private static final List<Domain> SMALL =
      List.of(new Domain(3, 1, 2), new Domain(2, 2, 4), new Domain(5, 1, 2), new Domain(3, 1, 3));

  /** A binder takes orbits only in fields as large as these. */
  private static final List<Domain> LARGE =
      List.of(new Domain(2, 2, 8), new Domain(2, 4, 8), new Domain(7, 1, 3), new Domain(17, 1, 2));

  private static final List<String> POLYNOMIALS =
      List.of(
          "X^q + aX^{p^{%s}}",
          "(X + a)^p + X^{q^{%s}} + aX",
          "Tr_{#/p}(aX^{%s})",
          "Tr_{#/p}(aX^{p+1}) + a",
          "X^{1 + %s(q-1)} + aX",
          "aX^{%s}",
          "(X^q - X + a)^{%s}",
          "Tr_{q/p}(X^{%s}/(a - 1))");

  private static final List<String> BINDERS =
      List.of(
          "sum(m in F_{#}: fibre(f + mX) lift(Tr_{#/p}(gm)))",
          "count(m in F_{#}: fibre(f - mX) <= p)",
          "count(m in F_{#}: fibre(f + (a/m)X) = 1)",
          "all(m in F_{#}: fibre(f + mX) <= q)",
          "sum(u in F_{#}: fibre(f(X + u) - f) lift(Tr_{#/p}(gu)))",
          "count(u in F_{#}: fibre(f(X + a/u) + f) <= q)",
          "all(u in F_{#}^*: p fibre(f(X + u) - f) = #)",
          "max(u in F_{#}^*: values(f(X + u) - f))",
          "exists(s in F_{#}^*: permutes(f + sX))");

  @Test
  void bindersGiveWhatTheirDefinitionsGive() {
    compareWithDefinitions(SMALL, 180);
    compareWithDefinitions(LARGE, 9);
  }

  @Tag("large")
  @Test
  void soDoManyMoreInLargeFields() {
    compareWithDefinitions(LARGE, 54);
  }

  /** One compiler takes several cases in turn, so a table that is kept too long would show. */
  private static void compareWithDefinitions(List<Domain> fields, int rounds) {
    Random random = new Random(rounds);
    for (int round = 0; round < rounds; round++) {
      Domain domain = fields.get(random.nextInt(fields.size()));
      String form = POLYNOMIALS.get(random.nextInt(POLYNOMIALS.size()));
      String size = domain.sizeText();
      CaseTexts texts =
          new CaseTexts(
                  form.formatted(1 + random.nextInt(9)).replace("#", size),
                  List.of("a in F_{" + size + "}"),
                  List.of(),
                  List.of(),
                  null)
              .over("F_{" + size + "}", false)
              .asking(
                  null, List.of("v = " + BINDERS.get(round % BINDERS.size()).replace("#", size)));
      FieldCases field = new FieldCases(texts, domain);
      ParsedCases cases = ParsedCases.of(texts);
      TermCompiler compiler = field.compiler();
      CaseJudge judge = new CaseJudge(cases, compiler);
      for (long aLog : new long[] {random.nextLong(domain.units()), random.nextInt(3) - 1}) {
        compiler.point().set(0, aLog);
        assertThat(judge.shown())
            .as("%s at the log %s", field, aLog)
            .isEqualTo(SlowSearch.shown(cases, SlowSearch.evaluator(field, new long[] {aLog})));
      }
    }
  }

  /** The last parameter of a random search is bound, and its conditions become the body. */
  @Test
  void countsByOrbitsAreThoseOfEveryMember() {
    int telling = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      Domain domain = SMALL.get(seed % SMALL.size());
      FieldCases field = new FieldCases(new RandomSearch(random, domain).next(2), domain);
      try {
        telling += countsAgree(field, random) ? 1 : 0;
      } catch (ExpressionException refused) {
        // Some random texts have no meaning.
      }
    }
    assertThat(telling).as("binders with an orbit of several members").isGreaterThan(30);
  }

  private static boolean countsAgree(FieldCases field, Random random) {
    ParsedCases cases = ParsedCases.of(field.texts());
    Parameter last = cases.parameters().get(2);
    Node body = cases.property().or(cases::condition).orElse(null);
    if (body == null || !(last.set() instanceof Node.Subgroup)) {
      return false;
    }
    List<long[]> choices = SlowSearch.choices(field, cases.parameters());
    if (choices.isEmpty()) {
      return false;
    }
    TermCompiler compiler = field.compiler();
    compiler.point().set(choices.get(random.nextInt(choices.size())));
    Node.Variable variable = Nodes.variable(last, body.place());
    Node binder = Nodes.binder(Node.Binder.Kind.COUNT, variable, last.set(), body, body.place());
    Orbits orbits = BoundOrbits.of((Node.Binder) binder, compiler);
    SetMembers set = SetMembers.of(last.set(), false, compiler);
    set.load();
    // A count for each truth, with and without an undefined value on the way.
    long[] plain = new long[4];
    long[] byOrbits = new long[4];
    boolean isTelling = false;
    for (long place = 0; place < set.size(); place++) {
      long log = set.get(place);
      compiler.point().set(last.slot(), log);
      boolean holds = compiler.point().satisfies(compiler.compile(body));
      int outcome = (holds ? 1 : 0) + (compiler.point().metUndefined() ? 2 : 0);
      long size = log < orbits.logsBelow() ? orbits.size().applyAsLong(log) : 0;
      plain[outcome]++;
      byOrbits[outcome] += size;
      isTelling |= size > 1;
    }
    assertThat(byOrbits).as("%s", field).isEqualTo(plain);
    return isTelling;
  }

  /** The counts are those of src/bench/peers/families.c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          --q 3 --over 'F_{q^6}' --property scattered 'X^q + aX^{q^4}' # 728,168
          --q 256 --over F_q --property bent --for 'd in 1..q-2' 'Tr_{q/2}(aX^d)' # 64770,8032
          """)
  void wordsCountAsAPlainProgramDoes(String search, String counts) {
    Cli cli = new Cli(Fixtures.directory().resolve("none"));
    for (String method : List.of("", "--plain ")) {
      assertThat(cli.line("search --format csv " + method + search).ok()).contains(counts + "\n");
    }
  }
}
