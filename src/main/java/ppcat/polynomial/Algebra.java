package ppcat.polynomial;

import java.util.List;
import java.util.function.Supplier;

/** One reading of a {@link Lowered} polynomial: what each operation does to values of type T. */
interface Algebra<T> {
  T unknown();

  T coefficient(Quantity log);

  T negation(T operand);

  T sum(List<T> terms);

  T product(List<T> factors);

  /** The exponent is as {@link Exponents} has it. With {@code isFrobenius} it is a power of p. */
  T power(T base, Quantity exponent, boolean isFrobenius);

  T conjugates(Lowered.Conjugates node, T argument);

  /** The branch that is taken in the present case. */
  default T choice(Quantity test, Supplier<T> yes, Supplier<T> no) {
    return (test.value() == 1 ? yes : no).get();
  }
}
