package ppcat.search.suggest;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ppcat.algebra.multi.ProposedFactors;
import ppcat.search.suggest.ConjugateMonomials.Term;

/**
 * Splits a relation into its components: over F_p if the fields have one p, and otherwise over Z.
 */
final class RelationFactors {
  /** The fields' one characteristic, or 0 if they have several. */
  private final int p;

  private final Map<List<Term>, List<List<Term>>> known = new HashMap<>();

  RelationFactors(Set<Integer> characteristics) {
    p = characteristics.size() == 1 ? characteristics.iterator().next() : 0;
  }

  boolean isBinary() {
    return p == 2;
  }

  List<List<Term>> of(List<Term> relation) {
    return relation.size() == 1 ? List.of(relation) : known.computeIfAbsent(relation, this::factor);
  }

  /** The residue that is nearest to 0. */
  static int centred(long number, int p) {
    int residue = Math.floorMod(number, p);
    return residue > p / 2 ? residue - p : residue;
  }

  /**
   * One form for each relation: the longest term first and positive, and no factor common to all.
   */
  static List<Term> normalised(List<Term> relation) {
    int variables = relation.get(0).exponents().size();
    int[] common = new int[variables];
    Arrays.setAll(
        common,
        i ->
            relation.size() == 1
                ? 0
                : relation.stream().mapToInt(term -> term.exponents().get(i)).min().orElse(0));
    List<Term> sorted = new ArrayList<>(relation);
    sorted.sort(
        Comparator.<Term>comparingInt(term -> ConjugateMonomials.length(term.exponents()))
            .thenComparing(term -> term.exponents().toString())
            .reversed());
    int sign = Integer.signum(sorted.get(0).coefficient());
    return sorted.stream()
        .map(
            term ->
                new Term(
                    sign * term.coefficient(),
                    IntStream.range(0, variables)
                        .mapToObj(i -> term.exponents().get(i) - common[i])
                        .toList()))
        .toList();
  }

  private List<List<Term>> factor(List<Term> relation) {
    Map<List<Integer>, Integer> terms =
        relation.stream().collect(toMap(Term::exponents, Term::coefficient));
    // An irreducible relation comes back monic, and its own small integers are better.
    return ProposedFactors.of(terms, p).stream()
        .map(this::relationOf)
        .map(factor -> monomials(factor).equals(monomials(relation)) ? relation : factor)
        .sorted(Comparator.comparing(Object::toString))
        .toList();
  }

  private List<Term> relationOf(Map<List<Integer>, Integer> factor) {
    List<Term> terms = new ArrayList<>();
    factor.forEach((exponents, c) -> terms.add(new Term(p == 0 ? c : centred(c, p), exponents)));
    return normalised(terms);
  }

  private static List<List<Integer>> monomials(List<Term> relation) {
    return relation.stream().map(Term::exponents).toList();
  }
}
