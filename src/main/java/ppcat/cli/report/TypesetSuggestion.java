package ppcat.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ppcat.base.Latex;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.TextStyle;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.FieldScore;
import ppcat.search.suggest.Suggestion;

/** What suggest found, as a conjecture in LaTeX that can be quoted alone, and its evidence. */
public record TypesetSuggestion(Suggestion suggestion, boolean isProved, ParsedCases cases) {
  /** A guess that the fields refute is not stated. */
  public String text() {
    Optional<ClaimDirection> claim = suggestion.claim();
    if (claim.isEmpty()) {
      return Latex.NEEDS
          + "No necessary or sufficient condition was found for $%s$.\n"
              .formatted(sizes(suggestion.all()));
    }
    String field = "\\mathbb{F}_{%s}".formatted(typeset(size()));
    String statement =
        "Let %s, and let $f(X) = %s$%s.\nThen %s %s $%s$."
            .formatted(
                fields(),
                typeset(cases.polynomial()),
                hypotheses(),
                cases
                    .property()
                    .map(test -> "$%s$ holds over $%s$".formatted(typeset(test), field))
                    .orElse("$f$ permutes $" + field + "$"),
                switch (claim.get()) {
                  case IFF -> "if and only if";
                  case IF -> "if";
                  case ONLY_IF -> "only if";
                },
                typeset(suggestion.condition().orElseThrow()));
    if (Stream.concat(cases.trees().stream(), suggestion.condition().stream())
        .anyMatch(tree -> !Rewriter.parts(tree, Node.Generator.class).isEmpty())) {
      statement += " Here $g$ is a root of the Conway polynomial of $%s$.".formatted(field);
    }
    return Latex.statement(isProved ? "theorem" : "conjecture", statement)
        + Latex.environment("flushleft", evidence());
  }

  /** The characteristics that were tried, less the fields in which the claim fails. */
  private String fields() {
    List<String> primes =
        suggestion.all().stream().map(score -> "" + score.domain().p()).distinct().toList();
    List<FieldScore> failing =
        suggestion.learnt().stream()
            .filter(score -> suggestion.claimedKinds().stream().anyMatch(score.tally()::has))
            .toList();
    boolean hasOwnN = cases.parameters().stream().anyMatch(each -> each.name().equals("n"));
    return (hasOwnN ? "$q$ be a power of $p$ with " : "$q = p^n$ with ")
        + (primes.size() == 1 ? "$p = %s$" : "$p \\in \\{%s\\}$")
            .formatted(String.join(", ", primes))
        + (failing.isEmpty()
            ? ""
            : " and $%s$".formatted(sizes(failing).replace("\\in", "\\notin")));
  }

  private String hypotheses() {
    List<String> all =
        Stream.concat(
                cases.parameters().stream()
                    .map(
                        each -> TextStyle.LATEX.name(each.name()) + " \\in " + typeset(each.set())),
                cases.given().map(this::typeset).stream())
            .toList();
    return all.isEmpty() ? "" : ", where $" + String.join("$, $", all) + "$";
  }

  private String evidence() {
    if (isProved) {
      return "The command \\texttt{ppcat prove} gives the proof.";
    }
    return "A computer learnt this from $%s$%s%s."
        .formatted(
            sizes(suggestion.learnt()),
            suggestion.exceptions().signum() > 0
                ? ", with %s in the fields left out"
                    .formatted(Texts.count(suggestion.exceptions(), "exception"))
                : "",
            suggestion.unseen().isEmpty()
                ? ""
                : ", and then found no counterexample for $%s$"
                    .formatted(sizes(suggestion.unseen())));
  }

  private static String sizes(List<FieldScore> scores) {
    return scores.stream()
        .map(score -> score.domain().q())
        .distinct()
        .sorted()
        .map(String::valueOf)
        .collect(joining(", ", "q \\in \\{", "\\}"));
  }

  /** A reader has not seen the user's definitions, so each name gives way to its value. */
  private String typeset(Node tree) {
    return NodeText.of(writtenOut(tree), TextStyle.LATEX);
  }

  private Node writtenOut(Node tree) {
    return Rewriter.replace(
        tree,
        Node.class,
        node -> {
          if (node instanceof Node.Named named && !named.isPhrase() && !named.name().equals("f")) {
            return writtenOut(named.value());
          }
          boolean isSize =
              node instanceof Node.Constant letter && letter.kind() == Node.Constant.Kind.SIZE;
          return isSize ? writtenOut(size()) : null;
        });
  }

  private Node size() {
    return cases.size().orElseGet(() -> Scope.asWritten("q^2"));
  }
}
