package ppcat.catalogue.census.williams;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import ppcat.field.Field;

/** The sieve over every b for one a. The JVM option -XX:MaxVectorSize=16 gives 128-bit vectors. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SieveBenchmark {
  @Param({"10", "11"})
  int n;

  @Param({"words", "vectors"})
  String kernel;

  private WilliamsSieve sieve;
  private long aLog;

  @Setup
  public void setUp() {
    KernelChoice fastest = KernelChoice.fastest();
    if (kernel.equals("vectors") && fastest.whyNoVectors().isPresent()) {
      throw new IllegalStateException(fastest.whyNoVectors().get());
    }
    sieve =
        new WilliamsSieve(
            new SieveTables(Field.of(3, n)),
            kernel.equals("words") ? new WordKernel() : fastest.kernel());
  }

  @Benchmark
  public long sieveOneA(Blackhole survivors) {
    return sieve.run(++aLog, survivors::consume);
  }
}
