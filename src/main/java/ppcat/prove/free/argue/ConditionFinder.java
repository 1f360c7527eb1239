package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.algebra.WorkBudget;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.language.tree.ExpressionException;
import ppcat.prove.free.argue.Argument.Limits;
import ppcat.prove.free.argue.PieceWording.Phrase;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClaimReader;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.search.check.ClaimDirection;

/**
 * Proposes the condition for a polynomial to permute. It reads a rule off each of the {@link
 * Pieces}, and then drops rules, drops tests and takes shorter wordings for as long as the claim
 * can still be proved. If that is too hard, it gives the {@link PlainCondition}. Whoever takes its
 * text proves that anew.
 */
public final class ConditionFinder {
  private static final long LEAST_STEPS_OF_A_TRIAL = 5_000_000;
  private static final int EFFORT_OF_A_TRIAL = 200;

  /** About what reading a text costs, beside the algebra. */
  private static final long STEPS_TO_READ = 1_000_000;

  private final Claim claim;
  private final int p;
  private final Limits limits;
  private List<List<Phrase>> rules = new ArrayList<>();
  private long stepsLeft;
  private long stepsOfATrial;

  private ConditionFinder(Claim claim, int p, Limits limits) {
    this.claim = claim;
    this.p = p;
    this.limits = limits;
    // With every p at once, a prime that is set apart gets a share.
    stepsLeft = limits.steps() / (p == claim.p() ? 1 : 4);
    stepsOfATrial = limits.steps() / 4;
  }

  /** Throws {@link WorkBudget.Exhausted} if a coefficient has half an exponent. */
  public static String find(Claim claim, Limits limits) {
    String usual = new ConditionFinder(claim, claim.p(), limits).find();
    if (claim.p() > 0) {
      return usual;
    }
    // The condition for most primes may fail, or have no meaning, for those that were set apart.
    NavigableSet<Integer> others =
        Argument.of(ClaimReader.read(claim.withCondition(usual), 0), ClaimDirection.IFF, limits)
            .waiting();
    Map<String, List<Integer>> own = new LinkedHashMap<>();
    for (int prime : others) {
      ConditionFinder finder = new ConditionFinder(claim, prime, limits);
      if (!finder.holds(usual, ClaimDirection.IFF)) {
        own.computeIfAbsent(finder.find(), absent -> new ArrayList<>()).add(prime);
      }
    }
    List<Map.Entry<String, List<Integer>>> groups = List.copyOf(own.entrySet());
    String text = usual;
    for (int i = groups.size() - 1; i >= 0; i--) {
      text = byPrimes(groups.get(i).getValue(), groups.get(i).getKey(), text);
    }
    return text;
  }

  /** One condition for some primes, and another for the rest. */
  private static String byPrimes(List<Integer> primes, String own, String rest) {
    String list = primes.stream().map(String::valueOf).collect(Collectors.joining(", "));
    String test = primes.size() == 1 ? "p = " + list : "p in {" + list + "}";
    if (own.equals("false")) {
      String opposite = primes.size() == 1 ? "p != " + list : "p not in {" + list + "}";
      return both(list.equals("2") ? "q is odd" : opposite, rest);
    }
    return rest.equals("false")
        ? both(test, own)
        : "if %s then %s else %s".formatted(test, own, rest);
  }

  private static String both(String test, String condition) {
    boolean isLoose = condition.startsWith("if ") || condition.contains(" or ");
    return condition.equals("true")
        ? test
        : test + " and " + (isLoose ? "(" + condition + ")" : condition);
  }

  private String find() {
    List<ClassOfFields> classes = ClaimReader.read(claim, p).classes();
    boolean isDescribed =
        WorkBudget.unlimited()
            .within(limits.steps() / 4, budget -> describe(classes, budget))
            .isPresent();
    if (!isDescribed || !holds(text(rules), ClaimDirection.IFF)) {
      return PlainCondition.of(classes);
    }
    for (int length = Integer.MAX_VALUE; text(rules).length() < length; ) {
      length = text(rules).length();
      dropRules();
      shortenTests();
    }
    return text(rules);
  }

