package ppcat.search.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.Domain;
import ppcat.algebra.NumberTheory;
import ppcat.base.Progress;
import ppcat.base.work.ThreadRunner;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.parse.FieldContext;
import ppcat.search.CasePolynomial;
import ppcat.search.CaseVerdict;
import ppcat.search.PolynomialSyntax;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.RandomChoices;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;

/** Holds the solver against going through all of a family's cases. */
class FamilySearchTest {
  private static final List<CaseTexts> FAMILIES =
      List.of(
          family("aX^3 + bX^{3q}", ""),
          family("X(1 + aX^{q(q-1)} + bX^{2(q-1)})", "a + b != 1"),
          family("X^3 + aX^{q+2} + bX^{2q+1} + cX^{3q}", "", "a, b in F_q^*", "c in F_q"),
          family("aX^{k(q-1)+1} + X^q + bX", "", "k in 0..q", "a in mu", "b in F_q \\setminus {1}"),
          family("aX + a^2 X^q + b X^2 + 1", "", "b in {0, 1, g}"),
          family("(X + a)^3 + bX", "", "a, b in F_q"),
          family("aX^d", "", "d in 1..q^2-1"),
          family("a b X^5 - (c + 1)X^{q+4} + X^{5q}", "", "a in F_q", "b in mu", "c in F_q"));

  private static CaseTexts family(String polynomial, String given, String... ranges) {
    return new CaseTexts(
        polynomial, List.of(ranges), List.of(), given.isEmpty() ? List.of() : List.of(given), null);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "2, 2", "5, 1"})
  void everyAnswerIsThatOfGoingThroughAllCases(int p, int n) {
    Domain domain = new Domain(p, n, 2 * n);
    Random random = new Random(p * 10L + n);
    Map<CaseTexts, List<CasePolynomial>> members = new HashMap<>();
    FAMILIES.forEach(family -> members.put(family, members(family, domain)));
    Set<Boolean> answers = new HashSet<>();
    for (CaseTexts family : FAMILIES) {
      Set<String> classes =
          members.get(family).stream().map(FamilySearchTest::classOf).collect(Collectors.toSet());
      Set<List<Long>> circles =
          members.get(family).stream()
              .filter(FamilySearchTest::hasACircleMap)
              .map(member -> circleMap(member, 0, 1))
              .collect(Collectors.toSet());
      for (int i = 0; i < 40; i++) {
        List<CasePolynomial> others = members.get(FAMILIES.get(random.nextInt(FAMILIES.size())));
        CasePolynomial f =
            fixed(disguised(others.get(random.nextInt(others.size())), random), domain);
        FamilySearch search = search(f, family);
        assertThat(search.equivalent().isPresent())
            .as("%s in %s", text(f), family)
            .isEqualTo(classes.contains(classOf(f)));
        answers.add(classes.contains(classOf(f)));
        if (hasACircleMap(f)) {
          long points = domain.q() + 1;
          boolean related =
              LongStream.range(0, points * points)
                  .filter(k -> NumberTheory.gcd(k % points, points) == 1)
                  .anyMatch(k -> circles.contains(circleMap(f, k / points, k % points)));
          assertThat(search.sameOnTheCircle().isPresent())
              .as("%s on the circle of %s", text(f), family)
              .isEqualTo(related);
        }
      }
    }
    assertThat(answers).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"2, 6", "3, 4", "31, 1"})
  void aDisguisedMemberIsAlwaysFound(int p, int n) {
    Domain domain = new Domain(p, n, 2 * n);
    Random random = new Random(p);
    for (CaseTexts family : FAMILIES) {
      for (CasePolynomial member : randomMembers(family, domain, 60).limit(5).toList()) {
        assertThat(search(fixed(disguised(member, random), domain), family).equivalent())
            .as(text(member))
            .isPresent();
      }
    }
  }

  private static FamilySearch search(CasePolynomial f, CaseTexts family) {
    return new FamilySearch(f, ParsedCases.of(family), new FieldCases(family, f.domain()), false);
  }

  private static List<CasePolynomial> members(CaseTexts family, Domain domain) {
    FieldSearch all =
        new FieldSearch(
            ParsedCases.of(family),
            new FieldCases(family, domain),
            new SearchRequest(SearchRequest.Rows.VERDICTS, false, SearchMethod.PLAIN, null));
    Set<String> texts = new TreeSet<>();
    while (!all.isDone()) {
      all.runSome(new ThreadRunner(1), Progress.NONE)
          .forEach(each -> texts.add(text(all.polynomialFor(each.values()))));
    }
    return texts.stream().map(text -> fixed(text, domain)).toList();
  }

  private static Stream<CasePolynomial> randomMembers(CaseTexts family, Domain domain, int draws) {
    ParsedCases cases = ParsedCases.of(family);
    TermCompiler compiler = new FieldCases(family, domain).compiler();
    RandomChoices choices = new RandomChoices(cases.parameters(), compiler, 1);
    return IntStream.range(0, draws)
        .filter(
            i ->
                choices.next()
                    && cases
                        .given()
                        .map(given -> compiler.compile(given).value() == 1)
                        .orElse(true))
        .mapToObj(i -> fixed(text(new CasePolynomial(cases.polynomial(), compiler)), domain));
  }

  private static String disguised(CasePolynomial member, Random random) {
    long units = member.field().units();
    long d =
        random
            .longs(1, units + 1)
            .filter(each -> NumberTheory.gcd(each, units) == 1)
            .findFirst()
            .orElseThrow();
    return "g^%s*(%s)"
        .formatted(
            random.nextLong(units),
            text(member).replace("X", "(g^%s*X^%s)".formatted(random.nextLong(units), d)));
  }

  private static boolean hasACircleMap(CasePolynomial f) {
    return CircleRelation.fits(f) && f.decider().decide() == CaseVerdict.MATCHES;
  }

  /** The logs of y ↦ F(vy^d)/F(v), to the base g^{q−1}. */
  private static List<Long> circleMap(CasePolynomial f, long v, long d) {
    long points = f.domain().q() + 1;
    return LongStream.range(0, points)
        .mapToObj(j -> Math.floorMod(f.valueAt((v + j * d) % points) - f.valueAt(v), points))
        .toList();
  }

  private static String classOf(CasePolynomial f) {
    return Arrays.toString(f.canonicalForm().key());
  }

  private static String text(CasePolynomial f) {
    return f.text().apply(PolynomialSyntax.PLAIN);
  }

  private static CasePolynomial fixed(String text, Domain domain) {
    CaseTexts texts =
        new CaseTexts(
            text,
            List.of(),
            List.of(),
            List.of(),
            null,
            new FieldContext(null, false, List.of(), false));
    return CasePolynomial.fixed(
        ParsedCases.of(texts).polynomial(), new FieldCases(texts, domain).compiler());
  }
}
