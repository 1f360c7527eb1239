package ppcat.search.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;

/**
 * Makes one tree of some rules, in which a test that several share stands once.
 *
 * @param within joins the tests of a rule
 * @param between joins the rules
 * @param shown gives what stands for each test
 */
record RuleJoiner(Node.Chain.Link within, Node.Chain.Link between, UnaryOperator<Node> shown) {
  /** The joiner for the condition that some rule holds, with all of its tests. */
  static final RuleJoiner ANY =
      new RuleJoiner(Node.Chain.Link.AND, Node.Chain.Link.OR, test -> test);

  /** The joiner for the condition that no rule holds, by De Morgan's laws. */
  static RuleJoiner none(UnaryOperator<Node> negation) {
    return new RuleJoiner(Node.Chain.Link.OR, Node.Chain.Link.AND, negation);
  }

  /** Joins at least one rule, each with at least one test. Tests are compared by identity. */
  Node join(List<List<Node>> rules) {
    // The tests of the field alone read best at the front.
    Comparator<Node> order = Comparator.comparing(test -> test.uses() != 0);
    return Nodes.chain(
        between, parts(rules.stream().map(rule -> rule.stream().sorted(order).toList()).toList()));
  }

  @SuppressWarnings("ReferenceEquality") // See Node.
  private List<Node> parts(List<List<Node>> rules) {
    ToLongFunction<Node> saving =
        test -> test.facts().size() * (rules.stream().filter(rule -> has(rule, test)).count() - 1);
    Node shared =
        rules.stream().flatMap(List::stream).max(Comparator.comparingLong(saving)).orElse(null);
    if (shared == null || saving.applyAsLong(shared) == 0) {
      return rules.stream()
          .map(rule -> Nodes.chain(within, rule.stream().map(shown).toList()))
          .toList();
    }
    List<List<Node>> rests =
        rules.stream()
            .filter(rule -> has(rule, shared))
            .map(rule -> rule.stream().filter(other -> other != shared).toList())
            .toList();
    Node first = shown.apply(shared);
    if (rests.stream().noneMatch(List::isEmpty)) {
      first = Nodes.chain(within, List.of(first, Nodes.chain(between, parts(rests))));
    }
    List<Node> others = parts(rules.stream().filter(rule -> !has(rule, shared)).toList());
    return Stream.concat(Stream.of(first), others.stream()).toList();
  }

  @SuppressWarnings("ReferenceEquality") // See Node.
  private static boolean has(List<Node> rule, Node test) {
    return rule.stream().anyMatch(other -> other == test);
  }
}
