package ppcat.polynomial;

import java.util.ArrayList;
import java.util.List;
import ppcat.expression.eval.Index;

/**
 * A polynomial, lowered for one field by {@link Lowering}. Definitions are gone, and each part
 * without X is one compiled {@link Quantity}. Whoever needs its shape folds it with an {@link
 * Algebra}.
 */
sealed interface Lowered {
  /** Its value in the algebra, where X has the value x. */
  default <T> T fold(Algebra<T> algebra, T x) {
    if (this instanceof Coefficient coefficient) {
      return algebra.coefficient(coefficient.log);
    } else if (this instanceof Negation negation) {
      return algebra.negation(negation.operand.fold(algebra, x));
    } else if (this instanceof Chain chain) {
      List<T> values = new ArrayList<>(chain.operands.size());
      for (Lowered operand : chain.operands) {
        values.add(operand.fold(algebra, x));
      }
      return chain.isSum ? algebra.sum(values) : algebra.product(values);
    } else if (this instanceof Power power) {
      return algebra.power(power.base.fold(algebra, x), power.exponent, power.isFrobenius);
    } else if (this instanceof Conjugates conjugates) {
      return algebra.conjugates(conjugates, conjugates.argument.fold(algebra, x));
    } else if (this instanceof Choice it) {
      return algebra.choice(it.test, () -> it.yes.fold(algebra, x), () -> it.no.fold(algebra, x));
    } else if (this instanceof Series series) {
      return algebra.series(series.isSum, series.index, () -> series.body.fold(algebra, x));
    } else if (this instanceof Dickson it) {
      return algebra.dickson(it.degree, it.argument.fold(algebra, x), it.a.fold(algebra, x));
    } else if (this instanceof Composition composition) {
      return composition.outer.fold(algebra, composition.inner.fold(algebra, x));
    }
    return x;
  }

  default <T> T fold(Algebra<T> algebra) {
    return fold(algebra, algebra.unknown());
  }

  record Unknown() implements Lowered {}

  record Coefficient(Quantity log) implements Lowered {}

  record Negation(Lowered operand) implements Lowered {}

  /** A sum, or a product. */
  record Chain(boolean isSum, List<Lowered> operands) implements Lowered {}

  record Power(Lowered base, Quantity exponent, boolean isFrobenius) implements Lowered {}

  /** As {@link Node.Conjugates}. */
  record Conjugates(
      boolean isTrace, boolean isFromTheWholeField, Lowered argument, Quantity top, Quantity bottom)
      implements Lowered {
    /** The sum or product of the argument's conjugates, for the present sizes. */
    <T> T writtenOut(Algebra<T> algebra, T value) {
      List<T> conjugates = new ArrayList<>(List.of(value));
      for (long power = bottom.value(); power < top.value(); power *= bottom.value()) {
        conjugates.add(algebra.power(value, Quantity.constant(power), true));
      }
      return isTrace ? algebra.sum(conjugates) : algebra.product(conjugates);
    }
  }

  record Choice(Quantity test, Lowered yes, Lowered no) implements Lowered {}

  record Series(boolean isSum, Index index, Lowered body) implements Lowered {}

  record Dickson(Quantity degree, Lowered argument, Lowered a) implements Lowered {}

  record Composition(Lowered outer, Lowered inner) implements Lowered {}
}
