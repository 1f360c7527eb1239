package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Factoring;
import ppcat.algebra.Univariate;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;
import ppcat.prove.free.system.PointSystem;

/**
 * Follows a decision for one case in one field, by looking for the points of each test's systems in
 * an extension. It takes every branch whose system has a point.
 */
final class PointsInAField {
  final ConwayField field;
  private final ClassOfFields fields;
  private final int n;
  private final IdentityHashMap<Decision, List<PointSystem>> systems = new IdentityHashMap<>();

  /** The tests that have led straight to "yes". */
  final List<Decision> lastTests = new ArrayList<>();

  /** The points lie in the extension of F_q that has this degree. */
  PointsInAField(ClassOfFields fields, int p, int n, int degree) {
    this.fields = fields;
    this.n = n;
    field = new ConwayField(p, n * degree);
  }

  /** The values of the variables, where each parameter's name has a value. */
  long[] point(Map<String, Long> parameters) {
    long[] point = new long[Monomial.VARIABLES];
    List<Variables.Meaning> meanings = fields.variables().meanings();
    for (int i = 0; i < meanings.size(); i++) {
      long value = parameters.getOrDefault(meanings.get(i).name(), 0L);
      point[i] = meanings.get(i).isConjugate() ? field.frobenius(value, n) : value;
    }
    return point;
  }

  Set<Decision.End> ends(Decision decision, long[] point) {
    Set<Decision.End> ends = new TreeSet<>();
    if (decision instanceof Decision.End end) {
      ends.add(end);
    } else if (decision instanceof Decision.SquareRoot root) {
      int w = Integer.numberOfTrailingZeros(root.w().variables());
      for (long value :
          roots(List.of(root.radicand().negate(), fields.zero(), root.w().constant(1)), point)) {
        long[] further = point.clone();
        further[w] = value;
        further[w + 1] = field.frobenius(value, n);
        further[w + 2] =
            value == 0 ? 1 : field.multiply(field.frobenius(value, 2 * n), field.inverse(value));
        if (isAPoint(systemsOf(root).get(0), further, w, w + 3)) {
          ends.addAll(ends(root.next().get(0), further));
        }
      }
    } else {
      for (int branch = 0; branch < 2; branch++) {
        if (hasAPoint(decision, branch, point)) {
          if (decision.next().get(branch) == Decision.End.YES) {
            lastTests.add(decision);
          }
          ends.addAll(ends(decision.next().get(branch), point));
        }
      }
    }
    return ends;
  }

  private boolean hasAPoint(Decision test, int branch, long[] point) {
    if (test instanceof Decision.IfZero zero) {
      return (value(zero.g(), point) == 0) == (branch == 0);
    }
    PointSystem system = systemsOf(test).get(branch);
    int first = fields.variables().sigma().size();
    return extendsToAPoint(
        system, point.clone(), first, first, roots(((Decision.IfRoot) test).coefficients(), point));
  }

  /** Each new variable is a root, or the q-th power of the variable before it. */
  private boolean extendsToAPoint(
      PointSystem system, long[] point, int first, int next, List<Long> roots) {
    if (next == system.variables()) {
      return isAPoint(system, point, first, next);
    }
    List<Long> candidates = next == first ? roots : List.of(field.frobenius(point[next - 1], n));
    Set<Long> all = new TreeSet<>(candidates);
    all.addAll(roots);
    for (long value : all) {
      point[next] = value;
      if (extendsToAPoint(system, point, first, next + 1, roots)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAPoint(PointSystem system, long[] point, int from, int to) {
    for (int v = from; v < to; v++) {
      if (value(system.image(v), point) != field.frobenius(point[v], n)) {
        return false;
      }
    }
    return system.vanishing().elements().stream().allMatch(g -> value(g, point) == 0)
        && system.nonzero().stream().allMatch(g -> value(g, point) != 0);
  }

  private List<PointSystem> systemsOf(Decision decision) {
    PointSystem start = fields.start(WorkBudget.unlimited());
    return systems.computeIfAbsent(
        decision,
        absent ->
            decision instanceof Decision.IfRoot test
                ? List.of(test.where(true, start), test.where(false, start))
                : List.of(((Decision.SquareRoot) decision).where(start)));
  }

  private List<Long> roots(List<Polynomial> coefficients, long[] point) {
    List<Long> roots = new ArrayList<>();
    for (Univariate factor :
        Factoring.irreducibles(
            Univariate.of(field, coefficients.size(), i -> value(coefficients.get(i), point)))) {
      if (factor.degree() == 1) {
        roots.add(field.negate(factor.get(0)));
      }
    }
    return roots;
  }

  private long value(Polynomial g, long[] point) {
    long sum = 0;
    for (int i = 0; i < g.size(); i++) {
      long term = field.constant(g.coefficient(i).longValueExact());
      for (int v = 0; v < point.length; v++) {
        for (int k = g.monomial(i).exponent(v); k > 0; k--) {
          term = field.multiply(term, point[v]);
        }
      }
      sum = field.add(sum, term);
    }
    return sum;
  }
}
