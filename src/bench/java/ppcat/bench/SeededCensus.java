package ppcat.bench;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ppcat.catalogue.census.CensusMethod;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.GenerationTask;
import ppcat.field.FieldId;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/**
 * Times the census of a few seeded values of a on all cores, the stored rows included, in a field
 * too large to finish. It runs on this release's jar or on the first one's, so it reaches their
 * slices by reflection.
 *
 * <p>The arguments are n, from 12, and the number of values. It prints the seconds, how many values
 * the whole census has, and a digest of the rows.
 */
public final class SeededCensus {
  private SeededCensus() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Trinomials trinomials = Trinomials.paper(new FieldId(3, Integer.parseInt(args[0])));
    Orbits orbits = new Orbits(trinomials);
    long[] aLogs =
        LongStream.range(0, orbits.scaling().aLimit())
            .filter(aLog -> orbits.cycleLength(aLog) > 0)
            .toArray();
    boolean first = SeededCensus.class.getResource("/ppcat/generate/SieveCensus.class") != null;
    Object work = first ? firstReleaseWork(trinomials, orbits) : work(trinomials);
    IntUnaryOperator digestOfRows =
        i -> {
          List<?> rows = (List<?>) call(call(work, "run", first ? aLogs[i] : (long) i), "rows");
          return Arrays.deepHashCode(rows.toArray());
        };
    Random random = new Random(1);
    // One value for each core builds the tables and has the loops compiled.
    random
        .ints(Runtime.getRuntime().availableProcessors(), 0, aLogs.length)
        .parallel()
        .forEach(digestOfRows::applyAsInt);
    int[] chosen = new Random(2).ints(Integer.parseInt(args[1]), 0, aLogs.length).toArray();
    long start = System.nanoTime();
    int digest = IntStream.of(chosen).parallel().map(digestOfRows).sum();
    System.out.println((System.nanoTime() - start) / 1e9 + " " + aLogs.length + " " + digest);
  }

  /** This release's census, whose slice i is the i-th representative a. */
  private static Object work(Trinomials trinomials) {
    return GenerationTask.of(trinomials, Depth.CENSUS, CensusMethod.WILLIAMS).prepare();
  }

  /** The first release's census, cut so that slice i is the a with log i. */
  private static Object firstReleaseWork(Trinomials trinomials, Orbits orbits)
      throws ReflectiveOperationException {
    Object work = make("ppcat.generate.SieveCensus", trinomials);
    long bLimit = orbits.scaling().bLimit();
    var grid = work.getClass().getSuperclass().getDeclaredField("grid");
    grid.setAccessible(true);
    grid.set(work, make("ppcat.generate.Grid", orbits.scaling().aLimit(), bLimit, bLimit));
    return work;
  }

  private static Object make(String name, Object... arguments) throws ReflectiveOperationException {
    Constructor<?> constructor = Class.forName(name).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(arguments);
  }

  private static Object call(Object target, String name, Object... arguments) {
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
