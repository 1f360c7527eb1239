package ppcat.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ppcat.proof.cases.Case1;
import ppcat.proof.cases.Case2;
import ppcat.proof.cases.Case3;
import ppcat.proof.cases.Preparation;
import ppcat.proof.claims.Claim;
import ppcat.proof.claims.ClaimDecision;
import ppcat.proof.claims.ClaimSheet;
import ppcat.proof.claims.Outcome;
import ppcat.proof.formula.PrintedFormulas;
import ppcat.support.Failure;
import ppcat.support.Parallel;
import ppcat.support.Progress;

/** One run through the proof against one copy of the printed formulas. */
final class Replay {
  private record Decided(Outcome outcome, List<ClaimDecision.Line> lines) {}

  private final ClaimSheet sheet;
  private final Progress progress;

  /** Writes down every claim, and computes nothing yet. */
  Replay(PrintedFormulas paper, Progress progress) {
    this.progress = progress;

    sheet = Preparation.write(paper);
    Case1.write(sheet);
    Case2.write(sheet);
    Case3.write(sheet);
  }

  List<Outcome> outcomes(Predicate<Claim> wanted) {
    return decide(wanted, false).stream().map(Decided::outcome).toList();
  }

  Proof.Shown show(String request, boolean latex) {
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
    return new Proof.Shown(page.toString(), outcomes);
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
            sheet.paper().keys().stream(), sheet.claims().stream().map(Claim::equation))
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

  private List<Decided> decide(Predicate<Claim> wanted, boolean withLines) {
    List<Claim> claims = sheet.claims().stream().filter(wanted).toList();
    List<Decided> results = new ArrayList<>();
    if (claims.isEmpty()) {
      return results;
    }
    progress.start("proof", claims.size(), "claims");
    Parallel.<Decided>runStage(
        claims.stream().map(claim -> () -> decide(claim, withLines)), progress, results::add);
    return results;
  }

  private static Decided decide(Claim claim, boolean withLines) {
    ClaimDecision decision = claim.decide();
    return new Decided(claim.outcome(decision), withLines ? decision.lines().get() : List.of());
  }
}
