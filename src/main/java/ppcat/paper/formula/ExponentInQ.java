package ppcat.paper.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** An exponent {@code constant + timesQ·q}, such as 1 + 2q or (3²¹ + 1)/4. */
record ExponentInQ(BigInteger constant, BigInteger timesQ) {
  private static final int LARGEST_BITS = 4096;

  /** Throws {@link Formula.Malformed} if the formula is not of this shape. */
  static ExponentInQ of(Formula formula) {
    if (formula instanceof Formula.Numeral numeral) {
      return new ExponentInQ(numeral.value(), ZERO);
    }
    if (formula instanceof Formula.Name name && name.name().equals("q")) {
      return new ExponentInQ(ZERO, ONE);
    }
    if (formula instanceof Formula.Negation negation) {
      return of(negation.operand()).times(ONE.negate());
    }
    if (formula instanceof Formula.Binary binary) {
      return combine(of(binary.left()), binary.operator(), of(binary.right()));
    }
    throw malformed();
  }

  boolean isInteger() {
    return timesQ.signum() == 0;
  }

  private static ExponentInQ combine(ExponentInQ left, char operator, ExponentInQ right) {
    return switch (operator) {
      case '+' -> left.plus(right);
      case '-' -> left.plus(right.times(ONE.negate()));
      case '*' -> right.times(left.integer());
      case '/' -> quotient(left.integer(), right.integer());
      default -> power(left.integer(), right.integer());
    };
  }

  private static ExponentInQ quotient(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0 || dividend.remainder(divisor).signum() != 0) {
      throw malformed();
    }
    return new ExponentInQ(dividend.divide(divisor), ZERO);
  }

  private static ExponentInQ power(BigInteger base, BigInteger exponent) {
    BigInteger bits = exponent.multiply(BigInteger.valueOf(base.bitLength() + 1L));
    if (exponent.signum() < 0 || bits.compareTo(BigInteger.valueOf(LARGEST_BITS)) > 0) {
      throw malformed();
    }
    return new ExponentInQ(base.pow(exponent.intValue()), ZERO);
  }

  private ExponentInQ plus(ExponentInQ other) {
    return new ExponentInQ(constant.add(other.constant), timesQ.add(other.timesQ));
  }

  private ExponentInQ times(BigInteger factor) {
    return new ExponentInQ(constant.multiply(factor), timesQ.multiply(factor));
  }

  private BigInteger integer() {
    if (!isInteger()) {
      throw malformed();
    }
    return constant;
  }

  private static Formula.Malformed malformed() {
    return new Formula.Malformed("an exponent must be m + n*q with integers m and n");
  }
}
