package ppcat.search.suggest;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.search.suggest.ConjugateMonomials.Term;

/** Tests of a short sum of monomials that no scaling changes: squares, traces, rootless cubics. */
final class ValueTests implements TestKind {
  private static final int MOST_MONOMIALS = 48;
  private static final int SAMPLE = 48;
  private static final int PROPOSED_OF_EACH = 4;

  /**
   * Each test has one byte of a {@code long}, so that one addition counts a value for all of them.
   */
  @SuppressWarnings("EnumOrdinal")
  private enum Test {
    SQUARE("%s is a square in F_q^*", 2),
    NONSQUARE("%s is a nonsquare in F_q", 2.2),
    TRACE_ZERO("abs_trace(%s) = 0", 2),
    TRACE_ONE("abs_trace(%s) = 1", 2.2),
    NO_ROOT("%s has no root in F_q", 3),
    NONZERO("%s != 0", 1),
    IN_FQ("%s in F_q", 1),
    OUTSIDE_FQ("%s not in F_q", 1.2);

    final String form;
    final double cost;

    Test(String form, double cost) {
      this.form = form;
      this.cost = cost;
    }

    long countIf(boolean passes) {
      return passes ? 1L << (Byte.SIZE * ordinal()) : 0;
    }
  }

  private static final List<Test> TESTS = List.of(Test.values());

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(int[] sum, double worth) {}

  private final ConjugateMonomials variables;
  private final List<Term> terms = new ArrayList<>();

  /** The sums that are tested, each as the indexes of its terms. */
  private final List<int[]> sums = new ArrayList<>();

  private final double[] costs;
  private final Map<Domain, long[]> outcomes = new HashMap<>();

  ValueTests(ConjugateMonomials variables, List<Examples> fields) {
    this.variables = variables;
    int p = fields.stream().mapToInt(field -> field.domain().p()).max().orElse(2);
    int highest = variables.size() <= 2 ? 4 : 2;
    List<List<Integer>> monomials =
        variables.monomials(-highest, highest, variables.size() <= 6 ? 4 : 2).stream()
            .filter(monomial -> variables.weight(monomial).stream().allMatch(change -> change == 0))
            .limit(MOST_MONOMIALS)
            .toList();
    for (List<Integer> monomial : monomials) {
      for (int size = 1; size <= Math.min(4, p / 2); size++) {
        terms.add(new Term(size, monomial));
        terms.addAll(p == 2 ? List.of() : List.of(new Term(-size, monomial)));
      }
    }
    int constants = terms.size() / monomials.size();
    for (int j = constants; j < terms.size(); j++) {
      sums.add(new int[] {j});
      for (int i = 0; i < j / constants * constants; i++) {
        sums.add(new int[] {i, j});
        if (i >= constants && terms.size() <= 2 * MOST_MONOMIALS) {
          sums.add(new int[] {0, i, j});
        }
      }
    }
    double[] ofTerm = terms.stream().mapToDouble(term -> variables.cost(List.of(term))).toArray();
    costs =
        sums.stream()
            .mapToDouble(sum -> IntStream.of(sum).mapToDouble(i -> ofTerm[i]).sum())
            .toArray();
  }

  @Override
  public List<Proposal> propose(Focus focus) {
    float[][] kept = new float[2][sums.size() * TESTS.size()];
    for (Focus.Part part : focus.parts()) {
      count(part, part.wanted(), kept[0]);
      count(part, part.unwanted(), kept[1]);
    }
    double wanted = focus.wanted();
    double unwanted = focus.unwanted();
    List<Proposal> proposals = new ArrayList<>();
    for (int test = 0; test < TESTS.size(); test++) {
      Queue<Scored> best = new PriorityQueue<>(Comparator.comparingDouble(Scored::worth));
      for (int i = 0; i < sums.size(); i++) {
        int at = i * TESTS.size() + test;
        double worth = Focus.gain(wanted, unwanted, kept[0][at], kept[1][at]) - costs[i];
        if (best.size() < PROPOSED_OF_EACH || worth > best.element().worth) {
          best.add(new Scored(sums.get(i), worth));
        }
        if (best.size() > PROPOSED_OF_EACH) {
          best.remove();
        }
      }
      for (Scored scored : best) {
        proposals.add(
            proposal(TESTS.get(test), IntStream.of(scored.sum).mapToObj(terms::get).toList()));
      }
    }
    return proposals;
  }

