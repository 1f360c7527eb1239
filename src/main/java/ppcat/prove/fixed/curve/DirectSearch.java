package ppcat.prove.fixed.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.ConwayField;
import ppcat.algebra.ExtensionField;
import ppcat.algebra.Factoring;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.FiniteField;
import ppcat.algebra.Univariate;
import ppcat.base.Cancellation;
import ppcat.field.FieldId;

/** Decides a map in one field, by going through its points until two have one value. */
public final class DirectSearch {
  /** Beyond the tables a walk takes so many times √q points. Most collisions come within 2√q. */
  private static final int TRIES_PER_ROOT = 10;

  /** What was found. */
  public enum Verdict {
    PERMUTES,
    FAILS,
    /** The field is too large to go through, and no collision turned up. */
    UNKNOWN
  }

  /**
   * A verdict, with its evidence.
   *
   * @param witness where the field has tables, two points with one value, or one whose value is
   *     outside the domain. The point i is γ^i, where γ is g^{q−1} on the circle and g on the line;
   *     and −1 is zero
   * @param repeated in a larger field, the minimal polynomial of a value that two points have, over
   *     the field of the map's coefficients
   */
  public record Finding(Verdict verdict, List<Integer> witness, @Nullable Univariate repeated) {
    Finding(Verdict verdict, Integer... witness) {
      this(verdict, List.of(witness), null);
    }
  }

  private final ConwayField base;
  private final ConwayField tables;
  private final FiniteField field;
  private final boolean isOnCircle;
  private final BigInteger q;

  /** The points that each piece serves, its numerator and its denominator. The last serves all. */
  private final List<Univariate[]> pieces = new ArrayList<>();

  private DirectSearch(PatchedMap f, int n, ConwayField tables, FiniteField field) {
    this.field = field;
    this.tables = tables;
    base = f.field();
    isOnCircle = f.isOnCircle();
    q = BigInteger.valueOf(field.p()).pow(n);
    BiConsumer<Univariate, RationalMap> add =
        (points, value) ->
            pieces.add(
                Stream.of(points, value.numerator(), value.denominator())
                    .map(each -> tables.from(f.field(), each).over(field))
                    .toArray(Univariate[]::new));
    f.patches().forEach(patch -> add.accept(patch.points(), patch.value()));
    add.accept(new Univariate(f.field()), f.map());
  }

  /** Decides the map for q = pⁿ, where its coefficients must embed. */
  static Finding of(PatchedMap f, int n) {
    int p = f.field().p();
    int degree = f.isOnCircle() ? 2 * n : n;
    long q = new FieldSpec(p, n).size();
    if (q <= FieldId.MAX_Q) {
      ConwayField field = new ConwayField(p, degree);
      long generator = f.isOnCircle() ? ConwayField.ofLog(q - 1) : field.generator();
      return new DirectSearch(f, n, field, field).walk(generator, f.isOnCircle() ? q + 1 : q - 1);
    }
    int k = f.field().degree();
    int tableDegree =
        IntStream.rangeClosed(k, degree)
            .filter(each -> each % k == 0 && degree % each == 0)
            .filter(each -> new FieldSpec(p, each).size() <= ConwayField.QUICK_SIZE)
            .max()
            .orElse(k);
    ConwayField tables = new ConwayField(p, tableDegree);
    return new DirectSearch(f, n, tables, extension(tables, degree / tableDegree)).sample();
  }

  private static FiniteField extension(ConwayField base, int degree) {
    return ExtensionField.Root.of(base, Factoring.anIrreducible(base, degree)).field();
  }

  /** Follows the powers of a few random points, which need not be generators. */
  private Finding sample() {
    SplittableRandom random = new SplittableRandom(1);
    for (int attempt = 0; attempt < 3; attempt++) {
      long unit = Math.max(1, field.random(random));
      long step = isOnCircle ? field.power(unit, q.subtract(BigInteger.ONE)) : unit;
      List<Integer> pair = walk(step, TRIES_PER_ROOT * q.sqrt().longValue()).witness;
      if (pair.size() == 2) {
        long value = valueAt(field.power(step, BigInteger.valueOf(pair.get(1))));
        return new Finding(Verdict.FAILS, List.of(), minimalPolynomial(value));
      }
    }
    return new Finding(Verdict.UNKNOWN);
  }

  private Univariate minimalPolynomial(long value) {
    Univariate product = new Univariate(field, 1);
    long conjugate = value;
    do {
      product = product.multiply(new Univariate(field, field.negate(conjugate), 1));
      conjugate = field.frobenius(conjugate, base.degree());
    } while (conjugate != value);
    return base.from(tables, product.over(tables));
  }

  /** Takes zero on the line, and then so many distinct powers of a point. */
  private Finding walk(long step, long count) {
    Map<Long, Integer> seen = new HashMap<>();
    int first = isOnCircle ? 0 : -1;
    long point = isOnCircle ? 1 : 0;
    for (int i = first; i < count && (i <= 0 || point != 1); i++) {
      Cancellation.poll();
      long value = valueAt(point);
      if (value < 0 || (isOnCircle && !isOnTheCircle(value))) {
        return new Finding(Verdict.FAILS, i);
      }
      Integer earlier = seen.put(value, i);
      if (earlier != null) {
        return new Finding(Verdict.FAILS, earlier, i);
      }
      point = i < 0 ? 1 : field.multiply(point, step);
    }
    return new Finding(Verdict.PERMUTES);
  }

  /** Always true in a field without tables, where only a collision is sought. */
  private boolean isOnTheCircle(long x) {
    return !(field instanceof ConwayField)
        || (x > 0 && ConwayField.toLog(x) % (q.longValue() - 1) == 0);
  }

  /** The map's value at a point, or −1 at a pole. */
  private long valueAt(long point) {
    int piece = 0;
    while (pieces.get(piece)[0].at(point) != 0) {
      piece++;
    }
    long divisor = pieces.get(piece)[2].at(point);
    return divisor == 0
        ? -1
        : field.multiply(pieces.get(piece)[1].at(point), field.inverse(divisor));
  }
}
