package ppcat.polynomial;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import ppcat.expression.Bindings;
import ppcat.expression.Node;
import ppcat.expression.RememberedTerm;
import ppcat.expression.TermCompiler;
import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;
import ppcat.support.Residues;

/**
 * Decides whether a polynomial permutes one field, for whatever values its parameters have just
 * now. It is compiled once, serves one thread, and allocates nothing for a case.
 *
 * <p>A polynomial that multiplies out to a few terms goes to {@link ShortSum}. Any other is
 * evaluated as it was written, on the subgroup that its {@link Homogeneity} allows.
 */
public final class CaseDecider {
  /** A trial never cuts a case short in a field with at most this many nonzero elements. */
  public static final int LONGEST_WHOLE_TRIAL = ImageWalk.MOST_MARKS;

  private final Bindings point;
  private final long units;
  private final ImageWalk walk;

  private final RememberedTerm[] coefficients;
  private final RememberedTerm[] exponents;
  private final ShortSum sum;

  private final Term whole;
  private final LongUnaryOperator withoutConstant;
  private final Homogeneity homogeneity;

  /** 1 if it may have a value at some X and none at another. */
  private final Term partial;

  /** The checkpoint runs now and then during a long case, and may throw to stop it. */
  public CaseDecider(Node polynomial, TermCompiler compiler, Bindings point, Runnable checkpoint) {
    this.point = point;
    units = compiler.field().units();
    walk = new ImageWalk(checkpoint);
    List<Monomial> monomials = Monomials.of(polynomial, compiler);
    coefficients = remembered(monomials, Monomial::coefficient);
    exponents = remembered(monomials, Monomial::exponent);
    sum = new ShortSum(compiler.field(), monomials.size(), walk);
    whole = compiler.compile(polynomial);
    Node varying = withoutConstant(polynomial);
    withoutConstant = compiler.compile(varying).asMapOfX(point);
    homogeneity = Homogeneity.of(varying, compiler);
    partial = new RememberedTerm(mayLeaveASubfield(polynomial, compiler), polynomial.uses());
  }

  /** From now on a long case is cut short. For estimates only. */
  public void makeTrials() {
    walk.makeTrials();
  }

  /** The share of its work that the last trial did. */
  public double takeShareWalked() {
    return walk.takeShareWalked();
  }

  public CaseVerdict decide() {
    if (!isShortSum()) {
      return isDefined() ? decideAsWritten() : CaseVerdict.UNDEFINED;
    }
    sum.clear();
    for (int i = 0; i < coefficients.length; i++) {
      long coefficientLog = coefficients[i].at(point);
      long exponent = exponents[i].at(point);
      if (coefficientLog == TermCompiler.UNDEFINED || exponent == TermCompiler.UNDEFINED) {
        return CaseVerdict.UNDEFINED;
      }
      sum.add(coefficientLog, exponent);
    }
    return sum.decide();
  }

  boolean isShortSum() {
    return coefficients.length > 0;
  }

  /** Whether it has a value at every X. If not, the bindings are left at an X where it has none. */
  boolean isDefined() {
    point.setX(Field.ZERO);
    return whole.at(point) != TermCompiler.UNDEFINED
        && (partial.at(point) == 0 || walk.isDefinedThroughout(withoutConstant, units / order()));
  }

  /** The r of the polynomial without its constant term. */
  long degree() {
    return homogeneity.degree().at(point);
  }

  /** The d of the polynomial without its constant term. */
  long order() {
    return homogeneity.order().at(point);
  }

  private CaseVerdict decideAsWritten() {
    return Residues.gcd(degree(), order()) != 1
        ? CaseVerdict.COLLIDES
        : CaseVerdict.ofWalk(walk.firstRepeat(withoutConstant, units / order()));
  }

  private static Node withoutConstant(Node node) {
    if (node.op() == Node.Op.DEFINITION) {
      return withoutConstant(node.operand(0));
    }
    return node.op() == Node.Op.SUM && node.usesX()
        ? node.withOperands(node.operands().stream().filter(Node::usesX).toList())
        : node;
  }

  /** Only a trace or norm from a field smaller than F_{q²} can fail at some X and not at all. */
  private static Term mayLeaveASubfield(Node node, TermCompiler compiler) {
    if (!node.usesX()) {
      return point -> 0;
    }
    Term[] parts =
        node.operands().stream()
            .map(part -> mayLeaveASubfield(part, compiler))
            .toArray(Term[]::new);
    if (node.op() == Node.Op.IF) {
      Term test = compiler.compile(node.operand(0));
      return point -> parts[test.at(point) == 1 ? 1 : 2].at(point);
    }
    long size = compiler.field().units() + 1;
    boolean fromAField = node.op() == Node.Op.TRACE || node.op() == Node.Op.NORM;
    Term domain = fromAField ? compiler.subfieldSize(node.operand(1)) : point -> size;
    return point -> {
      long found = domain.at(point) == size ? 0 : 1;
      for (Term part : parts) {
        found |= part.at(point);
      }
      return found;
    };
  }

  private static RememberedTerm[] remembered(
      List<Monomial> monomials, Function<Monomial, Monomial.Part> part) {
    return monomials.stream()
        .map(part)
        .map(Monomial.Part::remembered)
        .toArray(RememberedTerm[]::new);
  }
}
