package ppcat.expression;

import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.field.Field;
import ppcat.field.FieldId;

/** Reads a user's modulus as a polynomial over F_p, and finds its root in ppcat's own field. */
final class Modulus {
  /** Far above the degree of any supported field. */
  private static final int HIGHEST_DEGREE = 1000;

  private final String text;
  private final Field field;
  private final FieldId id;
  private final IntegerEvaluator integers;
  private final TermCompiler constants;
  private final Node tree;
  private @Nullable String variable;

  /** The tree is the modulus, and the text is the whole expression that it stands in. */
  Modulus(String text, Node tree, Field field) {
    this.text = text;
    this.tree = tree;
    this.field = field;
    id = field.id();
    constants = new TermCompiler(text, field);
    integers = new IntegerEvaluator(id, new Bindings(), test -> valueOf(test) == 1);
  }

  /** The name of its variable, once {@link #root} has run. */
  String variable() {
    return String.valueOf(variable);
  }

  /**
   * The least log of a root. Finding one is slow and a file repeats its modulus on every line, so
   * the caller keeps the roots found so far, by their polynomials' coefficients.
   */
  long root(Map<String, Long> found) {
    DensePolynomial polynomial = polynomial(tree);
    if (polynomial.degree() != 2 * id.n()) {
      throw fault(
          tree,
          "the modulus has degree %s, but the field for %s has degree 2n = %s over F_%s"
              .formatted(polynomial.degree(), id, 2 * id.n(), id.p()));
    }
    return found.computeIfAbsent(polynomial.toString(), unused -> leastRoot(polynomial));
  }

  private long leastRoot(DensePolynomial polynomial) {
    String reducible = "the modulus is reducible over F_" + id.p() + ", so it defines no field";
    return polynomial.leastRootIfIrreducible().orElseThrow(() -> fault(tree, reducible));
  }

  private DensePolynomial polynomial(Node node) {
    if (!hasVariable(node)) {
      long log = valueOf(node);
      if (log == TermCompiler.UNDEFINED || field.code(log) >= id.p()) {
        throw fault(node, "the modulus must have its coefficients in F_" + id.p());
      }
      return of(log);
    }
    return switch (node.op()) {
      case VARIABLE, GENERATOR -> variable(node);
      case NEGATION -> polynomial(node.operand(0)).times(field.constant(-1));
      case SUM, PRODUCT -> fold(node);
      case POWER -> power(node);
      default -> throw fault(node, "the modulus must be a polynomial, such as x^4 + x + 2");
    };
  }

  private DensePolynomial variable(Node node) {
    if (variable != null && !variable.equals(node.name())) {
      throw fault(node, "the modulus has two variables, " + variable + " and " + node.name());
    }
    variable = node.name();
    return of(Field.ZERO, Field.ONE);
  }

  private DensePolynomial fold(Node node) {
    DensePolynomial result = of(node.op() == Op.SUM ? Field.ZERO : Field.ONE);
    for (Node operand : node.operands()) {
      DensePolynomial next = polynomial(operand);
      result = node.op() == Op.SUM ? result.add(next) : result.times(next);
      checkDegree(node, BigInteger.valueOf(result.degree()));
    }
    return result;
  }

  private DensePolynomial power(Node node) {
    DensePolynomial base = polynomial(node.operand(0));
    Fraction exponent = integers.whole(node.operand(1));
    if (!exponent.isDefined() || exponent.numerator().signum() < 0) {
      throw fault(node, "the modulus must be a polynomial, with no negative power");
    }
    checkDegree(
        node, exponent.numerator().multiply(BigInteger.valueOf(Math.max(1, base.degree()))));
    DensePolynomial result = of(Field.ONE);
    for (int i = 0; i < exponent.numerator().intValue(); i++) {
      result = result.times(base);
    }
    return result;
  }

  private void checkDegree(Node node, BigInteger degree) {
    if (degree.compareTo(BigInteger.valueOf(HIGHEST_DEGREE)) > 0) {
      throw fault(node, "the modulus must have degree 2n = " + 2 * id.n() + " for " + id);
    }
  }

  private static boolean hasVariable(Node node) {
    return node.op() == Op.GENERATOR
        || (node.op() == Op.VARIABLE && node.sort() == Sort.ELEMENT)
        || node.operands().stream().anyMatch(Modulus::hasVariable);
  }

  private long valueOf(Node constant) {
    return constants.compile(constant).at(new Bindings());
  }

  private DensePolynomial of(long... logs) {
    return new DensePolynomial(field, logs);
  }

  private ExpressionException fault(Node node, String reason) {
    return new ExpressionException(reason, text, node.position());
  }
}
