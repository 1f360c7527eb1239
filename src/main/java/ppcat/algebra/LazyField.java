package ppcat.algebra;

import org.jspecify.annotations.Nullable;

/**
 * A field that builds its tables only once a sum or a code needs them. A command may go through
 * thousands of primes, and most of what it asks of each takes products and powers alone.
 */
final class LazyField implements LogField {
  /** The tables of a smaller field take no time. */
  private static final int SMALLEST = 1 << 10;

  private final FieldSpec spec;
  private final long units;

  /** Threads may race to set this, which is safe since the tables are immutable. */
  private @Nullable TableField tables;

  LazyField(FieldSpec spec) {
    this.spec = spec;
    units = spec.size() - 1;
  }

  static boolean suits(FieldSpec spec) {
    return spec.degree() == 1 && spec.p() > SMALLEST;
  }

  @Override
  public FieldSpec spec() {
    return spec;
  }

  @Override
  public long units() {
    return units;
  }

  @Override
  public long code(long x) {
    return tables().code(x);
  }

  @Override
  public long log(long code) {
    return tables().log(code);
  }

  @Override
  public long constant(long integer) {
    return integer == 0 ? ZERO : integer == 1 ? ONE : tables().constant(integer);
  }

  @Override
  public long add(long x, long y) {
    TableField built = tables;
    if (built != null) {
      return built.add(x, y);
    }
    return (x | y) < 0 ? Math.max(x, y) : tables().add(x, y);
  }

  private TableField tables() {
    TableField built = tables;
    if (built == null) {
      built = TableField.of(spec);
      tables = built;
    }
    return built;
  }
}
