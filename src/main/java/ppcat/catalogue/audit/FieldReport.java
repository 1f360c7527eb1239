package ppcat.catalogue.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.catalogue.audit.AuditFinding.Status;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.scan.StoredField;

/** Turns the evidence on one field into a finding for each check. */
record FieldReport(
    StoredField field, Evidence evidence, Tally tally, @Nullable SecondSearch search) {
  FieldReport {
    Evidence.Seen count = evidence.of(AuditCheck.COUNT);
    count.pairRows = evidence.of(AuditCheck.COMPLETENESS).pairRows;
    count.orbitRows =
        field.depth() == Depth.PAIRS ? 0 : evidence.of(AuditCheck.COMPLETENESS).orbitRows;
    long q = field.id().q();
    long expected = (q + 1) * (q - 3) / 2;
    if (tally.permutations() != expected) {
      evidence.fault(
          AuditCheck.COUNT, tally.permutations() + " permutations, but (q+1)(q-3)/2 = " + expected);
    }
  }

  /** The rows of pair and orbit that belong to the field. */
  long rowsRead() {
    return total(AuditCheck.COMPLETENESS);
  }

  List<AuditFinding> findings() {
    return Arrays.stream(AuditCheck.values()).map(this::finding).toList();
  }

  private AuditFinding finding(AuditCheck check) {
    Evidence.Seen seen = evidence.of(check);
    Optional<String> obstacle = check.obstacle(field);
    if (obstacle.isEmpty() && total(check) == 0 && seen.faults == 0 && field.storedOrbits() == 0) {
      obstacle = Optional.of("the census found no orbit to store");
    }
    if (obstacle.isPresent()) {
      return new AuditFinding(check, field.id(), 0, false, Status.NOT_APPLICABLE, obstacle.get());
    }
    long rows = seen.pairRows > 0 ? seen.pairRows : seen.orbitRows;
    if (seen.faults > 0) {
      long more = seen.faults - seen.firstFaults.size();
      String faults =
          String.join("; ", seen.firstFaults)
              + (more > 0 ? "; and " + Texts.count(more) + " more" : "");
      return new AuditFinding(check, field.id(), rows, isSampled(check), Status.FAIL, faults);
    }
    if (rows == 0) {
      return new AuditFinding(
          check, field.id(), 0, false, Status.FAIL, "there was no row to examine");
    }
    return new AuditFinding(check, field.id(), rows, isSampled(check), Status.PASS, meaning(check));
  }

  private boolean isSampled(AuditCheck check) {
    return switch (check) {
      case SPOT_CHECK -> true;
      case SEARCH -> search == null || !search.isComplete();
      case SYMMETRY -> field.depth() != Depth.PAIRS;
      // The bound is about every pair, and a census stores few. The other statements are about
      // permutations, survivors or solutions of cond1, which it stores in full.
      case HASSE_WEIL -> field.depth() == Depth.CENSUS;
      case RECOMPUTE -> total(check) < rowsRead();
      case DERIVATION -> total(check) < evidence.of(AuditCheck.COMPLETENESS).orbitRows;
      default -> false;
    };
  }

  private String meaning(AuditCheck check) {
    int p = field.id().p();
    return switch (check) {
      case COMPLETENESS ->
          switch (field.depth()) {
            case PAIRS -> "each pair once, in " + Texts.count(tally.storedOrbits(), "orbit");
            case ORBITS -> "each orbit once; sizes add up";
            case CENSUS -> "field agrees with the stored orbits";
          };
      case NECESSITY ->
          switch (p) {
            case 2 -> "Bartoli's theorem";
            case 3 -> "Theorem 3.1";
            default -> "not proved in this paper; no counterexample here";
          };
      case SUFFICIENCY -> "Theorem 1.1" + Map.of(2, "(i)", 3, "(ii)").getOrDefault(p, "(iii)");
      case COUNT -> Texts.count(tally.permutations()) + " = (q+1)(q-3)/2";
      case WILLIAMS -> "no permutation has a square";
      case LEMMA_2_2 -> "E = D^2 and (2.17)";
      case HASSE_WEIL ->
          field.depth() == Depth.CENSUS ? "the stored orbits only" : "within 2 sqrt(q)";
      case SYMMETRY ->
          field.depth() == Depth.PAIRS ? "pair agrees with orbit" : "one other member of each";
      case RECOMPUTE ->
          "slow field, "
              + (SlowRows.decidesByDefinition(field.id()) ? "by definition" : "on the circle");
      case SPOT_CHECK -> "seeded pairs, on the circle";
      case SEARCH -> search == null ? "" : search.describe();
      case DERIVATION -> "derived e0..e4 on orbits";
    };
  }

  private long total(AuditCheck check) {
    return evidence.of(check).pairRows + evidence.of(check).orbitRows;
  }
}
