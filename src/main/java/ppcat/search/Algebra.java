package ppcat.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ppcat.algebra.LogField;
import ppcat.language.eval.Index;
import ppcat.language.tree.ValueTable;

/** One reading of a {@link Lowered} polynomial: what each operation does to values of type T. */
interface Algebra<T> {
  T unknown();

  T coefficient(Quantity log);

  T lookup(ValueTable table, T argument);

  T negation(T operand);

  T sum(List<T> terms);

  T product(List<T> factors);

  /** The exponent is as {@link Exponents} has it. With {@code isFrobenius} it is a power of p. */
  T power(T base, Quantity exponent, boolean isFrobenius);

  T conjugates(Lowered.Conjugates node, T argument);

  /** A sum or product over a bound variable, written out for the present case. */
  default T series(boolean isSum, Index index, Supplier<T> body) {
    List<T> values = new ArrayList<>();
    index.open();
    while (index.next()) {
      values.add(body.get());
    }
    index.close();
    if (values.isEmpty()) {
      return coefficient(Quantity.constant(isSum ? LogField.ZERO : LogField.ONE));
    }
    return isSum ? sum(values) : product(values);
  }

  /** D_k(x, a), by D_{m+j} = D_m·D_j − a^m·D_{j−m} for j = m and m + 1, along the bits of k. */
  default T dickson(Quantity degree, T x, T a) {
    long k = degree.value();
    T aToTheM = coefficient(Quantity.constant(LogField.ONE));
    T two = sum(List.of(aToTheM, aToTheM));
    T low = two;
    T high = x;
    for (long bit = Long.highestOneBit(k); bit > 0; bit >>= 1) {
      boolean up = (k & bit) != 0;
      T middle = productLessProduct(low, high, aToTheM, x);
      T half = up ? high : low;
      T aToTheHalf = up ? product(List.of(aToTheM, a)) : aToTheM;
      T doubled = productLessProduct(half, half, aToTheHalf, two);
      low = up ? middle : doubled;
      high = up ? doubled : middle;
      aToTheM = product(List.of(aToTheM, aToTheHalf));
    }
    return low;
  }

  private T productLessProduct(T w, T x, T y, T z) {
    return sum(List.of(product(List.of(w, x)), negation(product(List.of(y, z)))));
  }

  /** The branch that is taken in the present case. */
  default T choice(Quantity test, Supplier<T> yes, Supplier<T> no) {
    return (test.value() == 1 ? yes : no).get();
  }
}
