package ppcat.language.eval;

import ppcat.algebra.ConwayField;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Node;

/**
 * Whether a polynomial is irreducible over a subfield. It is taken as it is written. One with a
 * coefficient outside the subfield is undefined there.
 */
final class Irreducibility implements Term {
  /** Unwinds a polynomial that has an undefined coefficient. */
  private static final class Undefined extends RuntimeException {
    Undefined() {
      super(null, null, false, false);
    }
  }

  private final Node.RootTest test;
  private final TermCompiler compiler;
  private final Term size;
  private final ConwayField field;
  private final FormalPolynomial formal;
  private final Steps steps;

  Irreducibility(Node.RootTest test, TermCompiler compiler) {
    this.test = test;
    this.compiler = compiler;
    size = compiler.subfieldSize(test.set().operands().get(0));
    field = new ConwayField(compiler.domain().p(), compiler.domain().degree());
    steps = new Steps(compiler.loops(), 1);
    String degrees =
        "to be irreducible, this must have a degree from 0 to " + FormalPolynomial.HIGHEST_DEGREE;
    String operations = "to be irreducible, this must be written with +, -, * and ^ alone";
    formal =
        new FormalPolynomial(
            compiler.integers(),
            node -> defined(compiler.compile(node).value()),
            operations,
            degrees,
            degrees);
  }

  @Override
  public long value() {
    try {
      int degree = FieldSpec.of(defined(size.value())).orElseThrow().degree();
      Univariate f = formal.of(test.polynomial(), Univariate.x(field));
      int least = field.degreeOf(f);
      if (degree % least != 0) {
        throw new Undefined();
      }
      // A polynomial that is irreducible over the field of its coefficients stays so in just those
      // extensions whose degree is prime to its own.
      boolean irreducible =
          f.degree() > 0
              && NumberTheory.gcd(f.degree(), degree / least) == 1
              && hasNoFactor(new ConwayField(field.p(), least).from(field, f));
      return irreducible == test.isNegated() ? 0 : 1;
    } catch (Undefined undefined) {
      return compiler.point().undefinedIsFalse();
    }
  }

  /** X^{q^i} − X is the product of the irreducibles over F_q whose degree divides i. */
  private boolean hasNoFactor(Univariate f) {
    Univariate x = Univariate.x(f.field());
    Univariate power = x;
    for (long i = steps.start(f.degree() / 2); steps.include(i); i++) {
      power = power.power(f.field().size(), f);
      if (f.gcd(power.subtract(x)).degree() > 0) {
        return false;
      }
    }
    return true;
  }

  private static long defined(long value) {
    if (value == UNDEFINED) {
      throw new Undefined();
    }
    return value;
  }
}