  private Proposal proposal(Test test, List<Term> sum) {
    String text = test.form.formatted(variables.text(test == Test.NO_ROOT ? "X^3 + X" : "", sum));
    if (test == Test.NONZERO
        && sum.size() == 2
        && sum.get(0).coefficient() * sum.get(1).coefficient() < 0) {
      text =
          sum.stream()
              .sorted(Comparator.comparing(term -> term.coefficient() < 0))
              .map(
                  term ->
                      variables.text(
                          List.of(new Term(Math.abs(term.coefficient()), term.exponents()))))
              .collect(joining(" != "));
    }
    return new Proposal(text, test.cost + variables.cost(sum));
  }

  /** Adds the weight of the cases that pass, for each sum and each test. */
  private void count(Focus.Part part, Focus.Side side, float[] kept) {
    List<long[]> sample = side.sample(SAMPLE);
    Domain domain = part.examples().domain();
    if (sample.isEmpty() || sums.isEmpty() || domain.degree() % domain.n() != 0) {
      return;
    }
    LogField field = domain.field();
    long[] passed = outcomes.computeIfAbsent(domain, ValueTests::outcomes);
    long[][] values = new long[terms.size()][sample.size()];
    for (int i = 0; i < values.length; i++) {
      Term term = terms.get(i);
      long coefficient = field.constant(term.coefficient());
      Arrays.setAll(
          values[i],
          row -> {
            long monomial = variables.value(term.exponents(), sample.get(row), domain, field);
            return monomial < LogField.ZERO ? monomial : field.multiply(coefficient, monomial);
          });
    }
    float share = (float) side.weight() / sample.size();
    for (int i = 0; i < sums.size(); i++) {
      if (i % 1024 == 0) {
        Cancellation.poll();
      }
      long packed = packedCounts(sums.get(i), values, field, passed);
      for (int test = 0; packed != 0; test++, packed >>>= Byte.SIZE) {
        kept[i * TESTS.size() + test] += share * (float) (packed & 0xff);
      }
    }
  }

  private static long packedCounts(int[] sum, long[][] values, LogField field, long[] passed) {
    long packed = 0;
    for (int row = 0; row < values[0].length; row++) {
      long total = values[sum[0]][row];
      for (int i = 1; i < sum.length && total >= LogField.ZERO; i++) {
        long next = values[sum[i]][row];
        total = next < LogField.ZERO ? next : field.add(total, next);
      }
      if (total >= LogField.ZERO) {
        packed += passed[(int) total + 1];
      }
    }
    return packed;
  }

  /** At 1 + the log of each element, a 1 in the byte of each test that it passes. */
  private static long[] outcomes(Domain domain) {
    LogField field = domain.field();
    long step = field.units() / (domain.q() - 1);
    long[] passed = new long[(int) field.units() + 1];
    Arrays.fill(
        passed,
        Test.NO_ROOT.countIf(true) | Test.NONZERO.countIf(true) | Test.OUTSIDE_FQ.countIf(true));
    BitSet hasRoot = new BitSet();
    for (long x = LogField.ZERO; x < field.units(); x = x == LogField.ZERO ? 0 : x + step) {
      hasRoot.set((int) field.negate(field.add(field.power(x, 3), x)) + 1);
    }
    for (long x = LogField.ZERO; x < field.units(); x = x == LogField.ZERO ? 0 : x + step) {
      long trace = LogField.ZERO;
      for (long power = 1; power < domain.q(); power *= domain.p()) {
        trace = field.add(trace, field.power(x, power));
      }
      boolean isNonzero = x != LogField.ZERO;
      boolean isSquare = domain.p() == 2 || x / step % 2 == 0;
      passed[(int) x + 1] =
          Test.IN_FQ.countIf(true)
              | Test.NONZERO.countIf(isNonzero)
              | Test.SQUARE.countIf(isNonzero && isSquare)
              | Test.NONSQUARE.countIf(isNonzero && !isSquare)
              | Test.TRACE_ZERO.countIf(trace == LogField.ZERO)
              | Test.TRACE_ONE.countIf(trace == LogField.ONE)
              | Test.NO_ROOT.countIf(!hasRoot.get((int) x + 1));
    }
    return passed;
  }
}
