package ppcat.paper.formula;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;
import ppcat.algebra.multi.F3ResidueField;
import ppcat.algebra.multi.F3Resultant;

/**
 * Gives formulas their values, as rational functions over F₃. Beyond arithmetic:
 *
 * <ul>
 *   <li>{@code f^(m+n*q)} is f^m times the n-th power of f's conjugate;
 *   <li>{@code f[u=1, w=v]} substitutes, and {@code P7(w)} is {@code P7[X=w]};
 *   <li>{@code f mod (P, Q)} is the remainder, and a power, quotient or resultant modulo one
 *       polynomial is taken in the field that it must define;
 *   <li>{@code Res(f, g; x)} and {@code gcd(f, g)} are as in the paper;
 *   <li>{@code coeff(f; x, n)} is the coefficient of xⁿ;
 *   <li>{@code solve(f; x)} is the x at which f vanishes, for a numerator that is linear in x;
 *   <li>{@code root(f, g; x) mod P} is the one common root of f and g in the field that P defines.
 * </ul>
 *
 * @param names the value of each name
 */
record FormulaEvaluator(FormulaScope scope, Function<String, F3RationalFunction> names) {
  /** Bounds exponents, except those of a power modulo a polynomial. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(500);

  /** This evaluator with one name given another value. */
  FormulaEvaluator with(String name, F3RationalFunction value) {
    return new FormulaEvaluator(scope, other -> other.equals(name) ? value : names.apply(other));
  }

  F3RationalFunction value(Formula formula) {
    if (formula instanceof Formula.Numeral numeral) {
      return scope.constant(numeral.value().mod(BigInteger.valueOf(3)).longValue());
    }
    if (formula instanceof Formula.Name name) {
      return names.apply(name.name());
    }
    if (formula instanceof Formula.Negation negation) {
      return value(negation.operand()).negate();
    }
    if (formula instanceof Formula.Binary binary) {
      return arithmetic(binary);
    }
    if (formula instanceof Formula.Call call) {
      return call(call);
    }
    if (formula instanceof Formula.Substitution substitution) {
      return substitute(value(substitution.operand()), substitution.values());
    }
    Formula.Reduction reduction = (Formula.Reduction) formula;
    return F3RationalFunction.of(
        reduce(reduction.operand(), reduction.moduli().stream().map(this::polynomial).toList()));
  }

  private F3Polynomial polynomial(Formula formula) {
    return value(formula).polynomial();
  }

  private F3RationalFunction arithmetic(Formula.Binary binary) {
    F3RationalFunction left = value(binary.left());
    return switch (binary.operator()) {
      case '+' -> left.plus(value(binary.right()));
      case '-' -> left.plus(value(binary.right()).negate());
      case '*' -> left.times(value(binary.right()));
      case '/' -> left.over(value(binary.right()));
      default -> power(left, ExponentInQ.of(binary.right()));
    };
  }

  private F3RationalFunction power(F3RationalFunction base, ExponentInQ exponent) {
    F3RationalFunction power = base.power(small(exponent.constant()));
    if (exponent.isInteger()) {
      return power;
    }
    Map<String, Formula> conjugates = new LinkedHashMap<>();
    scope
        .conjugates()
        .forEach((variable, text) -> conjugates.put(variable, FormulaParser.parse(text)));
    return power.times(substitute(base, conjugates).power(small(exponent.timesQ())));
  }

  private static int small(BigInteger exponent) {
    if (exponent.abs().compareTo(LARGEST_EXPONENT) > 0) {
      throw new Formula.Malformed("the exponent " + exponent + " is above " + LARGEST_EXPONENT);
    }
    return exponent.intValue();
  }

  private F3RationalFunction substitute(F3RationalFunction operand, Map<String, Formula> values) {
    Map<Integer, F3RationalFunction> byIndex = new LinkedHashMap<>();
    values.forEach((variable, value) -> byIndex.put(scope.variable(variable), value(value)));
    return operand.substitute(byIndex);
  }

  private F3RationalFunction call(Formula.Call call) {
    List<Formula> of = call.arguments();
    if (is(call, "Res", 3)) {
      return F3RationalFunction.of(
          F3Resultant.of(polynomial(of.get(0)), polynomial(of.get(1)), variable(of.get(2))));
    }
    if (is(call, "gcd", 2)) {
      return F3RationalFunction.of(polynomial(of.get(0)).gcd(polynomial(of.get(1))));
    }
    if (is(call, "coeff", 3)) {
      int exponent = small(ExponentInQ.of(of.get(2)).constant());
      return F3RationalFunction.of(
          polynomial(of.get(0)).coefficient(variable(of.get(1)), exponent));
    }
    if (is(call, "solve", 2)) {
      return solve(value(of.get(0)).numerator(), variable(of.get(1)));
    }
    if (of.size() == 1) {
      return substitute(names.apply(call.name()), Map.of("X", of.get(0)));
    }
    throw new Formula.Malformed(
        "'" + call.name() + "' cannot take " + of.size() + " arguments here");
  }

  private static F3RationalFunction solve(F3Polynomial linear, int variable) {
    if (linear.degree(variable) != 1) {
      throw new ArithmeticException("the equation to solve is not linear");
    }
    return F3RationalFunction.of(
        linear.coefficient(variable, 0).negate(), linear.coefficient(variable, 1));
  }

  /** What would be huge or meaningless before the reduction is computed in the residue field. */
  private F3Polynomial reduce(Formula operand, List<F3Polynomial> moduli) {
    if (moduli.size() == 1
        && operand instanceof Formula.Call call
        && (is(call, "Res", 3) || is(call, "root", 3))) {
      F3ResidueField field = new F3ResidueField(moduli.get(0));
      F3Polynomial f = polynomial(call.arguments().get(0));
      F3Polynomial g = polynomial(call.arguments().get(1));
      int variable = variable(call.arguments().get(2));
      return call.name().equals("Res")
          ? field.resultant(f, g, variable)
          : field.commonRoot(f, g, variable);
    }
    if (moduli.size() == 1 && operand instanceof Formula.Binary power && power.operator() == '^') {
      ExponentInQ exponent = ExponentInQ.of(power.right());
      if (exponent.isInteger() && exponent.constant().signum() > 0) {
        return new F3ResidueField(moduli.get(0))
            .power(polynomial(power.left()), exponent.constant());
      }
    }
    F3RationalFunction value = value(operand);
    if (moduli.size() > 1 || value.denominator().isConstant()) {
      return value.polynomial().modulo(moduli);
    }
    return value
        .numerator()
        .times(new F3ResidueField(moduli.get(0)).inverse(value.denominator()))
        .modulo(moduli);
  }

  private static boolean is(Formula.Call call, String name, int arguments) {
    return call.name().equals(name) && call.arguments().size() == arguments;
  }

  private int variable(Formula formula) {
    if (formula instanceof Formula.Name name) {
      return scope.variable(name.name());
    }
    throw new Formula.Malformed("a variable must follow ';'");
  }
}
