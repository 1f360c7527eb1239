package ppcat.search.known;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.language.tree.ExpressionException;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetAction;
import ppcat.search.cases.FieldCases;
import ppcat.search.family.FamilySearch;
import ppcat.search.family.Undecided;
import ppcat.search.fields.ChosenFields;

/** Holds a polynomial against each family of a list, in each field where it permutes. */
public final class KnownSearch {
  /** A family's member that matches: as an equivalent polynomial, or only on the circle. */
  public record Sighting(
      Domain field, PublishedFamily family, FamilySearch.Member member, boolean isEquivalent) {
    /** Whether the other is as close a match in the same field, from a family with fewer terms. */
    boolean yieldsTo(Sighting other) {
      return other.field.equals(field)
          && (other.isEquivalent || !isEquivalent)
          && other.member.familyTerms() < member.familyTerms();
    }
  }

  private record Comparison(
      Domain field, PublishedFamily family, FamilySearch search, double seconds) {}

  private final List<PublishedFamily> families;
  private final List<Domain> permuted = new ArrayList<>();
  private final List<Domain> others = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<Sighting> sightings = new ArrayList<>();
  private final Set<PublishedFamily> tried = new HashSet<>();
  private List<PublishedFamily> degenerate = List.of();
  private final List<String> leftOut = new ArrayList<>();

  /** Plans the search. A family is left out of a field where it may take over these seconds. */
  public KnownSearch(ChosenFields polynomial, List<PublishedFamily> families, double mostSeconds) {
    this.families = families;
    for (FieldCases field : polynomial.fields()) {
      CasePolynomial f = CasePolynomial.fixed(polynomial.cases().polynomial(), field.compiler());
      f.reducedOrRefused();
      boolean permutes = new CosetAction(f).clash().isEmpty();
      (permutes ? permuted : others).add(field.domain());
      for (PublishedFamily family : permutes ? families : List.<PublishedFamily>of()) {
        family.over(field.domain()).ifPresent(chosen -> plan(f, family, chosen, mostSeconds));
      }
    }
  }

  public double estimatedSeconds() {
    return comparisons.stream().mapToDouble(Comparison::seconds).sum();
  }

  /** The matches by field, and then in the order of the list. Degenerate ones are left out. */
  public List<Sighting> run(Progress progress) {
    progress.start("known", comparisons.size(), "families");
    try {
      for (Comparison each : comparisons) {
        compare(each);
        progress.advance(1);
      }
    } finally {
      progress.finish();
    }
    degenerate = families.stream().filter(this::isDegenerate).toList();
    sightings.removeIf(each -> degenerate.contains(each.family));
    return sightings;
  }

  /** After the run: the families that matched only where a simpler one does. */
  public List<PublishedFamily> degenerate() {
    return degenerate;
  }

  /** Whether there is a family that matches in every field where the polynomial permutes. */
  public boolean isKnown() {
    return !matchingEverywhere(false).isEmpty();
  }

  /** What was found, and how far that goes. */
  public List<String> conclusions() {
    List<String> lines = new ArrayList<>();
    if (!permuted.isEmpty()) {
      lines.addAll(answer());
    }
    if (!others.isEmpty()) {
      lines.add(
          "It does not permute for "
              + FieldNames.summarise(others)
              + ", so nothing was tried there.");
    }
    if (permuted.isEmpty()) {
      return lines;
    }
    lines.addAll(leftOut);
    lines.add(
        "It tried %s of the %s in the list; the others have no meaning in these fields%s."
            .formatted(
                tried.size(),
                families.size() + (families.size() == 1 ? " family" : " families"),
                leftOut.isEmpty() ? "" : ", or were left out"));
    lines.add(
        "The list is short, so no match proves nothing about the literature. A match in one small"
            + " field may be chance.");
    return lines;
  }

  /** Names each source once, under the closest relation that holds in every field. */
  private List<String> answer() {
    String where = FieldNames.summarise(permuted);
    List<String> equivalent = matchingEverywhere(true);
    List<String> onTheCircle = new ArrayList<>(matchingEverywhere(false));
    onTheCircle.removeAll(equivalent);
    List<String> lines = new ArrayList<>();
    if (!equivalent.isEmpty()) {
      lines.add("For " + where + " it is equivalent to a member of a family from:");
      equivalent.forEach(source -> lines.add("  " + source));
    }
    if (!onTheCircle.isEmpty()) {
      lines.add(
          (equivalent.isEmpty() ? "For " + where + " it" : "It")
              + " has the same map of the circle, which is less than equivalence, as a member of"
              + " a family from:");
      onTheCircle.forEach(source -> lines.add("  " + source));
    }
    if (!isKnown()) {
      lines.add("No one family matches for all of " + where + ".");
    }
    if (!degenerate.isEmpty()) {
      lines.add(
          "Degenerate matches in families with more terms are left out; --verbose names them.");
    }
    return lines;
  }

  /** The sources of the families that match in every field, if need be by equivalence. */
  private List<String> matchingEverywhere(boolean mustBeEquivalent) {
    return families.stream()
        .filter(
            family ->
                !permuted.isEmpty()
                    && sightingsOf(family)
                        .filter(each -> each.isEquivalent || !mustBeEquivalent)
                        .map(Sighting::field)
                        .toList()
                        .containsAll(permuted))
        .map(family -> Texts.excerpt(family.source(), 200))
        .distinct()
        .toList();
  }

  /** Whether a family has matches, and one simpler family accounts for them all. */
  private boolean isDegenerate(PublishedFamily family) {
    List<Sighting> own = sightingsOf(family).toList();
    return !own.isEmpty()
        && families.stream()
            .anyMatch(
                other ->
                    own.stream().allMatch(each -> sightingsOf(other).anyMatch(each::yieldsTo)));
  }

  private Stream<Sighting> sightingsOf(PublishedFamily family) {
    return sightings.stream().filter(each -> each.family.equals(family));
  }

  private void plan(
      CasePolynomial f, PublishedFamily family, ChosenFields chosen, double mostSeconds) {
    try {
      FamilySearch search =
          new FamilySearch(
              f, chosen.cases(), chosen.fields().get(0), Double.isInfinite(mostSeconds));
      Comparison comparison =
          new Comparison(f.domain(), family, search, search.estimatedSeconds(true));
      if (comparison.seconds > mostSeconds) {
        leaveOut(
            comparison, "it may take " + Texts.duration(comparison.seconds) + "; --yes tries it");
      } else {
        comparisons.add(comparison);
      }
    } catch (ExpressionException noMeaning) {
      // The family's trace or its set does not fit this field.
    }
  }

  private void compare(Comparison each) {
    FamilySearch search = each.search;
    try {
      Optional<Sighting> found =
          search
              .equivalent()
              .map(member -> new Sighting(each.field, each.family, member, true))
              .or(
                  () ->
                      search
                          .sameOnTheCircle()
                          .map(member -> new Sighting(each.field, each.family, member, false)));
      found.ifPresent(sightings::add);
      if (search.hasACase()) {
        tried.add(each.family);
        search
            .fault()
            .filter(fault -> found.isEmpty())
            .ifPresent(fault -> leaveOut(each, "in some of its cases, " + fault.reason()));
      }
    } catch (Undecided stopped) {
      leaveOut(each, String.valueOf(stopped.getMessage()));
    }
  }

  private void leaveOut(Comparison each, String reason) {
    leftOut.add(
        "Left out for %s: %s (%s), since %s."
            .formatted(
                each.field,
                Texts.excerpt(each.family.texts().polynomial(), 200),
                Texts.excerpt(each.family.source(), 200),
                reason));
  }
}
