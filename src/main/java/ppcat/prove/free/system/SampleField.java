package ppcat.prove.free.system;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.ExtensionField;
import ppcat.algebra.Factoring;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.FiniteField;
import ppcat.algebra.PrimeField;
import ppcat.algebra.WorkBudget;

/** An extension of F_p that is large enough for its random points to be typical ones. */
record SampleField(FiniteField field) {
  private static final int LEAST_P_WITHOUT_TABLES = 17;
  private static final long LEAST_SIZE = 250;
  private static final int[] OTHER_DEGREES = {4, 6, 5, 7, 8, 9};

  /**
   * The fields to try in turn. The first holds the square roots of F_p, and for p ≤ 5 the roots of
   * cubics. The others serve points that need some other constant.
   */
  static List<Supplier<SampleField>> toTry(int p, WorkBudget budget) {
    int usual = p == 2 ? 12 : p <= 5 ? 6 : p < LEAST_P_WITHOUT_TABLES ? 4 : 2;
    return IntStream.concat(
            IntStream.of(usual), IntStream.of(OTHER_DEGREES).filter(k -> usual % k != 0))
        .<Supplier<SampleField>>mapToObj(degree -> () -> new SampleField(field(p, degree, budget)))
        .toList();
  }

  /** Writes an element's coordinates over F_p, from an offset on. */
  void coordinates(long handle, long[] target, int offset) {
    if (field instanceof ConwayField tables) {
      long code = tables.logs().code(ConwayField.toLog(handle));
      for (int i = 0; i < field.degree(); i++, code /= field.p()) {
        target[offset + i] = code % field.p();
      }
    } else {
      for (int i = 0; i < field.degree(); i++) {
        target[offset + i] =
            field instanceof ExtensionField wide
                ? wide.element(handle).get(i)
                : PrimeField.coordinate(handle, i);
      }
    }
  }

  private static FiniteField field(int p, int degree, WorkBudget budget) {
    long size = new FieldSpec(p, degree).size();
    if (size < LEAST_SIZE) {
      return field(p, 2 * degree, budget);
    } else if (degree == 2) {
      return PrimeField.quadratic(p);
    } else if (size <= ConwayField.QUICK_SIZE) {
      return new ConwayField(p, degree);
    }
    PrimeField base = new PrimeField(p);
    return new ExtensionField(base, Factoring.anIrreducible(base, degree), budget);
  }
}