  private List<List<Phrase>> describe(List<ClassOfFields> classes, WorkBudget budget) {
    for (ClassOfFields fields : classes) {
      List<Phrase> truths =
          fields.truths().stream()
              .map(each -> Phrase.of(PieceWording.text(each), PieceWording.congruences(p)))
              .toList();
      for (List<Phrase> rule : Pieces.of(fields, budget)) {
        rules.add(Stream.concat(truths.stream(), rule.stream()).distinct().toList());
      }
    }
    return rules;
  }

  /** Without a rule the condition is still sufficient, and may not be necessary. */
  private void dropRules() {
    List<List<Phrase>> longestFirst = new ArrayList<>(rules);
    longestFirst.sort(Comparator.comparingInt(rule -> -text(List.of(rule)).length()));
    for (List<Phrase> rule : longestFirst) {
      List<List<Phrase>> others = new ArrayList<>(rules);
      others.remove(rule);
      rules = holds(text(others), ClaimDirection.ONLY_IF) ? others : rules;
    }
  }

  private void shortenTests() {
    for (int i = 0; i < rules.size(); i++) {
      List<Phrase> longestFirst = new ArrayList<>(rules.get(i));
      longestFirst.sort(Comparator.comparingInt(phrase -> -phrase.text().length()));
      // The short wordings come first, since they make every later trial quicker.
      for (Phrase phrase : longestFirst) {
        shorten(i, phrase);
      }
    }
  }

  private void shorten(int index, Phrase phrase) {
    List<Phrase> rule = new ArrayList<>(rules.get(index));
    int place = rule.indexOf(phrase);
    rule.remove(place);
    if (holds(text(List.of(rule)), ClaimDirection.IF)) {
      rules.set(index, rule);
      return;
    }
    rule.add(place, phrase);
    for (String guess : phrase.guesses()) {
      rule.set(place, Phrase.of(guess, phrase.guesses().stream()));
      List<List<Phrase>> changed = new ArrayList<>(rules);
      changed.set(index, rule);
      if (holds(text(List.of(rule)), ClaimDirection.IF)
          && holds(text(changed), ClaimDirection.ONLY_IF)) {
        rules = changed;
        return;
      }
    }
  }

  /** Whether a condition can be proved with no more work than the first, long one took. */
  private boolean holds(String condition, ClaimDirection direction) {
    if (stepsLeft < 0) {
      return false;
    }
    try {
      Limits trial = new Limits(stepsOfATrial, EFFORT_OF_A_TRIAL, limits.threads());
      Argument argument =
          Argument.of(ClaimReader.read(claim.withCondition(condition), p), direction, trial);
      stepsLeft -= argument.steps() + STEPS_TO_READ;
      if (argument.obstacle() == null && direction == ClaimDirection.IFF) {
        stepsOfATrial = Math.max(LEAST_STEPS_OF_A_TRIAL, argument.steps());
      }
      return argument.obstacle() == null;
    } catch (ExpressionException refused) {
      return false;
    } catch (Failure failure) {
      if (failure.exitCode() != ExitCode.BAD_INPUT) {
        throw failure;
      }
      return false;
    }
  }

  /** The tests that every rule has stand once. */
  private static String text(List<List<Phrase>> rules) {
    List<List<String>> texts =
        rules.stream()
            .map(rule -> rule.stream().map(Phrase::text).distinct().toList())
            .distinct()
            .toList();
    if (texts.isEmpty()) {
      return "false";
    }
    List<String> common = new ArrayList<>(texts.get(0));
    texts.forEach(common::retainAll);
    List<String> rest =
        texts.stream()
            .map(
                rule ->
                    rule.stream()
                        .filter(each -> !common.contains(each))
                        .collect(Collectors.joining(" and ")))
            .toList();
    if (!rest.contains("")) {
      String either = String.join(" or ", rest);
      // A test of the field alone may guard an exponent, and so stays in front.
      int guards =
          (int) common.stream().takeWhile(each -> each.matches("(not |gcd|[nq] ).*")).count();
      common.add(guards, common.isEmpty() ? either : "(" + either + ")");
    }
    return common.isEmpty() ? "true" : String.join(" and ", common);
  }
}
