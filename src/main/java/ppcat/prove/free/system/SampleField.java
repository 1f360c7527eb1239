package ppcat.prove.free.system;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.FiniteField;
import ppcat.algebra.PrimeField;

/** An extension of F_p that is large enough for its random points to be typical ones. */
record SampleField(FiniteField field) {
  private static final int LEAST_P_WITHOUT_TABLES = 17;
  private static final long LEAST_SIZE = 500;

  /**
   * The fields to try in turn. The first holds the square roots of F_p, and for p ≤ 5 the roots of
   * cubics. The others serve points that need some other constant.
   */
  static Stream<SampleField> toTry(int p) {
    int usual = p == 2 ? 12 : p <= 5 ? 6 : 4;
    FiniteField first =
        p < LEAST_P_WITHOUT_TABLES ? new ConwayField(p, usual) : PrimeField.quadratic(p);
    Stream<FiniteField> others =
        IntStream.iterate(
                2, degree -> new FieldSpec(p, degree).size() <= ConwayField.QUICK_SIZE, k -> k + 1)
            .filter(degree -> new FieldSpec(p, degree).size() >= LEAST_SIZE)
            .filter(degree -> first.degree() % degree != 0)
            .mapToObj(degree -> new ConwayField(p, degree));
    return Stream.concat(Stream.of(first), others).map(SampleField::new);
  }

  /** Writes an element's coordinates over F_p, from an offset on. */
  void coordinates(long handle, long[] target, int offset) {
    long code =
        field instanceof ConwayField tables ? tables.logs().code(ConwayField.toLog(handle)) : 0;
    for (int i = 0; i < field.degree(); i++, code /= field.p()) {
      target[offset + i] =
          field instanceof PrimeField ? PrimeField.coordinate(handle, i) : code % field.p();
    }
  }
}
