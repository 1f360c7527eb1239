package ppcat.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ppcat.algebra.LogField;
import ppcat.language.eval.Index;
import ppcat.language.eval.Term;
import ppcat.language.tree.ValueTable;

/**
 * Multiplies a polynomial out once for all its cases, where that gives few terms. An empty list
 * stands for a part that is no such short sum.
 */
record Monomials(LogField field) implements Algebra<List<Monomials.Monomial>> {
  /**
   * A term c·X^e, where c and e may depend on the parameters, and either may be undefined.
   *
   * @param coefficient gives the log of c
   * @param exponent gives e as {@link Exponents} has it
   */
  record Monomial(Quantity coefficient, Quantity exponent) {
    long uses() {
      return coefficient.uses() | exponent.uses();
    }
  }

  private static final int MOST = 32;
  private static final int DEEPEST = 200;
  private static final Quantity ONE = Quantity.constant(LogField.ONE);
  private static final Quantity FIRST_POWER = Quantity.constant(1);

  /** The terms, with those that change most often last; or none, if there is no such short sum. */
  static List<Monomial> of(Lowered polynomial, LogField field) {
    return polynomial.fold(new Monomials(field)).stream()
        .sorted(Comparator.comparingLong(Monomial::uses))
        .toList();
  }

  @Override
  public List<Monomial> unknown() {
    return List.of(new Monomial(ONE, FIRST_POWER));
  }

  @Override
  public List<Monomial> coefficient(Quantity log) {
    return List.of(new Monomial(log, Quantity.constant(0)));
  }

  @Override
  public List<Monomial> lookup(ValueTable table, List<Monomial> argument) {
    return List.of();
  }

  @Override
  public List<Monomial> negation(List<Monomial> operand) {
    return multiply(coefficient(Quantity.constant(field.negate(LogField.ONE))), operand);
  }

  @Override
  public List<Monomial> sum(List<List<Monomial>> terms) {
    return terms.stream().anyMatch(List::isEmpty)
        ? List.of()
        : ifShort(terms.stream().flatMap(List::stream));
  }

  @Override
  public List<Monomial> product(List<List<Monomial>> factors) {
    return factors.stream().reduce(this::multiply).orElseThrow();
  }

  @Override
  public List<Monomial> power(List<Monomial> base, Quantity exponent, boolean isFrobenius) {
    return base.size() == 1 || isFrobenius
        ? ifShort(base.stream().map(term -> power(term, exponent)))
        : List.of();
  }

  private Monomial power(Monomial base, Quantity exponent) {
    return new Monomial(
        // Even 1 to an undefined power is undefined, which the exponent will show.
        isOne(base.coefficient) ? ONE : base.coefficient.combine(exponent, field::power),
        base.exponent.term().equals(FIRST_POWER.term())
            ? exponent
            : base.exponent.combine(exponent, (e, f) -> Exponents.multiply(e, f, field.units())));
  }

  @Override
  public List<Monomial> conjugates(Lowered.Conjugates node, List<Monomial> argument) {
    boolean steady =
        node.isFromTheWholeField()
            && node.bottom().uses() == 0
            && node.bottom().value() != Term.UNDEFINED;
    return steady && (node.isTrace() || argument.size() == 1)
        ? node.writtenOut(this, argument)
        : List.of();
  }

  @Override
  public List<Monomial> choice(
      Quantity test, Supplier<List<Monomial>> yes, Supplier<List<Monomial>> no) {
    return List.of();
  }

  @Override
  public List<Monomial> series(boolean isSum, Index index, Supplier<List<Monomial>> body) {
    return List.of();
  }

  @Override
  public List<Monomial> dickson(Quantity degree, List<Monomial> x, List<Monomial> a) {
    return List.of();
  }

  private List<Monomial> multiply(List<Monomial> left, List<Monomial> right) {
    return ifShort(left.stream().flatMap(x -> right.stream().map(y -> multiply(x, y))));
  }

  private Monomial multiply(Monomial x, Monomial y) {
    return new Monomial(
        multiply(x.coefficient, y.coefficient),
        x.exponent.combine(y.exponent, (e, f) -> Exponents.add(e, f, field.units())));
  }

  /** Leaving out a factor that is known to be 1 saves a call in every case. */
  private Quantity multiply(Quantity x, Quantity y) {
    if (isOne(x) || isOne(y)) {
      return isOne(x) ? y : x;
    }
    return x.combine(y, field::multiply);
  }

  private static boolean isOne(Quantity coefficient) {
    return coefficient.term().equals(ONE.term());
  }

  /** A coefficient is never deeper than its exponent. */
  private static List<Monomial> ifShort(Stream<Monomial> terms) {
    List<Monomial> all = terms.limit(MOST + 1).toList();
    boolean shallow = all.stream().allMatch(term -> term.exponent.depth() <= DEEPEST);
    return all.size() <= MOST && shallow ? all : List.of();
  }
}
