package ppcat.prove.free.read;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.ExpressionException;
import ppcat.prove.QExponent;

/**
 * How X is read. Here it is an ordinary variable, or does not occur. The readers of a root test and
 * of the circle's map give it variables of their own, and override what those change.
 */
class Unknown {
  /** The polynomial is not X^r·h(X^{q−1}), or its map has too high a degree. */
  static final class OtherShape extends RuntimeException {
    final ExpressionException refusal;

    OtherShape(ExpressionException refusal) {
      super(null, null, false, false);
      this.refusal = refusal;
    }
  }

  final Setting setting;

  Unknown(Setting setting) {
    this.setting = setting;
  }

  Polynomial conjugate(Polynomial g) {
    return setting.conjugate(g);
  }

  Decision ifZero(Polynomial g, Supplier<Decision> yes, Supplier<Decision> no) {
    return setting.ifZero(g, yes, no);
  }

  /** A power that has a reading of its own, or null for the usual one. */
  @Nullable Quotient power(Quotient base, QExponent exponent) {
    return null;
  }

  static boolean usesX(Polynomial g) {
    return g.variables() >> Variables.FIRST_FOR_X != 0;
  }
}
