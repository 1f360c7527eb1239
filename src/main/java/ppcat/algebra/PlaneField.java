package ppcat.algebra;

import ppcat.field.Field;

/** A large field of even degree, on {@link Field}'s tables of the size of its square root. */
record PlaneField(FieldSpec spec, Field plane) implements LogField {
  @Override
  public long units() {
    return plane.units();
  }

  @Override
  public long code(long x) {
    return plane.code(x);
  }

  @Override
  public long log(long code) {
    return plane.log(code);
  }

  @Override
  public long constant(long integer) {
    return plane.constant(integer);
  }

  @Override
  public long add(long x, long y) {
    return plane.add(x, y);
  }
}
