package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Progress;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Relation;
import ppcat.language.tree.TextStyle;

/**
 * Learns a condition by separate and conquer. A rule starts from a relation, or from nothing, and
 * takes the test with the best gain for its cost until only matches are left. Those are taken away,
 * and the next rule begins. Where most cases match, the others are learnt too, and may give the
 * answer. It is seeded, and runs on one thread.
 */
public final class Learner {
  private static final int MOST_RULES = 8;
  private static final int MOST_ATOMS = 4;

  /** A longer condition is a list of the data, and no conjecture. */
  private static final int LONGEST_TEXT = 300;

  private static final int STARTS = 5;
  private static final int TRIED_EXACTLY = 6;

  /** What it is worth, in bits, to account for one match. */
  private static final double WORTH_OF_A_MATCH = 4;

  /** A rule that holds in only one field must account for this many orbits there. */
  private static final int LEAST_ORBITS_IN_ONE_FIELD = 5;

  /** What it costs, in bits, to say that no rule holds. */
  private static final double COST_OF_NEGATING = 1;

  /** Some atoms, with the rows of each field that pass them all. */
  private record Rule(List<Atom> atoms, List<BitSet> rows) {
    double cost() {
      return atoms.stream().mapToDouble(Atom::cost).sum();
    }
  }

  private final ParsedCases cases;
  private final List<Examples> fields;
  private final AtomTester tester;
  private final Relations relations;
  private final List<TestKind> kinds;
  private final Rule everything;
  private final List<BitSet> matches;
  private final List<Rule> rules = new ArrayList<>();
  private final IdentityHashMap<Node, List<BitSet>> passing = new IdentityHashMap<>();

  /** The matches that no rule accounts for yet. */
  private List<BitSet> wanted;

  /**
   * The cheapest rule so far that leaves the fewest other cases, of those that keep every match.
   */
  private Rule necessary;

  /** What was learnt of the cases that do not match, if that gives the better answer. */
  private @Nullable Learner complement;

  /** The fields are in the order of their sizes. */
  public Learner(ParsedCases cases, List<Examples> fields) {
    this(cases, fields, fields.stream().map(Examples::matches).toList());
  }

  private Learner(ParsedCases cases, List<Examples> fields, List<BitSet> matches) {
    this.cases = cases;
    this.fields = fields;
    this.matches = matches;
    tester = new AtomTester(cases.texts());
    List<Parameter> parameters = cases.parameters();
    ConjugateMonomials variables = new ConjugateMonomials(parameters, fields);
    relations = new Relations(variables, fields);
    kinds =
        List.of(
            new Congruences(parameters, fields),
            new GcdTests(cases),
            new PowerTests(parameters, fields),
            new ValueTests(variables, fields));
    everything = new Rule(List.of(), each(i -> range(fields.get(i).cases().size())));

    wanted = matches;
    necessary = everything;
  }

  public void learn(Progress progress) {
    findRules(progress);
    List<BitSet> others = without(everything.rows, matches);
    if (weight(others) > 0 && weight(others) < weight(matches)) {
      Learner opposite = new Learner(cases, fields, others);
      opposite.findRules(progress);
      complement = opposite.costIfExact() + COST_OF_NEGATING < costIfExact() ? opposite : null;
    }
  }

  /** Infinite unless the rules hold at the matches and nowhere else. */
  private double costIfExact() {
    boolean isExact = weight(wanted) == 0 && rules.stream().allMatch(rule -> admitted(rule) == 0);
    return isExact ? rules.stream().mapToDouble(Rule::cost).sum() : Double.POSITIVE_INFINITY;
  }

  /** Goes on until every match is accounted for, or no rule is worth its cost. */
  private void findRules(Progress progress) {
    progress.start("learning", weight(matches), "orbits");
    try {
      while (weight(wanted) > 0 && rules.size() < MOST_RULES) {
        Optional<Rule> rule = nextRule();
        if (rule.isEmpty()) {
          break;
        }
        rules.add(rule.get());
        if (NodeText.of(joined(rules, RuleJoiner.ANY), TextStyle.PLAIN).length() > LONGEST_TEXT) {
          rules.remove(rules.size() - 1);
          break;
        }
        progress.advance(kept(rule.get()));
        wanted = without(wanted, rule.get().rows);
      }
      dropNeedlessRules();
    } finally {
      progress.finish();
    }
  }

  /** The best so far: sufficient if any rule was found, and otherwise necessary; or empty. */
  public Optional<Node> condition() {
    if (complement != null) {
      return Optional.of(joined(complement.rules, RuleJoiner.none(this::negation)));
    }
    List<Rule> found = rules.isEmpty() && !necessary.atoms.isEmpty() ? List.of(necessary) : rules;
    return found.isEmpty() ? Optional.empty() : Optional.of(joined(found, RuleJoiner.ANY));
  }

