package ppcat.search.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.text.PropertyWords;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.search.PolynomialSyntax;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SecondOpinion;
import ppcat.search.run.CommandText;

/**
 * How a condition fared in one field: a row of check's report.
 *
 * @param exhaustive whether every case was examined, rather than a sample of the non-permutations
 * @param explain from a counterexample's kind and values to the arguments of explain, and any lines
 *     to go under them
 */
public record FieldScore(
    Domain domain, CaseTally tally, boolean exhaustive, BiFunction<Count, long[], String> explain) {
  /** The score of a finished search. */
  public static FieldScore of(FieldSearch search) {
    return new FieldScore(
        search.domain(), search.tally(), true, (kind, values) -> explain(search, kind, values));
  }

  /** The first counterexamples of one kind, field by field, each as the arguments of explain. */
  public static Stream<String> examples(List<FieldScore> scores, Count kind) {
    return scores.stream()
        .flatMap(
            score ->
                score.tally().examples(kind).stream().map(example -> Map.entry(score, example)))
        .limit(CaseTally.EXAMPLES)
        .map(found -> found.getKey().explain().apply(kind, found.getValue().values()));
  }

  public static BigInteger total(List<FieldScore> scores, Count count) {
    return scores.stream()
        .map(score -> score.tally().get(count))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /**
   * The second evaluator works the case out first. The polynomial is written from its values, so
   * nothing that the user typed is in the command.
   */
  private static String explain(FieldSearch search, Count kind, long[] values) {
    Domain domain = search.domain();
    ParsedCases cases = search.cases();
    StringJoiner below = new StringJoiner("\n    ", "\n    ", "").setEmptyValue("");
    if (values.length > 0) {
      below.add("where " + search.field().describe(cases.parameters(), values));
    }
    new SecondOpinion(search.field(), cases).onCounterexample(values, kind).forEach(below::add);
    CaseTexts texts = cases.texts();
    if (texts.context().table() != null) {
      CommandText command =
          new CommandText("--p " + domain.p() + " --n " + domain.n())
              .with("--over", domain.name())
              .with(search.field().notation());
      texts.definitions().forEach(definition -> command.with("--let", definition));
      return command.with("--property", texts.property()).withPolynomial(null, texts).toString()
          + below;
    }
    String polynomial = search.polynomialFor(values).text().apply(PolynomialSyntax.PLAIN);
    String property =
        cases
            .property()
            .map(tree -> " --property '" + property(search, cases, tree, values) + "'")
            .orElse("");
    return "--p %s --n %s --poly '%s' --over '%s'%s%s"
        .formatted(domain.p(), domain.n(), polynomial, domain.name(), property, below);
  }

  private static String property(FieldSearch search, ParsedCases cases, Node tree, long[] values) {
    String typed = String.valueOf(cases.texts().property()).strip();
    return PropertyWords.isAWord(typed)
        ? typed.toLowerCase(Locale.ROOT)
        : NodeText.of(new ForOneCase(search.compilerFor(values), cases.polynomial()).apply(tree));
  }
}
