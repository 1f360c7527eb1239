package ppcat.prove.fixed.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ppcat.algebra.ExtensionField;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;
import ppcat.base.Cancellation;

/**
 * The branch of G(x) = G(y) through a simple point (x₀, y₀), as a power series y in u = x − x₀, and
 * the least polynomial that vanishes on its first terms.
 */
final class Branch {
  private final FiniteField field;
  private final Univariate x;
  private final int precision;

  /** The monomials x^i·y^j that have been tried, each as i + stride·j. */
  private final List<Integer> monomials = new ArrayList<>();

  /**
   * The monomials' series in echelon form, each followed by the combination of monomials that gives
   * it.
   */
  private final List<long[]> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();

  private Branch(FiniteField field, long x0, int precision) {
    this.field = field;
    this.precision = precision;
    x = new Univariate(field, x0, 1);
  }

  /**
   * The first relation among the monomials, which are taken by the greater of their two exponents.
   * The point's component is such a relation, so it has no lower degree than this one.
   *
   * @return empty if there is none up to the highest degree
   */
  static Optional<PlaneCurve> leastRelation(
      RationalMap map, long x0, ExtensionField.Root y0, int precision, int highestDegree) {
    Branch branch = new Branch(y0.field(), x0, precision);
    return branch.relation(branch.series(map, y0.value()), highestDegree, map.degree());
  }

  /** Newton's method on P(y)Q(x) − Q(y)P(x), which doubles the precision at each step. */
  private Univariate series(RationalMap map, long y0) {
    Univariate top = map.numerator().over(field);
    Univariate bottom = map.denominator().over(field);
    Univariate topAtX = compose(top, x, precision);
    Univariate bottomAtX = compose(bottom, x, precision);
    Univariate y = new Univariate(field, y0);
    for (int known = 1; known < precision; known *= 2) {
      int length = Math.min(2 * known, precision);
      Univariate value =
          bottomAtX
              .multiply(compose(top, y, length), length)
              .subtract(topAtX.multiply(compose(bottom, y, length), length));
      Univariate slope =
          bottomAtX
              .multiply(compose(top.derivative(), y, known), known)
              .subtract(topAtX.multiply(compose(bottom.derivative(), y, known), known));
      y = y.subtract(value.multiply(reciprocal(slope, known), length));
    }
    return y;
  }

  private Univariate reciprocal(Univariate series, int length) {
    return series.inverse(Univariate.of(field, length + 1, i -> i == length ? 1 : 0));
  }

  private Univariate compose(Univariate outer, Univariate series, int length) {
    Univariate value = new Univariate(field);
    for (int i = outer.degree(); i >= 0; i--) {
      Cancellation.poll();
      value = series.multiply(value, length).add(new Univariate(field, outer.get(i)));
    }
    return value;
  }

  private Optional<PlaneCurve> relation(Univariate y, int highestDegree, int stride) {
    // For each j, the series of x^i·y^j with the highest i so far.
    Univariate[] latest = new Univariate[highestDegree + 1];
    Univariate powerOfY = new Univariate(field, 1);
    for (int degree = 0; degree <= highestDegree; degree++) {
      for (int j = 0; j <= degree; j++) {
        for (int i = j < degree ? degree : 0; i <= degree; i++) {
          latest[j] = i == 0 ? powerOfY : x.multiply(latest[j], precision);
          long[] row = eliminate(latest[j], i + stride * j);
          if (rows.size() < monomials.size()) {
            long[] terms = new long[stride * (degree + 1)];
            for (int k = 0; k < monomials.size(); k++) {
              terms[monomials.get(k)] = row[precision + k];
            }
            return Optional.of(new PlaneCurve(new Univariate(field, terms).monic(), stride));
          }
        }
      }
      powerOfY = powerOfY.multiply(y, precision);
    }
    return Optional.empty();
  }

  /** Reduces a monomial's series by the rows, and makes it a row unless nothing is left. */
  private long[] eliminate(Univariate series, int monomial) {
    Cancellation.poll();
    long[] row = series.toArray(precision + monomials.size() + 1);
    row[row.length - 1] = 1;
    monomials.add(monomial);
    for (int k = 0; k < rows.size(); k++) {
      field.addMultiple(row, 0, rows.get(k), rows.get(k).length, field.negate(row[pivots.get(k)]));
    }
    OptionalInt pivot = IntStream.range(0, precision).filter(i -> row[i] != 0).findFirst();
    if (pivot.isPresent()) {
      rows.add(
          new Univariate(field, row)
              .times(field.inverse(row[pivot.getAsInt()]))
              .toArray(row.length));
      pivots.add(pivot.getAsInt());
    }
    return row;
  }
}
