package ppcat.search.orbits;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;

/**
 * Finds the {@link Symmetry} of a search. The parameters that <em>move</em> are the last ones, as
 * far back as they run over subfields or roots of unity. Those before them are gone through one by
 * one.
 */
public final class Symmetries {
  /** A larger tree is not followed again for every choice of the other parameters. */
  static final long LARGEST_TREE = 20_000;

  static final int MOST_BOUND_UNKNOWNS = 12;

  private final ParsedCases cases;
  private final TermCompiler compiler;
  private final boolean keepsClasses;
  private final Predicate<SymmetryRule> heeds;
  private final int firstMoving;
  private final List<Node> conditions;
  private final int boundUnknowns;

  /**
   * With {@code keepsClasses}, the cases of an orbit are also quasi-multiplicatively equivalent.
   */
  public Symmetries(ParsedCases cases, TermCompiler compiler, boolean keepsClasses) {
    this(cases, compiler, keepsClasses, rule -> true);
  }

  Symmetries(
      ParsedCases cases,
      TermCompiler compiler,
      boolean keepsClasses,
      Predicate<SymmetryRule> heeds) {
    this.cases = cases;
    this.compiler = compiler;
    this.keepsClasses = keepsClasses;
    this.heeds = heeds;
    firstMoving = firstMoving(cases);
    conditions = conditionsOf(cases);
    long binders =
        Stream.concat(Stream.of(cases.polynomial()), conditions.stream())
            .flatMap(tree -> Rewriter.parts(tree, Node.class).stream())
            .filter(Node::isALoop)
            .count();
    boundUnknowns = (int) Math.min(MOST_BOUND_UNKNOWNS, 1 + binders);
  }

  /** The slot of the first parameter that moves, or the number of parameters if none does. */
  public static int firstMoving(ParsedCases cases) {
    List<Parameter> parameters = cases.parameters();
    int first = parameters.size();
    long size =
        cases.polynomial().facts().size()
            + conditionsOf(cases).stream().mapToLong(tree -> tree.facts().size()).sum();
    while (size <= LARGEST_TREE
        && first > 0
        && parameters.get(first - 1).extent() instanceof Node.Subgroup) {
      first--;
    }
    return first;
  }

  /** The symmetry for the values that the bindings have for the parameters that do not move. */
  public Symmetry find() {
    List<Parameter> parameters = cases.parameters();
    int moving = parameters.size() - firstMoving;
    Constraints constraints = new Constraints(compiler, moving, boundUnknowns, heeds);
    Weights weights = new Weights(compiler, constraints, firstMoving, parameters.size());
    weights.keepMap(cases.polynomial(), keepsClasses);
    conditions.forEach(weights::keepTruth);
    parameters.subList(firstMoving, parameters.size()).forEach(weights::keepInItsSet);
    Symmetry symmetry = constraints.symmetry(moving);
    return keepsClasses ? symmetry.withoutFrobenius() : symmetry;
  }

  /** The trivial symmetry, for a search that uses the sieve alone. */
  public Symmetry none() {
    int moving = cases.parameters().size() - firstMoving;
    Constraints constraints = new Constraints(compiler, moving, 0, heeds);
    for (int i = 0; i < moving; i++) {
      constraints.equal(SymmetryRule.OTHER, constraints.unit(i), constraints.zero);
    }
    return constraints.symmetry(moving).withoutFrobenius();
  }

  private static List<Node> conditionsOf(ParsedCases cases) {
    return Stream.of(cases.given(), cases.property(), cases.condition())
        .flatMap(Optional::stream)
        .toList();
  }
}
