package ppcat.language.notation;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.algebra.Factoring;
import ppcat.algebra.LogField;
import ppcat.algebra.Univariate;
import ppcat.language.eval.FormalPolynomial;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;

/** Reads a user's modulus as a polynomial over F_p, and finds its root in ppcat's own field. */
final class Modulus {

  private final Node tree;
  private final LogField field;
  private final ConwayField whole;
  private final Domain id;
  private final TermCompiler constants;
  private @Nullable String variable;

  Modulus(Node tree, Domain id) {
    this.tree = tree;
    this.id = id;
    field = id.field();
    whole = new ConwayField(id.p(), id.degree());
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
    Univariate polynomial = polynomial();
    int degree = polynomial.degree();
    if (degree != id.degree()) {
      throw tree.error(
          "the modulus has degree %s, but the field for %s has degree %s over F_%s"
              .formatted(degree, id, wantedDegree(), id.p()));
    }
    Univariate monic = polynomial.monic();
    int[] codes =
        IntStream.rangeClosed(0, degree).map(i -> (int) field.code(monic.get(i) - 1)).toArray();
    return found.computeIfAbsent(
        id + ": " + Arrays.toString(codes),
        key -> Arrays.equals(codes, id.spec().modulus()) ? 1 % field.units() : leastRoot(monic));
  }

  private long leastRoot(Univariate polynomial) {
    Univariate overFp = new ConwayField(id.p(), 1).from(whole, polynomial);
    if (Factoring.irreducibles(overFp).get(0).degree() < polynomial.degree()) {
      throw tree.error("the modulus is reducible over F_" + id.p() + ", so it defines no field");
    }
    // Over the whole field it splits into factors X − root.
    return Factoring.irreducibles(polynomial).stream()
        .mapToLong(factor -> field.negate(factor.get(0) - 1))
        .min()
        .orElseThrow();
  }

  private Univariate polynomial() {
    return new FormalPolynomial(
            constants.integers(),
            this::coefficient,
            "the modulus must be a polynomial, such as x^4 + x + 2",
            "the modulus must be a polynomial, with no negative power",
            "the modulus must have degree " + wantedDegree() + " for " + id)
        .of(Rewriter.replace(tree, Node.Generator.class, this::asX), Univariate.x(whole));
  }

  private Node asX(Node.Generator name) {
    if (variable != null && !variable.equals(name.name())) {
      throw name.error("the modulus has two variables, " + variable + " and " + name.name());
    }
    variable = name.name();
    return Nodes.unknown(name.place());
  }

  private long coefficient(Node node) {
    long log = constants.compile(node).value();
    if (log == Term.UNDEFINED || field.code(log) >= id.p()) {
      throw node.error("the modulus must have its coefficients in F_" + id.p());
    }
    return log;
  }

  private String wantedDegree() {
    return (id.isQuadratic() ? "2n = " : "") + id.degree();
  }
}
