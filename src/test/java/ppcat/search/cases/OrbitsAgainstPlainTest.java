package ppcat.search.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static ppcat.search.cases.SearchMethod.ORBITS;
import static ppcat.search.cases.SearchMethod.PLAIN;
import static ppcat.search.cases.SearchMethod.SIEVE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import ppcat.algebra.Domain;
import ppcat.base.work.Work;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.SearchRequest.Rows;

/** Holds the search by orbits against deciding every case. */
class OrbitsAgainstPlainTest {
  /** The fields, by size. The more parameters there are, the smaller the field must be. */
  private static final List<Domain> FIELDS =
      List.of(
          new Domain(2, 1, 2),
          new Domain(7, 1, 1),
          new Domain(2, 3, 3),
          new Domain(3, 1, 2),
          new Domain(13, 1, 1),
          new Domain(2, 2, 4),
          new Domain(5, 1, 2),
          new Domain(3, 1, 3),
          new Domain(2, 5, 5),
          new Domain(2, 2, 6),
          new Domain(2, 3, 6),
          new Domain(3, 2, 4),
          new Domain(5, 1, 3),
          new Domain(3, 5, 5),
          new Domain(2, 4, 8),
          new Domain(17, 1, 2));

  @Test
  void randomSearchesGiveWhatPlainGives() {
    compareSeeds(0, 60, new int[] {12, 7, 4});
  }

  @Tag("large")
  @Test
  void soDoMoreInLargerFields() {
    long first = Long.getLong("ppcat.firstSeed", 1000);
    compareSeeds(first, Integer.getInteger("ppcat.seeds", 1000), new int[] {16, 11, 6});
  }

  @Tag("large")
  @Test
  void aListWithTooManyOpenOrbitsStartsAgainAndRepeatsNoRow() {
    // Every orbit of the scalings stays open from a = 1 until the last a.
    CaseTexts texts =
        new CaseTexts(
                "X + aX^2 + bX^4 + cX^7 + dX^10", List.of("a in mu_3"), List.of(), List.of(), null)
            .asking("true", List.of());
    FieldCases field = new FieldCases(texts, new Domain(7, 1, 2));
    SearchOutcome merged =
        SearchOutcome.of(field, new SearchRequest(Rows.MATCHES, false, ORBITS, null));
    SearchOutcome plain =
        SearchOutcome.of(field, new SearchRequest(Rows.MATCHES, false, PLAIN, null));
    assertThat(merged.search().plan().order().request().method()).isEqualTo(SIEVE);
    assertThat(merged.counts()).isEqualTo(plain.counts());
    assertThat(merged.rowTexts()).hasSize(3 * 48 * 48 * 48).isEqualTo(plain.rowTexts());
  }

  /** This test's fields are large enough for the sieve, and those with q ≥ 17 for its table. */
  @Tag("large")
  @Test
  void soDoTrinomialsWhoseRowsAreSieved() {
    List<Domain> fields =
        List.of(
            new Domain(17, 1, 2),
            new Domain(19, 1, 2),
            new Domain(5, 2, 4),
            new Domain(2, 4, 8),
            new Domain(2, 3, 9),
            new Domain(7, 1, 3));
    Random random = new Random(1);
    int telling = 0;
    for (int round = 0; round < Integer.getInteger("ppcat.rounds", 60); round++) {
      Domain domain = fields.get(round % fields.size());
      FieldCases field = new FieldCases(new RandomSearch(random, domain).trinomial(), domain);
      telling += compare(field, random) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(10);
  }

  /** The array says how many of the fields serve for one, two and three parameters. */
  private static void compareSeeds(long first, int seeds, int[] fields) {
    int telling = 0;
    List<String> failures = new ArrayList<>();
    for (long seed = first; seed < first + seeds && failures.size() < 5; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      int parameters = 1 + random.nextInt(3);
      Domain domain = FIELDS.get(random.nextInt(fields[parameters - 1]));
      FieldCases field = new FieldCases(new RandomSearch(random, domain).next(parameters), domain);
      try {
        telling += compare(field, random) ? 1 : 0;
      } catch (AssertionError | RuntimeException failure) {
        failures.add("seed %s: %s%n%s".formatted(seed, field, failure));
      }
    }
    assertThat(failures).isEmpty();
    assertThat(telling).as("searches with fewer orbits than matches").isGreaterThan(seeds / 6);
  }

  /** Whether some match stood for others. */
  private static boolean compare(FieldCases field, Random random) {
    boolean classes = random.nextInt(4) == 0;
    SearchOutcome plain;
    try {
      plain = SearchOutcome.of(field, new SearchRequest(Rows.MATCHES, classes, PLAIN, null));
    } catch (ExpressionException refused) {
      return false;
    }
    SearchOutcome listed =
        SearchOutcome.of(field, new SearchRequest(Rows.MATCHES, classes, ORBITS, null));
    assertThat(listed.counts()).isEqualTo(plain.counts());
    assertThat(listed.rowTexts()).isEqualTo(plain.rowTexts());
    assertThat(listed.classes()).isEqualTo(plain.classes());

    SearchOutcome orbits =
        SearchOutcome.of(field, new SearchRequest(Rows.ORBITS, false, ORBITS, null));
    List<String> firstRows = new ArrayList<>(plain.rowTexts());
    firstRows.retainAll(new HashSet<>(orbits.rowTexts()));
    assertThat(orbits.rowTexts()).isEqualTo(firstRows);
    assertThat(
            orbits.rows().stream()
                .map(DecidedCase::orbitSize)
                .reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(plain.search().tally().get(Count.MATCHES));

    List<Long> sides = orbits.search().plan().order().sides();
    if (orbits.search().plan().order().cells() > 0) {
      assertThat(countsInRandomSlices(field, sides, random)).isEqualTo(plain.counts());
    }
    return orbits.rows().size() < plain.rows().size();
  }

  static List<String> countsInRandomSlices(FieldCases field, List<Long> planned, Random random) {
    List<Long> sides = new ArrayList<>(planned);
    if (sides.size() <= ParsedCases.of(field.texts()).parameters().size()) {
      sides.set(sides.size() - 1, 1 + random.nextLong(50));
    }
    SearchRequest request = SearchRequest.counts(random.nextInt(5) == 0 ? SIEVE : ORBITS);
    Work<CaseSlice> work = new CaseOrder(field, request, sides, 1 + random.nextLong(20)).prepare();
    CaseTally tally = new CaseTally();
    for (long slice = 0; slice < work.slices(); slice++) {
      tally.add(work.run(slice).tally());
    }
    return SearchOutcome.linesOf(tally);
  }
}
