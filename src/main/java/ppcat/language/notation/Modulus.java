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
  private final Domain domain;
  private final TermCompiler constants;
  private @Nullable String variable;

  Modulus(Node tree, Domain domain) {
    this.tree = tree;
    this.domain = domain;
    field = domain.field();
    whole = new ConwayField(domain.p(), domain.degree());
    constants = new TermCompiler(domain, Elements.strictNames());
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
    if (degree != domain.degree()) {
      throw tree.error(
          "the modulus has degree %s, but the field for %s has degree %s over F_%s"
              .formatted(degree, domain, wantedDegree(), domain.p()));
    }
    Univariate monic = polynomial.monic();
    int[] codes =
        IntStream.rangeClosed(0, degree)
            .map(i -> (int) field.code(ConwayField.toLog(monic.get(i))))
            .toArray();
    return found.computeIfAbsent(
        domain + ": " + Arrays.toString(codes),
        key ->
            Arrays.equals(codes, domain.spec().modulus()) ? 1 % field.units() : leastRoot(monic));
  }

  private long leastRoot(Univariate polynomial) {
    Univariate overFp = new ConwayField(domain.p(), 1).from(whole, polynomial);
    if (Factoring.irreducibles(overFp).get(0).degree() < polynomial.degree()) {
      throw tree.error(
          "the modulus is reducible over F_" + domain.p() + ", so it defines no field");
    }
    // Over the whole field it splits into factors X − root.
    return Factoring.irreducibles(polynomial).stream()
        .mapToLong(factor -> field.negate(ConwayField.toLog(factor.get(0))))
        .min()
        .orElseThrow();
  }

  private Univariate polynomial() {
    return new FormalPolynomial(
            constants.integers(),
            this::coefficient,
            "the modulus must be a polynomial, such as x^4 + x + 2",
            "the modulus must be a polynomial, with no negative power",
            "the modulus must have degree " + wantedDegree() + " for " + domain)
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
    if (log == Term.UNDEFINED || field.code(log) >= domain.p()) {
      throw node.error("the modulus must have its coefficients in F_" + domain.p());
    }
    return log;
  }

  private String wantedDegree() {
    return (domain.isQuadratic() ? "2n = " : "") + domain.degree();
  }
}
