package ppcat.element;

import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.EqualDegreeFactorization;
import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.expression.eval.FormalPolynomial;
import ppcat.expression.eval.Term;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Rewriter;
import ppcat.galois.Domain;
import ppcat.galois.LogField;

/** Reads a user's modulus as a polynomial over F_p, and finds its root in ppcat's own field. */
final class Modulus {

  private final Node tree;
  private final LogField field;
  private final Domain id;
  private final TermCompiler constants;
  private @Nullable String variable;

  Modulus(Node tree, Domain id) {
    this.tree = tree;
    this.id = id;
    field = id.field();
    constants = new TermCompiler(id, Elements.strictNames());
  }

  /** The name of its variable, once {@link #root} has run. */
  String variable() {
    return String.valueOf(variable);
  }

  /**
   * The least log of a root. Finding one is slow and a file repeats its modulus on every line, so
   * the caller keeps the roots found so far, by their polynomials.
   */
  long root(Map<String, Long> found) {
    UnivariatePolynomialZp64 polynomial = polynomial();
    int degree = polynomial.isZero() ? -1 : polynomial.degree();
    if (degree != id.degree()) {
      throw tree.error(
          "the modulus has degree %s, but the field for %s has degree %s over F_%s"
              .formatted(degree, id, wantedDegree(), id.p()));
    }
    return found.computeIfAbsent(id + ": " + polynomial, key -> leastRoot(polynomial.monic()));
  }

  private long leastRoot(UnivariatePolynomialZp64 polynomial) {
    UnivariatePolynomialZp64 conway =
        of(IntStream.of(id.size().modulus()).asLongStream().toArray());
    if (polynomial.equals(conway)) {
      return 1 % field.units();
    }
    if (!IrreduciblePolynomials.finiteFieldIrreducibleQ(polynomial)) {
      throw tree.error("the modulus is reducible over F_" + id.p() + ", so it defines no field");
    }
    // Over the whole field it splits into factors X − root.
    UnivariatePolynomial<UnivariatePolynomialZp64> lifted =
        polynomial.mapCoefficients(new FiniteField<>(conway), this::of);
    return EqualDegreeFactorization.CantorZassenhaus(lifted, 1).factors.stream()
        .mapToLong(factor -> field.negate(log(factor.monic().cc())))
        .min()
        .orElseThrow();
  }

  private long log(UnivariatePolynomialZp64 element) {
    long code = 0;
    for (int power = element.degree(); power >= 0; power--) {
      code = code * id.p() + element.get(power);
    }
    return field.log(code);
  }

  private UnivariatePolynomialZp64 polynomial() {
    return new FormalPolynomial<>(
            constants.integers(),
            this::coefficient,
            "the modulus must be a polynomial, such as x^4 + x + 2",
            "the modulus must be a polynomial, with no negative power",
            "the modulus must have degree " + wantedDegree() + " for " + id)
        .of(Rewriter.replace(tree, Node.Generator.class, this::asX), of(0, 1));
  }

  private Node asX(Node.Generator name) {
    if (variable != null && !variable.equals(name.name())) {
      throw name.error("the modulus has two variables, " + variable + " and " + name.name());
    }
    variable = name.name();
    return Nodes.unknown(name.place());
  }

  private UnivariatePolynomialZp64 coefficient(Node node) {
    long log = constants.compile(node).value();
    if (log == Term.UNDEFINED || field.code(log) >= id.p()) {
      throw node.error("the modulus must have its coefficients in F_" + id.p());
    }
    return of(field.code(log));
  }

  private String wantedDegree() {
    return (id.isQuadratic() ? "2n = " : "") + id.degree();
  }

  private UnivariatePolynomialZp64 of(long... coefficients) {
    return UnivariatePolynomialZp64.create(id.p(), coefficients);
  }
}
