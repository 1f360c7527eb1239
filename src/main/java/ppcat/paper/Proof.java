package ppcat.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ppcat.base.Failure;
import ppcat.base.Parallel;
import ppcat.base.Progress;
import ppcat.paper.cases.Case1;
import ppcat.paper.cases.Case2;
import ppcat.paper.cases.Case3;
import ppcat.paper.cases.Preparation;
import ppcat.paper.claims.ClaimDecision;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.claims.Outcome;
import ppcat.paper.claims.PaperClaim;
import ppcat.paper.formula.PrintedFormulas;

/**
 * Recomputes the paper's proof of Theorem 3.1 and compares each result with print. This checks the
 * computations, not the reasoning between them. An instance is one run against one copy of the
 * printed formulas.
 */
public final class Proof {
  /** One equation written out, and the outcomes of the claims about it. */
  public record Shown(String text, List<Outcome> outcomes) {}

  private record Decided(Outcome outcome, List<ClaimDecision.Line> lines) {}

  private final ClaimSheet sheet;
  private final Progress progress;

  /** Writes down every claim, and computes nothing yet. */
  Proof(PrintedFormulas paper, Progress progress) {
    this.progress = progress;

    sheet = Preparation.write(paper);
    Case1.write(sheet);
    Case2.write(sheet);
    Case3.write(sheet);
  }

  /**
   * The cases, in the paper's order. "prep" is Sections 2 and 3. A case such as "3" holds what its
   * sub-cases share, and as an argument of {@link #replay} it includes them.
   */
  public static List<String> cases() {
    return List.of("prep", "1", "1.1", "1.2", "2", "2.1", "2.2", "3", "3.1", "3.2");
  }

  /**
   * Decides the claims of these cases, or of all if the list is empty, and gives the outcomes in
   * the paper's order. Throws {@link Failure} for an unknown case or a malformed printed formula.
   */
  public static List<Outcome> replay(List<String> cases, Progress progress) {
    for (String name : cases) {
      if (!cases().contains(name)) {
        throw Failure.badInput(
            "the proof has no case '%s'; the cases are %s"
                .formatted(name, String.join(", ", cases())));
      }
    }
    return new Proof(PrintedFormulas.shipped(), progress)
        .outcomes(claim -> cases.isEmpty() || cases.stream().anyMatch(claim::isInCase));
  }

  /**
   * Writes out one equation, derived beside printed, with its verdict. The text ends in a newline.
   * Throws {@link Failure} for an unknown equation or a malformed printed formula.
   *
   * @param equation a printed number such as 6.15, (6.15) or a8, or an unnumbered claim's name
   * @param latex whether to write LaTeX, for amsmath, instead of plain text
   */
  public static Shown show(String equation, boolean latex, Progress progress) {
    return new Proof(PrintedFormulas.shipped(), progress).show(equation, latex);
  }

  List<Outcome> outcomes(Predicate<PaperClaim> wanted) {
    return decide(wanted, false).stream().map(Decided::outcome).toList();
  }

  Shown show(String request, boolean latex) {
    String equation = find(request);
    EquationPage page = new EquationPage(latex);
    List<Decided> own = decide(claim -> claim.equation().equals(equation), true);
    List<Outcome> outcomes = new ArrayList<>();
    List<String> rows = sheet.paper().rows(equation);
    if (!rows.isEmpty() && own.stream().allMatch(decided -> decided.lines().isEmpty())) {
      page.heading(PrintedFormulas.cite(equation));
      page.formulas(rows.stream().map(row -> new ClaimDecision.Line("printed", row)).toList());
      List<String> tests = sheet.testsOf(equation);
      for (Outcome test : outcomes(claim -> tests.contains(claim.equation()))) {
        outcomes.add(test);
        page.remark("tested by " + headline(test));
      }
      if (own.isEmpty() && tests.isEmpty()) {
        page.remark("This is notation or a step of the reasoning, with nothing to compute.");
      }
    }
    for (Decided decided : own) {
      outcomes.add(decided.outcome());
      page.heading(headline(decided.outcome()));
      page.remark(decided.outcome().detail());
      page.formulas(decided.lines());
    }
    return new Shown(page.toString(), outcomes);
  }

  private static String headline(Outcome outcome) {
    return "%s, case %s, %s: %s"
        .formatted(
            PrintedFormulas.cite(outcome.equation()),
            outcome.proofCase(),
            outcome.kind(),
            outcome.verdict().label());
  }

  private String find(String request) {
    String bare = request.strip().replaceFirst("^\\(([\\w.]+)\\)$", "$1");
    return Stream.concat(
            sheet.paper().keys().stream(), sheet.claims().stream().map(PaperClaim::equation))
        .filter(bare::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                Failure.badInput(
                    "the proof has no equation '%s'; the numbers are %s.\nAn unnumbered claim goes by the name that `ppcat proof` gives it."
                        .formatted(request, numberRanges())));
  }

  /** The printed numbers, such as "4.1 to 4.25, 5.1 to 5.40". */
  private String numberRanges() {
    List<String> numbers = sheet.paper().keys().stream().filter(PrintedFormulas::isNumber).toList();
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int end = 0; end < numbers.size(); end++) {
      if (end + 1 == numbers.size()
          || !numbers.get(end + 1).equals(PrintedFormulas.after(numbers.get(end), 1))) {
        ranges.add(numbers.get(start) + " to " + numbers.get(end));
        start = end + 1;
      }
    }
    return String.join(", ", ranges);
  }

  private List<Decided> decide(Predicate<PaperClaim> wanted, boolean withLines) {
    List<PaperClaim> claims = sheet.claims().stream().filter(wanted).toList();
    List<Decided> results = new ArrayList<>();
    if (claims.isEmpty()) {
      return results;
    }
    progress.start("proof", claims.size(), "claims");
    Parallel.<Decided>runStage(
        claims.stream().map(claim -> () -> decide(claim, withLines)),
        Parallel.allCores(),
        progress,
        results::add);
    return results;
  }

  private static Decided decide(PaperClaim claim, boolean withLines) {
    ClaimDecision decision = claim.decide();
    return new Decided(claim.outcome(decision), withLines ? decision.lines().get() : List.of());
  }
}
