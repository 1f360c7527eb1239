package ppcat.search;

import java.util.ArrayList;
import java.util.List;
import ppcat.language.eval.Index;
import ppcat.language.tree.Node;
import ppcat.language.tree.ValueTable;

/**
 * A polynomial, lowered for one field by {@link Lowering}. Definitions are gone, and each part
 * without X is one compiled {@link Quantity}. Whoever needs its shape folds it with an {@link
 * Algebra}.
 */
interface Lowered {
  /** The polynomial's value in the algebra, where X has the value x. */
  <T> T fold(Algebra<T> algebra, T x);

  default <T> T fold(Algebra<T> algebra) {
    return fold(algebra, algebra.unknown());
  }

  record Unknown() implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return x;
    }
  }

  record Lookup(ValueTable table) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.lookup(table, x);
    }
  }

  record Coefficient(Quantity log) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.coefficient(log);
    }
  }

  record Negation(Lowered operand) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.negation(operand.fold(algebra, x));
    }
  }

  /** A sum, or a product. */
  record Chain(boolean isSum, List<Lowered> operands) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      List<T> values = new ArrayList<>(operands.size());
      for (Lowered operand : operands) {
        values.add(operand.fold(algebra, x));
      }
      return isSum ? algebra.sum(values) : algebra.product(values);
    }
  }

  record Power(Lowered base, Quantity exponent, boolean isFrobenius) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.power(base.fold(algebra, x), exponent, isFrobenius);
    }
  }

  /** A trace or a norm, as in {@link Node.Conjugates}. */
  record Conjugates(
      boolean isTrace, boolean isFromTheWholeField, Lowered argument, Quantity top, Quantity bottom)
      implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.conjugates(this, argument.fold(algebra, x));
    }

    /** The sum or product of the argument's conjugates, for the present sizes. */
    <T> T writtenOut(Algebra<T> algebra, T value) {
      List<T> conjugates = new ArrayList<>(List.of(value));
      for (long power = bottom.value(); power < top.value(); power *= bottom.value()) {
        conjugates.add(algebra.power(value, Quantity.constant(power), true));
      }
      return isTrace ? algebra.sum(conjugates) : algebra.product(conjugates);
    }
  }

  record Choice(Quantity test, Lowered yes, Lowered no) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.choice(test, () -> yes.fold(algebra, x), () -> no.fold(algebra, x));
    }
  }

  record Series(boolean isSum, Index index, Lowered body) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.series(isSum, index, () -> body.fold(algebra, x));
    }
  }

  record Dickson(Quantity degree, Lowered argument, Lowered a) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return algebra.dickson(degree, argument.fold(algebra, x), a.fold(algebra, x));
    }
  }

  record Composition(Lowered outer, Lowered inner) implements Lowered {
    @Override
    public <T> T fold(Algebra<T> algebra, T x) {
      return outer.fold(algebra, inner.fold(algebra, x));
    }
  }
}
