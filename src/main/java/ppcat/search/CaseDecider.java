package ppcat.search;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;
import ppcat.search.additive.Kernel;
import ppcat.search.additive.Subspace;

/**
 * Decides whether a polynomial permutes one field, for whatever values its parameters have just
 * now. It is compiled once, and serves one thread.
 *
 * <p>A polynomial that multiplies out to a few terms goes to {@link ShortSum}, and nothing is
 * allocated for a case. Any other is evaluated as it was written, on the subgroup that its {@link
 * Homogeneity} allows, or on the cosets of its {@link Kernel} if those are fewer.
 */
public final class CaseDecider {
  private static final long MOST_PRODUCTS_FOR_A_CASE = 4 * Expansion.MOST_TERMS;

  /** A map on fewer cosets is decided in less time than its additive structure is found. */
  private static final long LEAST_COSETS_FOR_A_KERNEL = 200;

  private static final long LARGEST_TREE_FOR_A_KERNEL = 2_000;

  private final ImageWalk walk;
  private final @Nullable Kernel kernel;

  private final Bindings.Remembered[] coefficients;
  private final Bindings.Remembered[] exponents;
  private final ShortSum sum;

  /** Set while a sum over a bound variable multiplies out cheaply, which is tried in each case. */
  private @Nullable Lowered series;

  /** Whether the present case is in {@link #sum}. */
  private boolean isInSum;

  private final LogField field;

  private final LongUnaryOperator whole;
  private final LongUnaryOperator withoutConstant;
  private final Term refreshHomogeneity;
  private Homogeneity homogeneity;

  CaseDecider(Node polynomial, Lowered lowered, TermCompiler compiler) {
    Bindings point = compiler.point();
    long units = compiler.field().units();
    homogeneity = new Homogeneity(0, 1, units, true);
    walk = new ImageWalk(compiler.loops());
    List<Monomials.Monomial> monomials = Monomials.of(lowered, compiler.field());
    coefficients = remembered(monomials.stream().map(Monomials.Monomial::coefficient), point);
    exponents = remembered(monomials.stream().map(Monomials.Monomial::exponent), point);
    field = compiler.field();
    series = hasSeries(polynomial) ? lowered : null;
    sum = new ShortSum(field, series == null ? monomials.size() : Expansion.MOST_TERMS, walk);
    whole = point.mapOfX(compiler.compile(polynomial));
    Node withoutConstantTerm = withoutConstant(polynomial);
    withoutConstant = point.mapOfX(compiler.compile(withoutConstantTerm));
    boolean mayHaveKernel = !isShortSum() && polynomial.facts().size() <= LARGEST_TREE_FOR_A_KERNEL;
    kernel = mayHaveKernel ? new Kernel(polynomial, compiler) : null;
    Lowering lowering = new Lowering(compiler);
    Lowered varying = lowering.of(withoutConstantTerm);
    refreshHomogeneity =
        point.remembered(
            () -> {
              homogeneity = Homogeneity.of(varying, units);
              return 0;
            },
            lowering.shapeUses() & polynomial.uses());
  }

  public CaseVerdict decide() {
    if (!load()) {
      return CaseVerdict.UNDEFINED;
    }
    return CaseVerdict.of(isInSum ? sum.permutes() : permutesAsWritten());
  }

  /** Takes up the present case. False if the polynomial is undefined in it. */
  public boolean load() {
    if (!isShortSum()) {
      boolean defined = isDefined();
      isInSum = defined && fillFromSeries();
      return defined;
    }
    isInSum = true;
    sum.clear();
    for (int i = 0; i < coefficients.length; i++) {
      long coefficientLog = coefficients[i].value();
      long exponent = exponents[i].value();
      if (coefficientLog == Term.UNDEFINED || exponent == Term.UNDEFINED) {
        return false;
      }
      sum.add(coefficientLog, exponent);
    }
    return true;
  }

  /** The terms of the case that was last loaded, or null if it is evaluated as written. */
  @Nullable ShortSum terms() {
    return isInSum ? sum : null;
  }

  LongUnaryOperator withoutConstant() {
    return withoutConstant;
  }

  boolean isShortSum() {
    return coefficients.length > 0;
  }

  /**
   * Whether the polynomial has a value at every X. If not, the bindings are left at an X where it
   * has none.
   */
  boolean isDefined() {
    return whole.applyAsLong(LogField.ZERO) != Term.UNDEFINED
        && (!homogeneity().isPartial()
            || walk.isDefinedThroughout(withoutConstant, homogeneity.cosets()));
  }

  /** The homogeneity of the polynomial without its constant term. */
  Homogeneity homogeneity() {
    refreshHomogeneity.value();
    return homogeneity;
  }

  static boolean hasSeries(Node polynomial) {
    return Rewriter.parts(polynomial, Node.Binder.class).stream().anyMatch(Node::usesX);
  }

  /** As written, each point would work out every coefficient and exponent of the sum again. */
  private boolean fillFromSeries() {
    Optional<ReducedPolynomial> terms =
        series == null ? Optional.empty() : Expansion.of(series, field, MOST_PRODUCTS_FOR_A_CASE);
    terms.ifPresentOrElse(sum::fill, () -> series = null);
    return terms.isPresent();
  }

  private boolean permutesAsWritten() {
    if (homogeneity.fibre() != 1) {
      return false;
    }
    long cosets = homogeneity.cosets();
    if (kernel != null && cosets >= LEAST_COSETS_FOR_A_KERNEL && kernel.load(cosets)) {
      return permutesCosetsOf(kernel);
    }
    return walk.firstRepeat(withoutConstant, cosets) == ImageWalk.NO_REPEAT;
  }

  private boolean permutesCosetsOf(Kernel additive) {
    Subspace image = additive.image();
    LongUnaryOperator onCosets =
        point -> image.cosetOf(withoutConstant.applyAsLong(additive.member((int) point + 1)));
    return additive.isMappedOneToOne() && walk.differs(onCosets, field.units(), additive.cosets());
  }

  private static Node withoutConstant(Node node) {
    if (node instanceof Node.Named named) {
      return withoutConstant(named.value());
    } else if (node instanceof Node.Composition composition) {
      return Nodes.composition(withoutConstant(composition.outer()), composition.inner());
    }
    return node instanceof Node.Chain sum && sum.link() == Node.Chain.Link.SUM && node.usesX()
        ? Nodes.chain(sum.link(), sum.operands().stream().filter(Node::usesX).toList())
        : node;
  }

  private static Bindings.Remembered[] remembered(Stream<Quantity> quantities, Bindings point) {
    return quantities
        .map(
            each ->
                each.term() instanceof Bindings.Remembered already
                    ? already
                    : point.remembered(each.term(), each.uses()))
        .toArray(Bindings.Remembered[]::new);
  }
}
