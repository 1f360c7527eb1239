package ppcat.language.eval;

import static ppcat.language.tree.Fraction.NOT_SMALL;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import ppcat.algebra.Residues;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/**
 * Compiles integer expressions to arithmetic on {@code long}. A term gives the exact value or
 * {@link Fraction#NOT_SMALL}, which only means that {@link IntegerEvaluator} must answer instead.
 */
final class SmallIntegers {
  private static final long LARGEST_MODULUS = 1L << 42;

  /** A value as a numerator and a denominator, which need not be in lowest terms. */
  private record Quotient(Term numerator, Term denominator) {
    Term rounded(LongBinaryOperator division) {
      return both(
          numerator, denominator, (x, y) -> y == 0 ? NOT_SMALL : division.applyAsLong(x, y));
    }
  }

  private final Bindings point;
  private final Function<Node, Term> constants;
  private final Function<Node, Term> tests;
  private final Function<Node, Term> measures;
  private final IdentityHashMap<Node, Term> definitions = new IdentityHashMap<>();

  /**
   * The functions compile an integer that has no parameter, the test of an if, and a call that
   * needs the field.
   */
  SmallIntegers(
      Bindings point,
      Function<Node, Term> constants,
      Function<Node, Term> tests,
      Function<Node, Term> measures) {
    this.measures = measures;
    this.point = point;
    this.constants = constants;
    this.tests = tests;
  }

  Term compile(Node node) {
    if (node.uses() == 0) {
      return point.remembered(constants.apply(node), 0);
    } else if (node instanceof Node.Variable variable) {
      return point.variable(variable.slot());
    } else if (node instanceof Node.Named named) {
      return definition(named.value());
    } else if (node instanceof Node.Unary unary && !isReciprocal(node)) {
      return both(() -> -1, compile(unary.operand()), Fraction::smallProduct);
    } else if (node instanceof Node.Chain chain) {
      return chain.link() == Node.Chain.Link.SUM
          ? fold(node.operands(), Fraction::smallSum)
          : quotient(node).rounded((x, y) -> x % y == 0 ? x / y : NOT_SMALL);
    } else if (node instanceof Node.Remainder remainder) {
      return remainder(remainder);
    } else if (node instanceof Node.Power) {
      return fold(node.operands(), SmallIntegers::power);
    } else if (node instanceof Node.Call call && call.needsTheField()) {
      return measures.apply(node);
    } else if (node instanceof Node.Call call) {
      return call.function().value() instanceof Builtin.OfAFraction function
          ? quotient(call.operands().get(0)).rounded(function.quick())
          : fold(call.operands(), ((Builtin.OfIntegers) call.function().value()).quick());
    } else if (node instanceof Node.Choice choice) {
      Term test = tests.apply(choice.test());
      Term yes = compile(choice.yes());
      Term no = compile(choice.no());
      return () -> (test.value() == 1 ? yes : no).value();
    }
    return () -> NOT_SMALL;
  }

  private Term definition(Node value) {
    return definitions.computeIfAbsent(
        value, absent -> point.remembered(compile(value), value.uses()));
  }

  private Term remainder(Node.Remainder node) {
    Quotient dividend =
        node.isOfAWholeNumber()
            ? new Quotient(compile(node.dividend()), () -> 1)
            : quotient(node.dividend());
    Term modulus = compile(node.modulus());
    return () -> {
      long x = dividend.numerator.value();
      long y = dividend.denominator.value();
      long m = Math.abs(modulus.value());
      if (x == NOT_SMALL || y == NOT_SMALL || y == 0 || m <= 0 || m > LARGEST_MODULUS) {
        return NOT_SMALL;
      }
      long inverse = y == 1 ? 1 : Residues.inverse(y, m);
      return inverse < 0 ? NOT_SMALL : Residues.multiply(Math.floorMod(x, m), inverse, m);
    };
  }

  private Quotient quotient(Node node) {
    if (!node.isChain(Node.Chain.Link.PRODUCT)) {
      return new Quotient(compile(node), () -> 1);
    }
    List<Node> factors = new ArrayList<>();
    List<Node> divisors = new ArrayList<>();
    for (Node factor : node.operands()) {
      if (isReciprocal(factor)) {
        divisors.addAll(factor.operands());
      } else {
        factors.add(factor);
      }
    }
    return new Quotient(
        fold(factors, Fraction::smallProduct),
        divisors.isEmpty() ? () -> 1 : fold(divisors, Fraction::smallProduct));
  }

  private Term fold(List<Node> operands, LongBinaryOperator operation) {
    Term[] terms = new Term[operands.size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = compile(operands.get(i));
    }
    return () -> {
      long result = terms[0].value();
      for (int i = 1; i < terms.length; i++) {
        result = apply(operation, result, terms[i].value());
      }
      return result;
    };
  }

  private static boolean isReciprocal(Node node) {
    return node.isUnary(Node.Unary.Kind.RECIPROCAL);
  }

  private static Term both(Term left, Term right, LongBinaryOperator operation) {
    return () -> apply(operation, left.value(), right.value());
  }

  private static long apply(LongBinaryOperator operation, long x, long y) {
    return x == NOT_SMALL || y == NOT_SMALL ? NOT_SMALL : operation.applyAsLong(x, y);
  }

  private static long power(long base, long exponent) {
    if (exponent < 0 || (exponent > Fraction.SMALL_BITS && base != -1)) {
      return NOT_SMALL;
    }
    long result = 1;
    for (long i = base == -1 ? exponent % 2 : exponent; i > 0 && result != NOT_SMALL; i--) {
      result = Fraction.smallProduct(result, base);
    }
    return result;
  }
}