  private Node joined(List<Rule> found, RuleJoiner joiner) {
    return found.stream().anyMatch(rule -> rule.atoms.isEmpty())
        ? Nodes.truth(true, cases.polynomial().place())
        : joiner.join(
            found.stream().map(rule -> rule.atoms.stream().map(Atom::tree).toList()).toList());
  }

  /**
   * Both = and != are false where a side is undefined, so the examples say whether one negates the
   * other.
   */
  private Node negation(Node test) {
    if (test instanceof Node.Comparison equation && equation.relation().isEquality()) {
      Relation other = Relation.equalIf(equation.relation() != Relation.EQUAL);
      Node opposite = Nodes.comparison(other, equation.left(), equation.right());
      if (passing(opposite).equals(without(everything.rows, passing(test)))) {
        return opposite;
      }
    }
    return Nodes.unary(Node.Unary.Kind.NOT, test, test.place());
  }

  /** Whether the matches are too few to tell a pattern from chance. */
  public boolean hasTooFewMatches() {
    return !isBroad(matches);
  }

  private Optional<Rule> nextRule() {
    List<Rule> candidates = new ArrayList<>(List.of(everything));
    Focus focus = focus(everything);
    tester
        .atoms(relations.propose(focus))
        .map(this::startingWith)
        .sorted(Comparator.comparingDouble(rule -> rule.cost() - gain(everything, rule)))
        .limit(STARTS)
        .forEach(candidates::add);
    Rule best = null;
    double bestWorth = 0;
    // The relations come first, and a start that cannot beat the best rule so far is not grown.
    Collections.rotate(candidates, -1);
    for (Rule start : candidates) {
      if (worth(start) > bestWorth) {
        Rule rule = pruned(grown(start));
        if (isSufficient(rule) && isBroad(both(wanted, rule.rows)) && worth(rule) > bestWorth) {
          best = rule;
          bestWorth = worth(rule);
        }
      }
    }
    return Optional.ofNullable(best).map(this::polished);
  }

  /** An atom that was chosen early may have a cheaper twin, once the others are there. */
  private Rule polished(Rule rule) {
    Rule best = rule;
    for (Atom atom : rule.atoms.size() > 1 ? rule.atoms : List.<Atom>of()) {
      Rule other = withBestAtom(without(best, atom), true).orElse(best);
      boolean admitsNoMore = admitted(other) <= admitted(best);
      best = admitsNoMore && worth(other) > worth(best) ? other : best;
    }
    return best;
  }

  private Rule grown(Rule start) {
    Rule rule = start;
    considerAsNecessary(rule);
    while (admitted(rule) > 0 && rule.atoms.size() < MOST_ATOMS) {
      Optional<Rule> longer = withBestAtom(rule, false);
      if (longer.isEmpty()) {
        break;
      }
      rule = longer.get();
      considerAsNecessary(rule);
    }
    return rule;
  }

  /** Every proposal is tried on a sample, and the best few on all the rows. */
  private Optional<Rule> withBestAtom(Rule rule, boolean withRelations) {
    Focus focus = focus(rule);
    List<Proposal> proposed = new ArrayList<>();
    kinds.forEach(kind -> proposed.addAll(kind.propose(focus)));
    // Relations are dear to find, and help only where the matches are rare.
    if (withRelations || (!rule.atoms.isEmpty() && focus.unwanted() > 6 * focus.wanted())) {
      proposed.addAll(relations.propose(focus));
    }
    IdentityHashMap<Atom, Double> worth = new IdentityHashMap<>();
    List<Atom> atoms = tester.atoms(proposed).toList();
    for (Atom atom : atoms) {
      Cancellation.poll();
      Function<Examples, Predicate<long[]>> test = field -> tester.test(atom.tree(), field);
      double kept = focus.weightPassing(Focus.Part::wanted, Focus.MOST_KEPT, test);
      if (kept > 0) {
        double admitted = focus.weightPassing(Focus.Part::unwanted, Focus.MOST_KEPT, test);
        worth.put(
            atom,
            Focus.gain(focus.wanted(), focus.unwanted(), kept, admitted)
                + bonus(kept, admitted)
                - atom.cost());
      }
    }
    return atoms.stream()
        .filter(worth::containsKey)
        .sorted(Comparator.comparing(worth::get).reversed())
        .limit(TRIED_EXACTLY)
        .map(atom -> with(rule, atom))
        .filter(
            longer ->
                gain(rule, longer) > 0.5 * (longer.cost() - rule.cost())
                    || isFinishedBy(rule, longer))
        .max(
            Comparator.comparingDouble(
                longer ->
                    gain(rule, longer) + bonus(kept(longer), admitted(longer)) - longer.cost()));
  }

  /** Of the tests that finish a rule, the one that keeps more matches spares another rule. */
  private static double bonus(double kept, double admitted) {
    return admitted == 0 ? kept / 2 : 0;
  }

