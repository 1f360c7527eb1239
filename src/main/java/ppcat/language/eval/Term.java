package ppcat.language.eval;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import ppcat.language.tree.Builtin;

/** An expression, compiled for one field. It may keep state, so each thread compiles its own. */
public interface Term {
  /** The value of a division by zero, and of a trace from a field that lacks its argument. */
  long UNDEFINED = Builtin.ElementOperator.UNDEFINED;

  /** At the present {@link Bindings}: a log or {@link #UNDEFINED}; for a condition, 1 or 0. */
  long value();

  /** An operation on this value and another, which is undefined if either of them is. */
  default Term combine(Term other, LongBinaryOperator operation) {
    return () -> {
      long x = value();
      long y = x == UNDEFINED ? UNDEFINED : other.value();
      return y == UNDEFINED ? UNDEFINED : operation.applyAsLong(x, y);
    };
  }

  default Term map(LongUnaryOperator function) {
    return () -> {
      long x = value();
      return x == UNDEFINED ? UNDEFINED : function.applyAsLong(x);
    };
  }
}
