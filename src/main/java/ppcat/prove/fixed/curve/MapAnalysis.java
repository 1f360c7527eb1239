package ppcat.prove.fixed.curve;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ppcat.algebra.Factoring;
import ppcat.algebra.Univariate;

/**
 * For which n a map permutes its domain, among those that were asked about.
 *
 * @param factors the factors of the map's curve; empty where the answer did not need them
 * @param exceptional the n for which φ fixes no component, so that the rational function permutes
 * @param permutes the answer, apart from the n that were decided directly
 * @param firstLarge from this n on, none needs deciding directly
 */
public record MapAnalysis(
    MapAnalysis.Kind kind,
    List<CurveFactor> factors,
    Periodic exceptional,
    Periodic permutes,
    int firstLarge,
    SortedMap<Integer, DirectSearch.Finding> direct) {
  /** What settles the large fields. */
  public enum Kind {
    /** No n was asked about. */
    NOT_NEEDED,
    CONSTANT,
    /** A map of degree d that takes at most 2d points of the circle to the circle. */
    LEAVES_THE_CIRCLE,
    CURVE
  }

  /**
   * Analyses a map for the wanted n, for all of which raising to q is raising to p^conjugation on
   * its coefficients.
   */
  public static MapAnalysis of(
      PatchedMap f, int conjugation, Periodic wanted, Set<ProofStep> dropped) {
    RationalMap map = f.map().separable();
    Kind kind = Kind.CURVE;
    if (wanted.isEmpty()) {
      kind = Kind.NOT_NEEDED;
    } else if (map.degree() <= 0) {
      kind = Kind.CONSTANT;
    } else if (f.isOnCircle() && !map.conjugate(conjugation).equals(map.reciprocal())) {
      kind = Kind.LEAVES_THE_CIRCLE;
    }
    boolean isCurve = kind == Kind.CURVE;
    List<CurveFactor> factors =
        isCurve ? Components.of(map, f.field(), f.isOnCircle(), dropped) : List.of();
    Periodic exceptional =
        factors.stream()
            .map(factor -> factor.fixed().not())
            .reduce(isCurve ? wanted : Periodic.NEVER, Periodic::and);

    int s = f.patchedPoints();
    SortedMap<Integer, DirectSearch.Finding> direct = new TreeMap<>();
    int firstLarge = 1;
    for (int n = 1; ; n++) {
      BigInteger q = BigInteger.valueOf(f.field().p()).pow(n);
      if (isCurve
          ? factors.stream().allMatch(each -> hasCollision(q, each.degree(), s))
          : n >= firstWithTooFewValues(f.field().p(), Math.max(0, map.degree()), s)) {
        break;
      }
      int degree = n;
      if (wanted.has(n)
          && !exceptional.has(n)
          && factors.stream()
              .noneMatch(each -> each.fixed().has(degree) && hasCollision(q, each.degree(), s))
          && !dropped.contains(ProofStep.SMALL_FIELDS)) {
        direct.put(n, DirectSearch.of(f, n));
        firstLarge = n + 1;
      }
    }
    Periodic permutes = exceptional.isEmpty() ? exceptional : exceptional.and(f.fillsTheGaps());
    return new MapAnalysis(kind, factors, exceptional, permutes, firstLarge, direct);
  }

  /** The most points of a component of degree e that give no collision, with s patched points. */
  public static int uselessPoints(int e, int s) {
    return s == 0 ? 2 * e : 2 * e * (s + 2);
  }

  /** The least n from which a fixed component of degree e has a collision. */
  public static int firstWithACollision(int p, int e, int s) {
    return first(p, q -> hasCollision(q, e, s));
  }

  /**
   * The least n with q > 2d + s + 1, from which a constant, or a map that leaves the circle, cannot
   * permute.
   */
  public static int firstWithTooFewValues(int p, int d, int s) {
    return first(p, q -> q.longValue() > 2L * d + s + 1);
  }

  private static int first(int p, Predicate<BigInteger> test) {
    return IntStream.iterate(1, n -> n + 1)
        .filter(n -> test.test(BigInteger.valueOf(p).pow(n)))
        .findFirst()
        .orElseThrow();
  }

  /** Whether q + 1 − 2(e − 1)²√q exceeds the useless points. It then does so for any larger q. */
  private static boolean hasCollision(BigInteger q, int e, int s) {
    BigInteger margin = q.add(BigInteger.valueOf(1L - uselessPoints(e, s)));
    return margin.signum() > 0
        && margin.pow(2).compareTo(BigInteger.valueOf(e - 1L).pow(4).shiftLeft(2).multiply(q)) > 0;
  }

  /** The degree of each component, ascending. */
  public List<Integer> componentDegrees() {
    return factors.stream()
        .flatMap(factor -> Collections.nCopies(factor.count(), factor.degree()).stream())
        .toList();
  }

  /**
   * Whether a separable map, whose curve this is, is x^d up to maps of degree one. It is so just
   * when it is a tame Galois cover, so that its components are lines, with two ramified points.
   */
  public boolean isPower(RationalMap map) {
    int d = map.degree();
    if (d % map.field().p() == 0 || factors.stream().anyMatch(each -> each.degree() > 1)) {
      return false;
    }
    Univariate critical = map.wronskian();
    int finite = Factoring.byDegree(critical).values().stream().mapToInt(Univariate::degree).sum();
    return d == 1 || finite + (critical.degree() < 2 * d - 2 ? 1 : 0) == 2;
  }
}