  /** A test that loses no match and leaves no other case is taken, however few it removes. */
  private boolean isFinishedBy(Rule rule, Rule longer) {
    return admitted(longer) == 0 && kept(longer) == kept(rule) && !isSufficient(rule);
  }

  /** Drops each atom that the later ones made needless. */
  private Rule pruned(Rule rule) {
    Rule best = rule;
    for (Atom atom : rule.atoms.size() > 1 ? rule.atoms : List.<Atom>of()) {
      Rule shorter = without(best, atom);
      best = admitted(shorter) <= admitted(best) ? shorter : best;
    }
    return best;
  }

  private Rule without(Rule rule, Atom atom) {
    List<Atom> others = rule.atoms.stream().filter(other -> !other.equals(atom)).toList();
    Rule shorter = others.isEmpty() ? everything : startingWith(others.get(0));
    for (Atom other : others.stream().skip(1).toList()) {
      shorter = with(shorter, other);
    }
    return shorter;
  }

  private Rule startingWith(Atom atom) {
    return new Rule(List.of(atom), passing(atom.tree()));
  }

  private List<BitSet> passing(Node test) {
    return passing.computeIfAbsent(
        test, absent -> each(i -> tester.passing(test, fields.get(i), everything.rows.get(i))));
  }

  /** A later rule may account for all that an earlier one does. */
  private void dropNeedlessRules() {
    for (int i = rules.size() - 1; i >= 0; i--) {
      List<BitSet> own = both(rules.get(i).rows, matches);
      for (int other = 0; other < rules.size(); other++) {
        own = other == i ? own : without(own, rules.get(other).rows);
      }
      if (weight(own) == 0) {
        rules.remove(i);
      }
    }
  }

  private void considerAsNecessary(Rule rule) {
    if (isBroad(matches)
        && weight(without(matches, rule.rows)) == 0
        && gain(everything, rule) - rule.cost() > gain(everything, necessary) - necessary.cost()) {
      necessary = rule;
    }
  }

  /** A few other cases in the smaller fields are left as exceptions. */
  private boolean isSufficient(Rule rule) {
    List<BitSet> admitted = without(rule.rows, matches);
    int orbits = admitted.stream().mapToInt(BitSet::cardinality).sum();
    int kept = both(rule.rows, matches).stream().mapToInt(BitSet::cardinality).sum();
    return admitted.stream().skip(fields.size() / 2).allMatch(BitSet::isEmpty)
        && orbits <= kept / 16;
  }

  /** A stray match of one small field shows no pattern. */
  private boolean isBroad(List<BitSet> rows) {
    int inAll = rows.stream().mapToInt(BitSet::cardinality).sum();
    boolean reachesALargeField =
        rows.stream().skip((fields.size() - 1) / 2).anyMatch(some -> !some.isEmpty());
    return reachesALargeField
        && (rows.stream().filter(some -> !some.isEmpty()).count() > 1
            || inAll >= LEAST_ORBITS_IN_ONE_FIELD);
  }

  /** The weight of the matches that a rule accounts for, and no earlier one does. */
  private double kept(Rule rule) {
    return weight(both(wanted, rule.rows));
  }

  /** The weight of the other cases that pass it. */
  private double admitted(Rule rule) {
    return weight(without(rule.rows, matches));
  }

  private double worth(Rule rule) {
    return WORTH_OF_A_MATCH * kept(rule) - rule.cost();
  }

  private double gain(Rule before, Rule after) {
    return Focus.gain(kept(before), admitted(before), kept(after), admitted(after));
  }

  private Rule with(Rule rule, Atom atom) {
    List<Atom> atoms = Stream.concat(rule.atoms.stream(), Stream.of(atom)).toList();
    return new Rule(atoms, each(i -> tester.passing(atom.tree(), fields.get(i), rule.rows.get(i))));
  }

  private Focus focus(Rule rule) {
    return Focus.of(fields, both(wanted, rule.rows), without(rule.rows, matches));
  }

  private double weight(List<BitSet> rows) {
    return IntStream.range(0, fields.size())
        .mapToDouble(
            i -> rows.get(i).stream().mapToDouble(row -> fields.get(i).weights()[row]).sum())
        .sum();
  }

  private List<BitSet> both(List<BitSet> rows, List<BitSet> others) {
    return each(i -> combined(rows.get(i), others.get(i), BitSet::and));
  }

  private List<BitSet> without(List<BitSet> rows, List<BitSet> others) {
    return each(i -> combined(rows.get(i), others.get(i), BitSet::andNot));
  }

  private List<BitSet> each(IntFunction<BitSet> ofAField) {
    return IntStream.range(0, fields.size()).mapToObj(ofAField).toList();
  }

  private static BitSet combined(BitSet rows, BitSet others, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) rows.clone();
    operation.accept(result, others);
    return result;
  }

  private static BitSet range(int size) {
    BitSet all = new BitSet();
    all.set(0, size);
    return all;
  }
}
