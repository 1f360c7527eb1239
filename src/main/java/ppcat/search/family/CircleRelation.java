package ppcat.search.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Residues;
import ppcat.base.Cancellation;
import ppcat.search.CasePolynomial;
import ppcat.search.CaseVerdict;
import ppcat.search.CosetAction;
import ppcat.search.Substitution;
import ppcat.search.family.FamilyShapes.Slot;

/**
 * Looks for a member G of a family whose map of the circle is that of a permutation f =
 * X^r·h(X^{q−1}), up to u, v and d. Then f and G may differ by a factor that cancels on the circle.
 *
 * <p>G(x)^{q−1} = f(x^k)^{q−1} says that G(x)/f(x^k) lies in F_q. For each k that is linear over
 * F_q in G's coefficients, so the solutions on a shape's exponents are a null space. Each of them
 * is then held against the family, up to u and v.
 */
final class CircleRelation {
  /** The coefficients that serve for one k, as a basis over F_q. */
  private record Solutions(long k, List<long[]> basis) {}

  private final CasePolynomial f;
  private final FamilyShapes shapes;
  private final CoefficientSolver solver;
  private final LogField field;
  private final long q;

  /** The log of f at g^j, for one j of each coset of F_q^*. */
  private final long[] values;

  /**
   * The solutions found so far, by their exponents, which matter only up to a common multiple of q
   * + 1.
   */
  private final Map<List<Long>, List<Solutions>> solved = new HashMap<>();

  CircleRelation(CasePolynomial f, FamilyShapes shapes, CoefficientSolver solver) {
    this.f = f;
    this.shapes = shapes;
    this.solver = solver;
    field = f.field();
    q = f.domain().q();
    values = LongStream.rangeClosed(0, q).map(f::valueAt).toArray();
  }

  /** Whether a polynomial is X^r·h(X^{q−1}) over F_{q²}. */
  static boolean fits(CasePolynomial f) {
    Domain domain = f.domain();
    return domain.isQuadratic()
        && f.valueAt(LogField.ZERO) == LogField.ZERO
        && new CosetAction(f).shape().d() % (domain.q() - 1) == 0;
  }

  /**
   * A witness for F(y) = u·G(vy^d) on the circle, with the parameters left at a member that
   * permutes.
   */
  Optional<Substitution> find(List<Slot> shape) {
    return shape.stream()
        .map(slot -> slot.exponent() % (q - 1))
        .distinct()
        .filter(r -> NumberTheory.gcd(r, q - 1) == 1)
        .flatMap(r -> find(shape, r).stream())
        .findFirst();
  }

