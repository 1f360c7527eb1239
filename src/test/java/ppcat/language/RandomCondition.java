package ppcat.language;

import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import ppcat.field.SlowField;

/**
 * Makes up a condition as text, together with a plain interpretation of it on the slow field. It
 * shares neither the parser nor the compiler. An undefined value is null.
 */
final class RandomCondition {
  /** The codes of the variables. */
  static final class Values {
    long a;
    long b;
    long x;
    boolean metUndefined;
  }

  record Term<T>(String text, Function<Values, T> value) {}

  private final Random random;
  private final SlowField f;
  private final int q;
  private boolean insideHasRoot;

  RandomCondition(Random random, SlowField field) {
    this.random = random;
    f = field;
    q = field.id().q();
  }

  Term<Boolean> condition(int depth) {
    switch (random.nextInt(depth == 0 ? 5 : 10)) {
      case 0:
        return test("%s = 0", element(2), x -> x == 0);
      case 1:
        return test("%s != a", element(2), null);
      case 2:
        return test("is_square(%s)", element(2), x -> f.conjugate(x) == x && f.character(x) == 1);
      case 3:
        return test("in_fq(%s)", element(2), x -> f.conjugate(x) == x);
      case 4:
        return new Term<>("n % 2 = 0", v -> f.id().n() % 2 == 0);
      case 5:
        return hasRoot();
      default:
        break;
    }
    Term<Boolean> x = condition(depth - 1);
    Term<Boolean> y = condition(depth - 1);
    Term<Boolean> z = condition(0);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Term<>(
              "(" + x.text() + " and " + y.text() + ")",
              v -> x.value().apply(v) && y.value().apply(v));
      case 1 ->
          new Term<>(
              "(" + x.text() + " or " + y.text() + ")",
              v -> x.value().apply(v) || y.value().apply(v));
      case 2 -> new Term<>("not " + x.text(), v -> !x.value().apply(v));
      default ->
          new Term<>(
              "(if " + z.text() + " then " + x.text() + " else " + y.text() + ")",
              v -> (z.value().apply(v) ? x : y).value().apply(v));
    };
  }

  private Term<Boolean> hasRoot() {
    insideHasRoot = true;
    Term<Boolean> vanishes = test("has_root(%s)", element(3), x -> x == 0);
    insideHasRoot = false;
    long k = f.norm(f.generator());
    return new Term<>(
        vanishes.text(),
        v -> {
          boolean metBefore = v.metUndefined;
          for (int i = -1; i < q - 1; i++) {
            v.x = i < 0 ? 0 : f.power(k, i);
            if (vanishes.value().apply(v)) {
              v.metUndefined = metBefore;
              return true;
            }
          }
          return false;
        });
  }

  /** Without a predicate, tests that the value differs from a. */
  private Term<Boolean> test(String form, Term<Long> argument, Predicate<Long> predicate) {
    return new Term<>(
        form.formatted(argument.text()),
        v -> {
          Long x = argument.value().apply(v);
          v.metUndefined |= x == null;
          return x != null && (predicate == null ? x != v.a : predicate.test(x));
        });
  }

  private Term<Long> element(int depth) {
    int constant = random.nextInt(9);
    return switch (random.nextInt(depth == 0 ? 4 : 14)) {
      case 0 -> new Term<>("a", v -> v.a);
      case 1 -> new Term<>("b", v -> v.b);
      case 2 -> insideHasRoot ? new Term<>("X", v -> v.x) : new Term<>("g", v -> f.generator());
      case 3 -> new Term<>("(" + constant + " + 0g)", v -> f.constant(constant));
      case 4 -> binary("(%s + %s)", depth, f::add);
      case 5 -> binary("(%s − %s)", depth, f::subtract);
      case 6 -> binary("{(%s)(%s)}", depth, f::multiply);
      case 7 -> binary("\\frac{%s}{%s}", depth, (x, y) -> y == 0 ? null : f.divide(x, y));
      case 8 -> unary("(%s)^{q+" + constant + "}", depth, x -> f.power(x, q + constant));
      case 9 ->
          unary("(%s)^(1 - 2q)", depth, x -> x == 0 ? null : f.divide(1, f.power(x, 2L * q - 1)));
      case 10 -> unary("norm(%s)", depth, f::norm);
      case 11 -> unary("trace(%s)", depth, f::trace);
      case 12 -> unary("conj(-%s)", depth, x -> f.conjugate(f.negate(x)));
      default ->
          unary("abs_trace(%s)", depth, x -> f.conjugate(x) == x ? f.absoluteTrace(x) : null);
    };
  }

  private Term<Long> unary(String form, int depth, UnaryOperator<Long> function) {
    Term<Long> x = element(depth - 1);
    return new Term<>(
        form.formatted(x.text()),
        x.value().andThen(value -> value == null ? null : function.apply(value)));
  }

  private Term<Long> binary(String form, int depth, BinaryOperator<Long> function) {
    Term<Long> x = element(depth - 1);
    Term<Long> y = element(depth - 1);
    return new Term<>(
        form.formatted(x.text(), y.text()),
        v -> {
          Long left = x.value().apply(v);
          Long right = y.value().apply(v);
          return left == null || right == null ? null : function.apply(left, right);
        });
  }
}
