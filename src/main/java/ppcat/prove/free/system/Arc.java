package ppcat.prove.free.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Dependencies;
import ppcat.algebra.FiniteField;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;

/**
 * A random power series in t for each variable, which starts at one solution and solves the
 * equations to every order. It lies on one component, and is typical of it. Its coefficients are
 * worked out as they are asked for.
 */
final class Arc {
  /** The start is a singular point, or lies on a multiple component. */
  static final class Obstructed extends RuntimeException {
    Obstructed() {
      super(null, null, false, false);
    }
  }

  /** The series of a monomial: a variable's own, or the product of two others. */
  private static final class Series {
    final @Nullable Series left;
    final @Nullable Series right;
    long[] coefficients = new long[8];
    int known;

    Series(@Nullable Series left, @Nullable Series right) {
      this.left = left;
      this.right = right;
    }

    void set(int order, long handle) {
      coefficients =
          order < coefficients.length ? coefficients : Arrays.copyOf(coefficients, 2 * order);
      coefficients[order] = handle;
      known = order + 1;
    }
  }

  private final RandomPoints points;
  private final FiniteField field;
  private final Map<Monomial, Series> series = new HashMap<>();
  private final List<Series> variables = new ArrayList<>();

  /** The equations that are solved. */
  private final List<Polynomial> equations = new ArrayList<>();

  /** For each equation that is solved, the series of each of its terms. */
  private final List<Series[]> terms = new ArrayList<>();

  /** The products that may have a coefficient from a guess. */
  private final List<Series> needed = new ArrayList<>();

  private @Nullable Dependencies derivatives;

  /** The variables' coefficients are settled below this order. */
  private int precision = 1;

  Arc(RandomPoints points, long[] start) {
    this.points = points;
    field = points.field;
    series.put(Monomial.ONE, new Series(null, null));
    seriesOf(Monomial.ONE).set(0, 1);
    for (int variable : points.variables) {
      Series own = new Series(null, null);
      own.set(0, start[variable]);
      variables.add(own);
      series.put(Monomial.of(variable), own);
    }
  }

  /** The coefficient of t^order in a monomial. */
  long coefficient(Monomial monomial, int order) {
    while (precision <= order) {
      lift();
    }
    return coefficient(seriesOf(monomial), order);
  }

  private long coefficient(Series product, int order) {
    if (product.left == null || product.right == null) {
      return order < product.known ? product.coefficients[order] : 0;
    } else if (order >= product.known) {
      coefficient(product.left, order);
      coefficient(product.right, order);
      points.budget.spend((long) (order + 1 - product.known) * (order + 2));
    }
    while (product.known <= order) {
      long sum = 0;
      for (int i = 0, n = product.known; i <= n; i++) {
        sum =
            field.add(
                sum,
                field.multiply(product.left.coefficients[i], product.right.coefficients[n - i]));
      }
      product.set(product.known, sum);
    }
    return product.coefficients[order];
  }

  /**
   * The next coefficients enter the equations linearly, through the derivatives at the start. So
   * random ones are taken, and then corrected.
   */
  private void lift() {
    Dependencies linear = derivatives == null ? derivatives() : derivatives;
    derivatives = linear;
    long[] guess = new long[variables.size()];
    Arrays.setAll(guess, i -> field.random(points.random));
    long[] correction = Objects.requireNonNull(linear.dependence(errors(guess)));
    Arrays.setAll(guess, i -> field.add(guess[i], correction[i]));
    setNext(guess);
    precision++;
  }

  /** At a smooth point, the shortest equations with independent derivatives imply the others. */
  private Dependencies derivatives() {
    Dependencies rows = new Dependencies(field, variables.size(), points.budget);
    List<long[]> gradients = new ArrayList<>();
    for (Polynomial f : points.equations.stream().sorted(Polynomial.SHORTEST_FIRST).toList()) {
      long[] gradient = new long[variables.size()];
      if (gradients.size() < points.codimension()) {
        Arrays.setAll(gradient, i -> derivative(f, points.variables[i]));
      }
      if (rows.add(gradient) == null) {
        gradients.add(gradient);
        equations.add(f);
        Series[] own = new Series[f.size()];
        Arrays.setAll(own, i -> seriesOf(f.monomial(i)));
        terms.add(own);
      }
    }
    if (gradients.size() < points.codimension()) {
      throw new Obstructed();
    }
    series.values().stream().filter(each -> each.left != null).forEach(needed::add);
    Dependencies columns = new Dependencies(field, gradients.size(), points.budget);
    for (int i = 0; i < variables.size(); i++) {
      int column = i;
      columns.add(gradients.stream().mapToLong(gradient -> gradient[column]).toArray());
    }
    return columns;
  }

  /** The partial derivative at the start. */
  private long derivative(Polynomial f, int variable) {
    long sum = 0;
    for (int i = 0; i < f.size(); i++) {
      int exponent = f.monomial(i).exponent(variable);
      if (exponent > 0) {
        long rest = coefficient(seriesOf(f.monomial(i).over(Monomial.of(variable))), 0);
        sum =
            field.add(
                sum, field.multiply(field.multiply(f.handle(i), field.constant(exponent)), rest));
      }
    }
    return sum;
  }

  /** Each equation's next coefficient, if the variables' next ones are these. */
  private long[] errors(long[] next) {
    setNext(next);
    long[] errors = new long[terms.size()];
    for (int k = 0; k < errors.length; k++) {
      Polynomial f = equations.get(k);
      for (int i = 0; i < f.size(); i++) {
        long term = field.multiply(f.handle(i), coefficient(terms.get(k)[i], precision));
        errors[k] = field.add(errors[k], term);
      }
      points.budget.spend(f.size());
    }
    return errors;
  }

  private void setNext(long[] next) {
    for (int i = 0; i < next.length; i++) {
      variables.get(i).set(precision, next[i]);
    }
    needed.forEach(product -> product.known = Math.min(product.known, precision));
  }

  private Series seriesOf(Monomial monomial) {
    Series known = series.get(monomial);
    if (known == null) {
      int first = 0;
      while (monomial.exponent(first) == 0) {
        first++;
      }
      known = new Series(seriesOf(monomial.over(Monomial.of(first))), seriesOf(Monomial.of(first)));
      series.put(monomial, known);
    }
    return known;
  }
}
