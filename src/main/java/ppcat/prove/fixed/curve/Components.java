package ppcat.prove.fixed.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.ExtensionField;
import ppcat.algebra.Factoring;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Univariate;
import ppcat.base.Failure;

/**
 * Splits the curve of a separable map into its absolutely irreducible components. It takes no
 * library's word: each component has one of two certificates.
 *
 * <ul>
 *   <li><b>Patterns.</b> The degrees of the factors of some fibres have no proper partial sum in
 *       common, so the curve is irreducible; and a fibre has a simple root, which could not lie on
 *       several conjugate components.
 *   <li><b>A branch.</b> The least relation on a {@link Branch} divides the curve. Then it holds
 *       the branch's component, and has no higher degree.
 * </ul>
 *
 * <p>It draws fibres until one of them serves, and allows a branch more work each time.
 */
final class Components {
  private static final int MOST_FAILED_ROUNDS = 300;
  private static final int LEAST_PRECISION = 8;

  /** The two highest precisions keep a branch's linear system within about 100 MB. */
  private static final int HIGHEST_PRECISION = 2800;

  private static final int HIGHEST_PRECISION_IN_A_GROWING_FIELD = 100;

  private final ConwayField base;

  /** An extension of the base, with enough points and with many roots of unity. */
  private final ConwayField field;

  private final RationalMap map;
  private final boolean isTwisted;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<CurveFactor> factors = new ArrayList<>();

  /** What is left of the curve. */
  private PlaneCurve rest;

  /** Bit i is set while a factor of the rest may have degree i. */
  private long possibleDegrees = -1;

  private boolean hasSimplePoint;

  /** The fibres of the rest that ruled out a degree, or first showed a simple point. */
  private final List<CurveFactor.Fibre> telling = new ArrayList<>();

  /** The steps that a branch may take. The first fibres get too few, since patterns often serve. */
  private double budget = 50;

  private Components(RationalMap separable, ConwayField base, boolean isTwisted) {
    this.base = base;
    this.isTwisted = isTwisted;
    int degree =
        IntStream.of(12, 6, 4, 2)
            .map(times -> times * base.degree())
            .filter(each -> new FieldSpec(base.p(), each).size() <= ConwayField.QUICK_SIZE)
            .findFirst()
            .orElse(base.degree());
    field = new ConwayField(base.p(), degree);
    map = separable.withEach(f -> field.from(base, f));
    rest = PlaneCurve.ofCollisions(map);
  }

  /** The factors of a map's curve, by the degree of their components. */
  static List<CurveFactor> of(
      RationalMap separable, ConwayField base, boolean isOnCircle, Set<ProofStep> dropped) {
    Components search =
        new Components(separable, base, isOnCircle && !dropped.contains(ProofStep.TWIST));
    if (dropped.contains(ProofStep.CERTIFICATE) && search.rest.degree() > 0) {
      search.take(search.rest, true, List.of());
    }
    for (int failed = 0; search.rest.degree() > 0; ) {
      if (!search.tryAFibre() && ++failed > MOST_FAILED_ROUNDS) {
        throw Failure.badInput(
            "a factor of degree %s of the map's curve is too hard to certify"
                .formatted(search.rest.degree()));
      }
    }
    return search.factors.stream().sorted(Comparator.comparingInt(CurveFactor::degree)).toList();
  }

  /** Factors a random fibre, and returns whether that gave a factor of the curve. */
  private boolean tryAFibre() {
    long x0 = field.random(random);
    Univariate whole =
        map.numerator()
            .times(map.denominator().at(x0))
            .subtract(map.denominator().times(map.numerator().at(x0)));
    if (whole.degree() < map.degree() || whole.gcd(whole.derivative()).degree() > 0) {
      return false;
    }
    // Now the fibre of every factor has its full degree, and only simple roots.
    SortedMap<Integer, Univariate> products = Factoring.byDegree(rest.fibre(x0));
    List<Integer> degrees = new ArrayList<>();
    products.forEach((m, product) -> degrees.addAll(Collections.nCopies(product.degree() / m, m)));
    long sums = 1;
    for (int degree : degrees) {
      sums |= sums << degree;
    }
    CurveFactor.Fibre fibre = new CurveFactor.Fibre(field, x0, degrees);
    if ((possibleDegrees & ~sums) != 0 || (!hasSimplePoint && products.containsKey(1))) {
      telling.add(fibre);
    }
    possibleDegrees &= sums;
    hasSimplePoint |= products.containsKey(1);
    if (hasSimplePoint && Long.bitCount(possibleDegrees) == 2) {
      return take(rest, true, List.copyOf(telling));
    }
    int m = degrees.get(random.nextInt(degrees.size()));
    boolean found = tryABranch(fibre, Objects.requireNonNull(products.get(m)), m);
    budget *= found ? 1 : 1.6;
    return found;
  }

  /**
   * Seeks a component on the branch at a root of one of the product's irreducible factors, which
   * have degree m.
   */
  private boolean tryABranch(CurveFactor.Fibre fibre, Univariate product, int m) {
    int e = rest.degree();
    double affordable = Math.cbrt(budget / m / m);
    if (affordable < LEAST_PRECISION) {
      return false;
    }
    List<Univariate> irreducibles = Factoring.split(product, m, random);
    ExtensionField.Root y0 =
        ExtensionField.Root.of(field, irreducibles.get(random.nextInt(irreducibles.size())));
    int highest = y0.growsWithUse() ? HIGHEST_PRECISION_IN_A_GROWING_FIELD : HIGHEST_PRECISION / m;
    // By Bézout, no relation beyond the order 2e² is false.
    int precision = (int) Math.min(affordable, Math.min(highest, 2 * e * e + 1));
    Optional<PlaneCurve> relation = Branch.leastRelation(map, fibre.x(), y0, precision, e);
    return relation.isPresent() && take(relation.get(), false, List.of(fibre));
  }

  /** Divides the rest by a monic component and its conjugates, unless they do not divide it. */
  private boolean take(PlaneCurve component, boolean isByPatterns, List<CurveFactor.Fibre> fibres) {
    List<PlaneCurve> orbit = new ArrayList<>(List.of(component));
    for (PlaneCurve next = component.frobenius(1);
        !next.equals(component);
        next = next.frobenius(1)) {
      orbit.add(next);
    }
    // The conjugates over the base are every so many of those over F_p.
    int step = (int) NumberTheory.gcd(orbit.size(), base.degree());
    int count = orbit.size() / step;
    if (component.degree() == 0 || component.degree() * count > rest.degree()) {
      return false;
    }
    Univariate product = component.packed();
    for (int i = step; i < orbit.size(); i += step) {
      product = orbit.get(i).packed().multiply(product);
    }
    PlaneCurve factor = rest.with(product.over(field));
    Optional<PlaneCurve> quotient = rest.divide(factor);
    if (quotient.isEmpty()) {
      return false;
    }
    int fixedAt = isTwisted ? orbit.indexOf(component.twisted()) : 0;
    factors.add(
        new CurveFactor(
            factor.with(base.from(field, factor.packed())),
            count,
            Periodic.of(orbit.size(), n -> n % orbit.size() == fixedAt),
            component,
            isByPatterns,
            fibres));
    rest = quotient.get();
    possibleDegrees = -1;
    hasSimplePoint = false;
    telling.clear();
    return true;
  }
}
