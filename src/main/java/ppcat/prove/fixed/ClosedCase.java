package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.NumberTheory;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.prove.NoValue;
import ppcat.prove.fixed.curve.Periodic;

/**
 * One case in closed form, with each of its conjuncts reduced to maps. Whatever prove cannot take
 * is refused on the way here, before any long work.
 *
 * @param field the least field that holds the coefficients
 * @param denominator the common denominator of the fractions mod q + 1
 * @param meaning the n for which the fractions have residues, and the coefficients embed
 * @param irregular the n outside the meaning for which the polynomial may have a value all the same
 */
record ClosedCase(
    Node polynomial,
    List<ClosedCase.Conjunct> conjuncts,
    ConwayField field,
    long denominator,
    Periodic meaning,
    NavigableSet<Integer> irregular) {
  /**
   * The claim that an expression permutes a set.
   *
   * @param reductions one for each class of n in which the expression has a value
   */
  record Conjunct(Node expression, PermutedSet set, List<Reduction> reductions) {}

  /** The expressions and the sets go together in order. */
  static ClosedCase of(Node polynomial, List<Node> expressions, List<PermutedSet> sets, int p) {
    List<Node> trees = Stream.concat(Stream.of(polynomial), expressions.stream()).toList();
    ConwayField field = CoefficientField.ofClosed(trees, p);
    // F_{p^k} lies in F_q if k divides n, and in F_{q²} if k divides 2n.
    int k = field.degree();
    List<Integer> classes =
        k % 2 == 1 || sets.contains(PermutedSet.LINE) ? List.of(0) : List.of(0, k / 2);
    long denominator = 1;
    Periodic valued = Periodic.NEVER;
    NavigableSet<Integer> irregular = new TreeSet<>();
    List<Conjunct> conjuncts = new ArrayList<>();
    for (int i = 0; i < expressions.size(); i++) {
      conjuncts.add(new Conjunct(expressions.get(i), sets.get(i), new ArrayList<>()));
    }
    for (int conjugation : classes) {
      try {
        denominator =
            trees.stream()
                .mapToLong(tree -> Reduction.denominator(tree, p))
                .reduce(1, NumberTheory::lcm);
        List<Reduction> reductions =
            conjuncts.stream()
                .map(each -> new Reducer(each.expression, each.set, field, conjugation).reduce())
                .toList();
        for (int i = 0; i < reductions.size(); i++) {
          conjuncts.get(i).reductions.add(reductions.get(i));
        }
        valued = valued.or(Reduction.classOf(field, conjugation));
      } catch (NoValue undefined) {
        undefined.irregular.stream().filter(n -> n % k == conjugation).forEach(irregular::add);
      }
    }
    Periodic withResidues = Periodic.primeTo(denominator, p, 1);
    irregular.removeIf(n -> !withResidues.has(n));
    return new ClosedCase(
        polynomial, conjuncts, field, denominator, valued.and(withResidues), irregular);
  }

  /** The conjuncts as a condition of the language. */
  Node property() {
    Place at = polynomial.place();
    Node circle = Nodes.subgroup(Node.Subgroup.Kind.ROOTS_OF_UNITY, Nodes.plus(Nodes.q(at), 1), at);
    List<Node> tests = new ArrayList<>();
    for (Conjunct each : conjuncts) {
      // A closed form may have lost its X, and no constant permutes.
      List<Node> arguments =
          each.set == PermutedSet.CIRCLE
              ? List.of(each.expression, circle)
              : List.of(each.expression);
      tests.add(
          each.expression.usesX() ? Builtin.PERMUTES.call(arguments, at) : Nodes.truth(false, at));
    }
    return Nodes.chain(Node.Chain.Link.AND, tests);
  }
}
