package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.prove.fixed.ProofRow;
import ppcat.prove.fixed.curve.Periodic;
import ppcat.prove.free.read.Decision.End;

/**
 * Reads "the polynomial permutes" as a decision: by a {@link Criterion} where there is one, and
 * otherwise, if only sufficiency is claimed, by the equations of a collision.
 */
final class PermutingReader {
  final List<CircleMap> maps = new ArrayList<>();
  final List<Criterion.Use> criteria = new ArrayList<>();
  boolean byCollisions;
  boolean mayBeUndefined;

  private final Setting setting;
  private final Node polynomial;
  private final boolean needsNecessity;

  /** The two points of a collision, once they are variables. */
  private final List<Polynomial> points = new ArrayList<>();

  PermutingReader(Setting setting, Node polynomial, boolean needsNecessity) {
    this.setting = setting;
    this.polynomial = polynomial;
    this.needsNecessity = needsNecessity;
  }

  Decision read() {
    try {
      if (setting.isOverFq) {
        throw new Unknown.OtherShape(polynomial.error("this is over F_q"));
      }
      return new CircleReader(setting, polynomial).read(values(), this::ofTheCircle);
    } catch (Unknown.OtherShape other) {
      if (needsNecessity) {
        throw polynomial.error(other.refusal.reason() + ", so prove takes only --claim if for it");
      }
      maps.clear();
      criteria.clear();
      return collisionInTheField();
    }
  }

  /** The decision for fixed coefficients, from the n for which they were proved to permute. */
  Decision read(ProofRow answer, IntegerTests tests) {
    answer.condition().exceptions().forEach(n -> tests.noteThreshold(Kind.N, n));
    answer.unsettled().forEach(n -> tests.noteThreshold(Kind.N, n));
    return !has(answer.meaning())
        ? End.VOID
        : has(answer.condition().periodic()) ? End.YES : End.NO;
  }

  private boolean has(Periodic set) {
    return set.residues().stream()
        .anyMatch(
            residue -> set.period() == 1 || setting.isCongruent(Kind.N, residue, set.period()));
  }

  private Decision ofTheCircle(CircleMap map) {
    maps.add(map);
    if (map.r() == 0) {
      // Only for q = 2 is 0 prime to q − 1.
      setting.setApart(2);
      return End.NO;
    } else if (!setting.isPrimeTo(map.r(), -1)
        || !setting.isPrimeTo(map.k(), 1)
        || map.degree() == 0) {
      return End.NO;
    } else if (map.degree() <= Criterion.HIGHEST_DEGREE) {
      if (map.degree() % 2 == 0 && setting.p != 2) {
        throw new AssertionError("an even degree in an odd characteristic");
      }
      Criterion criterion = Criterion.ofDegree(map.degree());
      setting.setApart(needsNecessity ? criterion.lastSmallQ() : 0);
      criteria.add(criterion.use(map, setting));
      return criteria.get(criteria.size() - 1).decision();
    } else if (needsNecessity) {
      throw new Unknown.OtherShape(
          polynomial.error(
              "the map of this has formal degree "
                  + map.degree()
                  + ", which is over "
                  + Criterion.HIGHEST_DEGREE));
    }
    return collisionOnTheCircle(map);
  }

  /** A root of Q on the circle, or a point of F off the diagonal. */
  private Decision collisionOnTheCircle(CircleMap map) {
    Polynomial x = point(0);
    Polynomial y = point(1);
    Polynomial q = x.constant(0);
    Polynomial curve = x.constant(0);
    for (int i = 0; i <= map.degree(); i++) {
      q = q.add(map.denominator().get(i).multiply(x.power(i)));
      for (int j = 0; j < map.degree() && i < map.degree(); j++) {
        curve = curve.add(map.coefficient(i, j).multiply(x.power(i)).multiply(y.power(j)));
      }
    }
    Decision collides = test(x.subtract(y), End.VOID, test(curve, End.NO, End.VOID));
    Decision rest = test(q, End.NO, test(offTheCircle(y), collides, End.VOID));
    return test(offTheCircle(x), rest, End.VOID);
  }

  /** f(x) = f(y) with x ≠ y. A polynomial that is undefined at one X is so at every X. */
  private Decision collisionInTheField() {
    ValueReader values = values();
    ValueReader atX = values.at(values.unknown(), Quotient.of(point(0)));
    ValueReader atY = values.at(values.unknown(), Quotient.of(point(1)));
    return test(
        point(0).subtract(point(1)),
        End.VOID,
        atX.read(
            polynomial,
            first ->
                atY.read(
                    polynomial,
                    second ->
                        values.ifZero(first.subtract(second), () -> End.NO, () -> End.VOID))));
  }

  private ValueReader values() {
    return ValueReader.of(
        setting,
        () -> {
          mayBeUndefined = true;
          return End.VOID;
        });
  }

  private Polynomial offTheCircle(Polynomial x) {
    return x.multiply(setting.conjugate(x)).subtract(x.constant(1));
  }

  private Decision test(Polynomial g, Decision ifZero, Decision otherwise) {
    return setting.ifZero(g, () -> ifZero, () -> otherwise);
  }

  private Polynomial point(int index) {
    if (points.isEmpty()) {
      byCollisions = true;
      points.add(setting.variables.addElement("x", setting.isOverFq));
      points.add(setting.variables.addElement("y", setting.isOverFq));
    }
    return points.get(index);
  }
}