  /** Among the members whose terms all have the degree r. */
  private Optional<Substitution> find(List<Slot> shape, long r) {
    Predicate<Slot> isUsed = slot -> slot.exponent() != 0 && slot.exponent() % (q - 1) == r;
    int[] used = IntStream.range(0, shape.size()).filter(i -> isUsed.test(shape.get(i))).toArray();
    if (used.length == 0 || !shape.stream().allMatch(isUsed.or(Slot::canVanish))) {
      return Optional.empty();
    }
    long shift = shape.get(used[0]).exponent() / (q + 1) * (q + 1);
    List<Long> exponents =
        Arrays.stream(used)
            .mapToObj(i -> Math.floorMod(shape.get(i).exponent() - shift, field.units()))
            .toList();
    for (Solutions solutions : solved.computeIfAbsent(exponents, this::solve)) {
      // Multiples by F_q^* need no trying, so the first basis vector that is taken has the factor
      // 1.
      for (int first = 0; first < solutions.basis.size(); first++) {
        Optional<Substitution> found =
            combine(
                solutions.basis,
                first + 1,
                solutions.basis.get(first),
                logs -> {
                  long[] wanted = new long[shape.size()];
                  Arrays.fill(wanted, LogField.ZERO);
                  IntStream.range(0, used.length).forEach(i -> wanted[used[i]] = logs[i]);
                  return solver
                      .solve(shape, wanted)
                      .filter(each -> shapes.member.decider().decide() == CaseVerdict.MATCHES);
                });
        if (found.isPresent()) {
          return Optional.of(witness(found.get(), solutions.k));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Adds each multiple over F_q of the basis vectors from this one on, until a sum passes the test.
   */
  private Optional<Substitution> combine(
      List<long[]> basis, int at, long[] sum, Function<long[], Optional<Substitution>> test) {
    solver.spend();
    if (at == basis.size()) {
      return test.apply(sum);
    }
    Optional<Substitution> found = Optional.empty();
    for (long i = -1; i < q - 1 && found.isEmpty(); i++) {
      found =
          combine(
              basis,
              at + 1,
              plusMultiple(sum, basis.get(at), i < 0 ? LogField.ZERO : i * (q + 1)),
              test);
    }
    return found;
  }

  /** Passes from u·G(vx) ∈ F_q·f(x^k) to the maps of the circle, checked at each of its points. */
  private Substitution witness(Substitution scaling, long k) {
    long d = Math.max(1, Residues.inverse(k, q + 1));
    for (long j = 0; j <= q; j++) {
      Cancellation.poll();
      long image =
          new Substitution(scaling.uLog(), scaling.vLog(), d)
              .apply(field, shapes.member::valueAt, j);
      if (image == LogField.ZERO || field.power(image, q - 1) != field.power(f.valueAt(j), q - 1)) {
        throw new IllegalStateException(scaling + " fails on the circle, at the log " + j);
      }
    }
    return new Substitution(
        field.power(scaling.uLog(), q - 1), field.power(scaling.vLog(), q - 1), d);
  }

  private List<Solutions> solve(List<Long> exponents) {
    return LongStream.rangeClosed(1, q)
        .filter(k -> NumberTheory.gcd(k, q + 1) == 1)
        .mapToObj(k -> new Solutions(k, nullSpace(exponents, k)))
        .filter(solutions -> !solutions.basis.isEmpty())
        .toList();
  }

  /**
   * Starts from all coefficients, with the basis 1, g for each, and keeps at each point the
   * combinations for which G(x)/f(x^k) is its own conjugate. Most k are left with none after a few
   * points.
   */
  private List<long[]> nullSpace(List<Long> exponents, long k) {
    Cancellation.poll();
    List<long[]> basis = new ArrayList<>();
    for (int i = 0; i < 2 * exponents.size(); i++) {
      long[] vector = new long[exponents.size()];
      Arrays.fill(vector, LogField.ZERO);
      vector[i / 2] = i % 2;
      basis.add(vector);
    }
    for (long j = 0; j <= q && !basis.isEmpty(); j++) {
      long[] terms = new long[exponents.size()];
      for (int i = 0; i < terms.length; i++) {
        terms[i] = field.divide(field.power(j, exponents.get(i)), values[(int) (j * k % (q + 1))]);
      }
      basis = withNoImaginaryPart(basis, terms);
    }
    return basis;
  }

  /** One step of Gauss's elimination. A quotient of two imaginary parts z − z^q lies in F_q. */
  private List<long[]> withNoImaginaryPart(List<long[]> basis, long[] terms) {
    List<long[]> kept = new ArrayList<>();
    long[] pivot = null;
    long ofPivot = LogField.ZERO;
    for (long[] vector : basis) {
      long sum = LogField.ZERO;
      for (int i = 0; i < terms.length; i++) {
        sum = field.add(sum, field.multiply(vector[i], terms[i]));
      }
      long imaginary = field.subtract(sum, field.power(sum, q));
      if (imaginary == LogField.ZERO) {
        kept.add(vector);
      } else if (pivot == null) {
        pivot = vector;
        ofPivot = imaginary;
      } else {
        kept.add(plusMultiple(vector, pivot, field.negate(field.divide(imaginary, ofPivot))));
      }
    }
    return kept;
  }

  private long[] plusMultiple(long[] vector, long[] other, long factorLog) {
    long[] sum = new long[vector.length];
    Arrays.setAll(sum, i -> field.add(vector[i], field.multiply(other[i], factorLog)));
    return sum;
  }
}
