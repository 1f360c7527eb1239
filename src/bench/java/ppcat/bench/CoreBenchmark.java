package ppcat.bench;

import java.util.SplittableRandom;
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
import ppcat.field.Field;
import ppcat.field.SlowField;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Definition;
import ppcat.trinomial.DiscriminantCounts;
import ppcat.trinomial.Trinomials;

/** The field operations beside the slow field's, and the deciders, on seeded operands. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CoreBenchmark {
  private static final int OPERANDS = 1 << 14;

  @Param({"4", "8"})
  int n;

  private Field field;
  private SlowField slow;
  private Circle circle;
  private Definition definition;
  private DiscriminantCounts counts;
  private long[] operands;
  private int next;

  @Setup
  public void setUp() {
    field = Field.of(3, n);
    slow = new SlowField(field.id());
    circle = new Circle(Trinomials.paper(field.id()));
    definition = new Definition(Trinomials.paper(field.id()));
    counts = new DiscriminantCounts(field);
    operands = new SplittableRandom(n).longs(OPERANDS, 1, field.units()).toArray();
  }

  /** A number that is valid both as a log and as a code. */
  private long operand() {
    return operands[next++ & (OPERANDS - 1)];
  }

  @Benchmark
  public long add() {
    return field.add(operand(), operand());
  }

  @Benchmark
  public long multiply() {
    return field.multiply(operand(), operand());
  }

  @Benchmark
  public long trace() {
    return field.trace(operand());
  }

  @Benchmark
  public long code() {
    return field.code(operand());
  }

  @Benchmark
  public long log() {
    return field.log(operand());
  }

  @Benchmark
  public long slowAdd() {
    return slow.add(operand(), operand());
  }

  @Benchmark
  public long slowMultiply() {
    return slow.multiply(operand(), operand());
  }

  @Benchmark
  public boolean decideOnTheCircle() {
    return circle.permutes(5, operand());
  }

  @Benchmark
  public boolean decideByDefinition() {
    return definition.permutes(5, operand());
  }

  @Benchmark
  public int countDiscriminant() {
    return counts.of(5, operand()).squares();
  }
}
