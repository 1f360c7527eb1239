package ppcat.search;

import java.util.StringJoiner;
import ppcat.algebra.LogField;

/** The ways to write a polynomial whose coefficients and exponents are known. */
public enum PolynomialSyntax {
  /** The text that ppcat reads back. */
  PLAIN("X"),
  /** The body of a GAP function of x, where g is the generator. */
  GAP("x");

  final String unknown;

  PolynomialSyntax(String unknown) {
    this.unknown = unknown;
  }

  /** An integer for an element of F_p, and otherwise a power of g. */
  public String element(LogField field, long log) {
    long code = field.code(log);
    return code < field.spec().p() ? Long.toString(code) : power("g", log);
  }

  /** The terms in ascending order. */
  public String write(ReducedPolynomial f) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int term = 0; term < f.terms(); term++) {
      String coefficient = element(f.field(), f.coefficientLog(term));
      String monomial = power(unknown, f.exponent(term));
      if (f.exponent(term) == 0) {
        sum.add(coefficient);
      } else {
        sum.add(f.coefficientLog(term) == LogField.ONE ? monomial : coefficient + "*" + monomial);
      }
    }
    return sum.toString();
  }

  String power(String base, long exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }

  /** In GAP a Dickson polynomial is the trace of a power of the matrix of its recurrence. */
  String dickson(long degree, String x, String a) {
    return this == GAP
        ? "TraceMat(([[%s, -(%s)], [1, 0]]*g^0)^%s)".formatted(x, a, degree)
        : "D_{%s}(%s, %s)".formatted(degree, x, a);
  }

  /** The trace or norm of an argument from the subfield of one size to that of another. */
  String overConjugates(boolean trace, long top, long bottom, String argument) {
    if (this != GAP) {
      return "%s_{%s/%s}(%s)".formatted(trace ? "Tr" : "N", top, bottom, argument);
    }
    return "%s([1 .. LogInt(%s, %s)], i -> (%s)^(%s^(i - 1)))"
        .formatted(trace ? "Sum" : "Product", top, bottom, argument, bottom);
  }
}
