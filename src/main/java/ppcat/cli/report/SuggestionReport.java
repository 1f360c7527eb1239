package ppcat.cli.report;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.io.output.rows.RowSource;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.Notation;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.ExpressionException;
import ppcat.prove.free.ClaimRows;
import ppcat.prove.free.ClaimRun;
import ppcat.search.cases.CaseTally;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.check.ClaimDirection;
import ppcat.search.check.FieldScore;
import ppcat.search.run.CommandText;
import ppcat.search.suggest.Suggestion;

/**
 * What suggest prints.
 *
 * @param commandPrefix goes before a command that it prints
 */
public record SuggestionReport(
    Suggestion suggestion,
    boolean isProved,
    ParsedCases cases,
    Notation notation,
    String commandPrefix) {
  private static final BigInteger MOST_CASES_SETTLED = BigInteger.valueOf(5000);
  private static final List<String> COLUMNS =
      List.of("condition", "claim", "learnt", "confirmed", "exceptions");

  /** The one row of the formats that are not for reading. */
  public RowSource row() {

    List<FieldScore> confirmed = suggestion.claim().isPresent() ? suggestion.unseen() : List.of();
    List<@Nullable Object[]> rows = new ArrayList<>();
    rows.add(
        new @Nullable Object[] {
          suggestion.condition().map(tree -> suggestion.text()).orElse(null),
          suggestion.claim().map(ClaimDirection::toString).orElse("none"),
          sizes(suggestion.learnt(), " "),
          confirmed.isEmpty() ? null : sizes(confirmed, " "),
          suggestion.exceptions().longValue()
        });
    return RowSource.of(COLUMNS, rows);
  }

  public String headline() {
    if (suggestion.condition().isEmpty()) {
      return "No condition was found.";
    }
    String heading =
        suggestion
            .claim()
            .map(
                claim ->
                    switch (claim) {
                      case IFF -> isProved ? "Proved" : "Conjecture";
                      case IF -> "Conjecture, sufficient only";
                      case ONLY_IF -> "Conjecture, necessary only";
                    })
            .orElse("No conjecture. These fields refute the best guess");
    boolean hasExceptions = suggestion.exceptions().signum() > 0;
    return heading + (hasExceptions ? ", with exceptions: " : ": ") + suggestion.text();
  }

  /** The table of check, with each field marked. */
  public RowSource table(FieldColumns field) {
    return new ScoreRows(field, "case", cases.texts().property() != null)
        .of(
            RowSource.each(suggestion.all()),
            "field",
            score -> suggestion.learnt().contains(score) ? "learnt" : "unseen");
  }

  /** What the counts show, and no more; and a command that shows it again. */
  public List<String> conclusions() {
    List<String> lines = new ArrayList<>(List.of("X runs over " + cases.reading().field() + "."));
    if (suggestion.condition().isEmpty()) {
      return lines;
    }
    if (isProved) {
      int p = suggestion.learnt().get(0).domain().p();
      lines.add(
          "It is proved for p = %s and every n, and these fields agree. For the proof:"
              .formatted(p));
      lines.add(
          "  "
              + withCases(new CommandText(commandPrefix + "prove").with("--p", p))
                  .word(cases.texts().polynomial()));
      return lines;
    }
    List<FieldScore> all = suggestion.all();
    BigInteger matches = FieldScore.total(all, Count.MATCHES);
    BigInteger missed = FieldScore.total(all, Count.PROPERTY_ONLY);
    BigInteger admitted = FieldScore.total(all, Count.CONDITION_ONLY);
    String aside =
        suggestion.exceptions().signum() > 0
            ? ", apart from " + Texts.count(suggestion.exceptions(), "exception") + " in small ones"
            : "";
    Optional<ClaimDirection> claim = suggestion.claim();
    if (claim.isEmpty()) {
      lines.add("It is neither necessary nor sufficient in these fields, so nothing is claimed.");
      return lines;
    }
    lines.add(
        switch (claim.get()) {
          case IFF -> "It is necessary and sufficient in these fields" + aside + ".";
          case IF ->
              "It is only sufficient in these fields%s: it leaves %s of the matches unexplained."
                  .formatted(aside, share(missed, matches));
          case ONLY_IF ->
              "It is only necessary in these fields%s: %s of the cases that meet it do not match."
                  .formatted(aside, share(admitted, matches.subtract(missed).add(admitted)));
        });
    String lacking = suggestion.lacksAMatch() ? "a match" : "a case that it rules out";
    if (suggestion.lacksAMatch() && suggestion.lacksAFailure()) {
      lacking += ", or a case that it rules out";
    }
    String standing =
        suggestion.lacksAMatch() || suggestion.lacksAFailure()
            ? "No unseen field has " + lacking + ", so it is not confirmed; name some in --confirm."
            : "That is evidence, and no proof.";
    lines.add(
        standing
            + " To check it again"
            + (aside.isEmpty() ? ":" : ", which exits with 1 for the exceptions:"));
    lines.add("  " + checkCommand(claim.get()));
    proveCommand(claim.get())
        .ifPresent(command -> lines.addAll(List.of("To prove it for every n:", "  " + command)));
    return lines;
  }

  /** The first exceptions, as commands. */
  public Optional<String> noteOnExceptions() {
    String commands =
        suggestion.claimedKinds().stream()
            .flatMap(kind -> FieldScore.examples(suggestion.learnt(), kind))
            .limit(CaseTally.EXAMPLES)
            .map(arguments -> "\n  " + commandPrefix + "explain " + arguments)
            .collect(joining());
    return commands.isEmpty() ? Optional.empty() : Optional.of("the first exceptions:" + commands);
  }

  private String checkCommand(ClaimDirection claim) {
    List<FieldScore> all = suggestion.all();
    boolean needsQ =
        cases.growsWithQ()
            || all.stream().anyMatch(score -> score.domain().n() != score.domain().degree());
    return withClaim(
        withCases(
                new CommandText(commandPrefix + "check")
                    .with("--q", needsQ ? sizes(all, ",") : null))
            .with(notation),
        claim);
  }

  /** The command for the characteristics that were tried, if prove takes it. */
  private Optional<String> proveCommand(ClaimDirection claim) {
    List<FieldScore> all = suggestion.all();
    // With fixed coefficients, prove shows that it takes a claim only by settling each case.
    boolean takesLong =
        !ClaimRows.hasFreeCoefficient(cases)
            && FieldScore.total(all, Count.CASES).compareTo(MOST_CASES_SETTLED) > 0;
    if (takesLong || !notation.equals(Notation.UNSTATED)) {
      return Optional.empty();
    }
    List<Integer> primes =
        all.stream()
            .filter(score -> score.tally().has(Count.CASES))
            .map(score -> score.domain().p())
            .distinct()
            .sorted()
            .toList();
    CaseTexts texts = cases.texts();
    CaseTexts asked =
        new CaseTexts(
                texts.polynomial(),
                texts.ranges(),
                texts.definitions(),
                texts.givens(),
                suggestion.text(),
                FieldContext.USUAL.withOver(over(), false))
            .asking(texts.property(), List.of());
    try {
      // The constructor refuses whatever prove would.
      new ClaimRun(asked, claim, primes, true, 1, Progress.NONE);
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      return Optional.empty();
    }
    String p = primes.stream().map(String::valueOf).collect(joining(","));
    return Optional.of(
        withClaim(withCases(new CommandText(commandPrefix + "prove").with("--p", p)), claim));
  }

  private String withClaim(CommandText command, ClaimDirection claim) {
    return command
        .with("--claim", claim == ClaimDirection.IFF ? null : claim)
        .with("--poly", cases.texts().polynomial())
        .word(suggestion.text())
        .toString();
  }

  private CommandText withCases(CommandText command) {
    return command.with("--over", over()).withCases(cases.texts());
  }

  private @Nullable String over() {
    return cases.texts().context().over() == null ? null : cases.reading().field();
  }

  private static String sizes(List<FieldScore> scores, String separator) {
    return scores.stream()
        .filter(score -> score.tally().has(Count.CASES))
        .map(score -> score.domain().q())
        .distinct()
        .sorted()
        .map(String::valueOf)
        .collect(joining(separator));
  }

  private static String share(BigInteger part, BigInteger whole) {
    double percent = 100 * part.doubleValue() / whole.doubleValue();
    return String.format(Locale.ROOT, percent < 1 || percent > 99 ? "%.2f%%" : "%.0f%%", percent);
  }
}
