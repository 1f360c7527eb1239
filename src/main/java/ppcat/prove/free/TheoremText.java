package ppcat.prove.free;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;
import ppcat.language.tree.TextStyle;
import ppcat.prove.Prose;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.PolynomialTrees;
import ppcat.prove.free.read.Specialiser;

/**
 * States a theorem so that it is true when quoted alone: with every letter and every hypothesis.
 */
final class TheoremText {
  private final Judgement judgement;
  private final Claim claim;
  private final ParsedCases parsed;

  /** The user's definitions of elements, each after those that it uses. */
  private final Map<String, Node> definitions = new LinkedHashMap<>();

  private final Node polynomial;
  private final Node condition;
  private final List<Node> given;
  private final List<Node> sets;

  TheoremText(Judgement judgement) {
    this.judgement = judgement;
    claim = judgement.claim();
    parsed = ParsedCases.of(claim.texts());
    sets = parsed.parameters().stream().map(each -> shown(each.set())).toList();
    polynomial = shown(parsed.polynomial());
    given = parsed.given().map(this::shown).stream().toList();
    condition = shown(parsed.condition().orElseThrow());
  }

  /** The names that the statement uses. */
  Set<String> letters() {
    return Stream.concat(
            definitions.keySet().stream(), parsed.parameters().stream().map(each -> each.name()))
        .collect(Collectors.toSet());
  }

  String write(Sentences text, Argument argument) {
    List<String> lets = new ArrayList<>();
    String q =
        claim.p() == 0 ? text.say("$q = p^n$ for a prime $p$") : text.say("$q = %s^n$", claim.p());
    List<String> names = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      names.add(text.say("%s", PolynomialTrees.letter(parsed.parameters().get(i).name())));
      String set = text.say("%s", sets.get(i));
      if (i + 1 == sets.size() || !set.equals(text.say("%s", sets.get(i + 1)))) {
        lets.add(text.say("$%s \\in %s$", String.join(", ", names), set));
        names.clear();
      }
    }
    definitions.forEach(
        (name, value) -> lets.add(text.say("$%s = %s$", PolynomialTrees.letter(name), value)));
    lets.add(text.say("$f(X) = %s$", polynomial));
    List<String> assumed =
        new ArrayList<>(given.stream().map(each -> text.say("that $%s$", each)).toList());
    if (anyClass(argument, ClassOfFields::mayBeUndefined)) {
      assumed.add(text.say("that $f$ is defined"));
    }
    if (!judgement.exceptions().isEmpty()) {
      assumed.add(
          text.say(
              "that $q \\ne %s$",
              judgement.exceptions().stream()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))));
    }
    return "Let %s. Let %s.%s%s\n%s"
        .formatted(
            q,
            Prose.list(lets),
            notation(text, argument),
            assumed.isEmpty() ? "" : " Assume " + Prose.list(assumed) + ".",
            conclusion(text));
  }

  private String conclusion(Sentences text) {
    String field = text.say(claim.texts().context().isOverFq() ? "$\\F_q$" : "$\\F_{q^2}$");
    if (condition instanceof Node.Truth truth
        && (truth.value()
            ? claim.direction().saysSufficient()
            : claim.direction().saysNecessary())) {
      return text.say(
          truth.value() ? "Then $f$ permutes %s." : "Then $f$ does not permute %s.", field);
    }
    String link =
        switch (claim.direction()) {
          case IFF -> "if and only if";
          case IF -> "if";
          case ONLY_IF -> "only if";
        };
    // Plain text keeps the condition whole, so that it can be pasted into a command.
    if (text.style == TextStyle.LATEX
        && condition.isChain(Link.OR)
        && condition.operands().stream().anyMatch(each -> each.isChain(Link.AND))) {
      List<List<Node>> rules = condition.operands().stream().map(List::of).toList();
      return text.say("Then $f$ permutes %s %s %s", field, link, text.oneOf(rules));
    }
    return text.say("Then $f$ permutes %s %s $%s$.", field, link, condition);
  }

  /** Defines the symbols and the conventions that the statement relies on. */
  private String notation(Sentences text, Argument argument) {
    List<Node> all =
        Stream.of(List.of(condition, polynomial), given, sets, List.copyOf(definitions.values()))
            .flatMap(List::stream)
            .toList();
    List<String> meanings = new ArrayList<>();
    Map<String, String> functions = new LinkedHashMap<>();
    functions.put("norm", "%s = X^{q+1}");
    functions.put("trace", "%s = X + X^q");
    functions.put("conj", "%s = X^q");
    functions.forEach(
        (name, form) -> {
          if (!claim.texts().context().isOverFq()
              && has(all, node -> node instanceof Node.Named named && named.name().equals(name))) {
            meanings.add(
                text.say(
                    "$" + form + "$",
                    Builtin.valueOf(name.toUpperCase(Locale.ROOT))
                        .call(PolynomialTrees.letter("X"), polynomial.place())));
          }
        });
    if (has(
        all,
        node ->
            node instanceof Node.Subgroup set && set.kind() == Node.Subgroup.Kind.ROOTS_OF_UNITY)) {
      meanings.add(text.say("$\\mu_k$ is the group of the $k$-th roots of unity"));
    }
    if (has(all, node -> node instanceof Node.Call call && call.function() == Builtin.Z)) {
      meanings.add(text.say("$Z(k)$ is the root of the Conway polynomial that generates $\\F_k$"));
    }
    if (has(List.of(polynomial), TheoremText::mayInvert)) {
      meanings.add(text.say("a negative power of 0 is 0 in $f$"));
    }
    if (anyClass(argument, ClassOfFields::testsMayBeUndefined)) {
      meanings.add("an equation or a test with an undefined value is false");
    }
    return meanings.isEmpty() ? "" : " Here " + Prose.list(meanings) + ".";
  }

  private static boolean mayInvert(Node node) {
    return !node.isInteger() && node instanceof Node.Power power && isNegative(power.exponent());
  }

  private static boolean isNegative(Node exponent) {
    return Specialiser.integers()
            .integers()
            .exact(
                Rewriter.replace(
                    exponent,
                    Node.Constant.class,
                    letter -> Nodes.literal(letter.isLetter("q") ? 1L << 20 : 2, letter.place())))
            .numerator()
            .signum()
        < 0;
  }

  private static boolean has(List<Node> trees, Predicate<Node> test) {
    return trees.stream().flatMap(tree -> Rewriter.parts(tree, Node.class).stream()).anyMatch(test);
  }

  private static boolean anyClass(Argument argument, Predicate<ClassOfFields> test) {
    return argument.primes().stream()
        .flatMap(each -> each.read().classes().stream())
        .anyMatch(test);
  }

  /** The tree with its integers worked out, and the user's definitions kept by their names. */
  private Node shown(Node tree) {
    Node named =
        Rewriter.replace(
            tree,
            Node.Named.class,
            each -> {
              if (!each.arguments().isEmpty() || each.sort() != Sort.ELEMENT || each.usesX()) {
                return null;
              }
              Node value = shown(each.value());
              definitions.putIfAbsent(each.name(), value);
              return PolynomialTrees.letter(each.name());
            });
    return new Specialiser(claim.p(), claim.texts().context().isOverFq(), true).apply(named);
  }
}
