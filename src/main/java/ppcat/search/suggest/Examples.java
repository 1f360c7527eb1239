package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.search.cases.DecidedCase;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.orbits.Scalings;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;

/**
 * The verdicts of one field, for one case of each orbit.
 *
 * @param cases the values of the parameters in each
 * @param matches which of them have the property
 * @param weights how many orbits under the scalings alone each stands for
 * @param scalings changes to the logs of the parameters that change no verdict
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares these.
public record Examples(
    FieldCases field, List<long[]> cases, BitSet matches, double[] weights, List<long[]> scalings) {
  private static final int MOST_SCALINGS = 32;

  /**
   * The examples of a field, or empty if it has more than so many orbits. The consumer may refuse a
   * long search.
   */
  static Optional<Examples> of(
      ParsedCases parsed,
      FieldCases field,
      double most,
      SearchMethod method,
      Runner runner,
      Progress progress,
      Consumer<FieldSearch> consent) {
    FieldSearch search =
        new FieldSearch(
            parsed, field, new SearchRequest(SearchRequest.Rows.VERDICTS, false, method, null));
    if (search.plan().candidates() > most) {
      return Optional.empty();
    }
    Collector collector = new Collector(search.cases(), field);
    consent.accept(search);
    while (!search.isDone()) {
      search.runSome(runner, progress).forEach(collector::add);
    }
    return Optional.of(
        new Examples(
            field,
            collector.cases,
            collector.matches,
            collector.weights.build().toArray(),
            collector.scalings));
  }

  Domain domain() {
    return field.domain();
  }

  /**
   * The first case of an orbit has small logs, which a test that is not invariant could fit. So
   * each is moved to a seeded place in its orbit.
   */
  private static final class Collector {
    final List<long[]> cases = new ArrayList<>();
    final BitSet matches = new BitSet();
    final DoubleStream.Builder weights = DoubleStream.builder();
    final List<long[]> scalings = new ArrayList<>();
    private final TermCompiler compiler;

    private final Symmetries symmetries;
    private final int firstMoving;
    private final SplittableRandom random = new SplittableRandom(1);
    private long @Nullable [] fixed;
    private List<long[]> generators = List.of();
    private double translations = 1;

    Collector(ParsedCases parsed, FieldCases field) {
      compiler = field.compiler();

      symmetries = new Symmetries(parsed, compiler, false);
      firstMoving = Symmetries.firstMoving(parsed);
    }

    void add(DecidedCase orbit) {
      Cancellation.poll();
      long[] values = orbit.values();
      compiler.point().set(values);
      if (firstMoving < values.length
          && !Arrays.equals(fixed, Arrays.copyOf(values, firstMoving))) {
        fixed = Arrays.copyOf(values, firstMoving);
        Symmetry symmetry = symmetries.find();
        generators = Scalings.generators(symmetry, firstMoving, values.length);
        translations = symmetry.translations().doubleValue();
        scalings.addAll(scalings.size() < MOST_SCALINGS ? generators : List.of());
      }
      LogField field = compiler.field();
      for (long[] generator : generators) {
        long times = random.nextLong(field.units());
        for (int slot = firstMoving; slot < values.length; slot++) {
          values[slot] = field.multiply(values[slot], field.power(generator[slot], times));
        }
      }
      matches.set(cases.size(), orbit.hasProperty());
      cases.add(values);
      weights.add(Math.max(1, orbit.orbitSize().doubleValue() / translations));
    }
  }
}
