package ppcat.prove.free;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.prove.free.read.Claim;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.check.FieldScore;

/** Holds a claim against search in single fields, with nothing of the algebra. */
final class FieldTrials {
  /** Below this many steps a search is not worth an estimate. */
  private static final double QUICK = 1e9;

  private final Claim claim;
  private final ParsedCases parsed;
  private final Runner runner;

  /**
   * The share of the last field's cases that permuted. Each takes a walk through the whole field.
   */
  private double density;

  FieldTrials(Claim claim, Runner runner) {
    this.claim = claim;
    this.runner = runner;
    parsed = ParsedCases.of(claim.texts());
  }

  /** Whether ppcat can compute in the field that belongs to this F_q. */
  boolean reaches(FieldSpec q) {
    return q.isSupported() && domain(q).spec().isSupported();
  }

  boolean fails(FieldScore score) {
    return (claim.direction().saysNecessary() && score.tally().has(Count.PROPERTY_ONLY))
        || (claim.direction().saysSufficient() && score.tally().has(Count.CONDITION_ONLY));
  }

  double estimatedSeconds(FieldSpec q) {
    FieldSearch search = plan(claim.texts(), q);
    return steps(search) < QUICK ? 0 : search.estimatedSeconds(runner);
  }

  /** Goes through every case. */
  FieldScore whole(FieldSpec q, Progress progress) {
    return run(plan(claim.texts(), q), progress);
  }

  /**
   * Goes through every case if that takes about so many steps or fewer. Otherwise the first
   * parameters take only a few seeded values. Empty if the field is too large.
   */
  Optional<FieldScore> within(FieldSpec q, double steps) {
    double cases = steps / stepsOfACase(q);
    if (!reaches(q)) {
      return Optional.empty();
    }
    double all =
        parsed.parameters().stream().mapToDouble(each -> size(each, q)).reduce(1, (x, y) -> x * y);
    // No symmetry is likely to save more than the first parameter and the Frobenius.
    if (all / Math.pow((double) q.size(), 3) < cases && steps(plan(claim.texts(), q)) <= steps) {
      return Optional.of(whole(q, Progress.NONE));
    }
    FieldScore score = run(plan(narrowed(q, Math.max(1, cases)), q), Progress.NONE);
    return Optional.of(new FieldScore(score.domain(), score.tally(), false, score.explain()));
  }

  private CaseTexts narrowed(FieldSpec q, double cases) {
    SplittableRandom random = new SplittableRandom(q.size());
    List<String> ranges = new ArrayList<>();
    List<String> givens = new ArrayList<>();
    long units = domain(q).units();
    double left = cases;
    for (int i = parsed.parameters().size() - 1; i >= 0; i--) {
      Parameter each = parsed.parameters().get(i);
      String range = each.name() + " in " + NodeText.of(each.set());
      long size = size(each, q);
      if (size > left) {
        StringJoiner values = new StringJoiner(", ", each.name() + " in {", "}");
        random
            .longs((long) Math.max(1, Math.min(left, 64)), 0, size)
            .forEach(k -> values.add("g^" + k * (units / size)));
        givens.add(range);
        range = values.toString();
      }
      ranges.add(0, range);
      left /= (double) size;
    }
    CaseTexts texts = claim.texts();
    givens.addAll(texts.givens());
    return new CaseTexts(
        texts.polynomial(),
        ranges,
        texts.definitions(),
        givens,
        texts.condition(),
        texts.context());
  }

  /** The order of a group that holds the parameter's nonzero values. */
  private long size(Parameter parameter, FieldSpec q) {
    if (!(parameter.extent() instanceof Node.Subgroup set)) {
      return 1;
    }
    long size =
        new FieldCases(claim.texts(), domain(q)).compiler().integers().exact(set.size()).small();
    long order = set.kind() == Node.Subgroup.Kind.ROOTS_OF_UNITY ? size : size - 1;
    return order > 0 && domain(q).units() % order == 0 ? order : 1;
  }

  private FieldScore run(FieldSearch search, Progress progress) {
    search.runAll(runner, progress);
    if (search.tally().has(Count.CASES)) {
      density =
          search.tally().get(Count.MATCHES).doubleValue()
              / search.tally().get(Count.CASES).doubleValue();
    }
    return FieldScore.of(search);
  }

  private double steps(FieldSearch search) {
    return search.plan().candidates() * stepsOfACase(search.domain().base());
  }

  private double stepsOfACase(FieldSpec q) {
    return (double) q.size() + density * (double) domain(q).units();
  }

  private FieldSearch plan(CaseTexts texts, FieldSpec q) {
    return new FieldSearch(
        texts.equals(claim.texts()) ? parsed : ParsedCases.of(texts),
        new FieldCases(texts, domain(q)),
        SearchRequest.counts(SearchMethod.ORBITS));
  }

  private Domain domain(FieldSpec q) {
    return new Domain(
        q.p(), q.degree(), claim.texts().context().isOverFq() ? q.degree() : 2 * q.degree());
  }
}
