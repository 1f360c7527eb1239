package ppcat.census.williams;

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

/** The sieve over every b for one a, with each kernel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class SieveBenchmark {
  @Param({"9", "10", "11"})
  int n;

  @Param({"words", "vectors"})
  String kernel;

  private Sieve sieve;
  private long aLog;

  @Setup
  public void setUp() {
    Kernel chosen = kernel.equals("words") ? new WordKernel() : Kernels.vector().orElseThrow();
    sieve = new Sieve(new SieveLines(Field.of(3, n), Integer.MAX_VALUE), chosen);
  }

  @Benchmark
  public long sieveOneA(Blackhole survivors) {
    return sieve.run(++aLog, survivors::consume);
  }
}
