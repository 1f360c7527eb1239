package ppcat.catalogue.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ppcat.trinomial.Column;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/** Some stored orbits, arranged so that their pairs with any given a are found at once. */
public final class ClassIndex {
  /** Receives the other half of a pair, and the stored row of the pair's orbit. */
  public interface PartnerVisitor {
    void visit(long partnerLog, long[] orbit);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record ScalingClass(long leastBLog, long[] orbit) {}

  private final Map<Long, List<ScalingClass>> byLeastALog = new HashMap<>();
  private final Orbits orbits;
  private final Scaling scaling;
  private final long units;
  private final Column first;
  private final Column second;
  private int mostClassesPerA;

  private ClassIndex(Trinomials trinomials, Column first, Column second) {
    orbits = new Orbits(trinomials);
    scaling = orbits.scaling();
    units = trinomials.id().units();
    this.first = first;
    this.second = second;
  }

  public static ClassIndex byA(Trinomials trinomials) {
    return new ClassIndex(trinomials, Column.A_LOG, Column.B_LOG);
  }

  /** An index in which a and b change places, so that it finds the a that go with a given b. */
  public static ClassIndex byB(Trinomials trinomials) {
    Trinomials swapped = new Trinomials(trinomials.id(), trinomials.s2(), trinomials.s1(), false);
    return new ClassIndex(swapped, Column.B_LOG, Column.A_LOG);
  }

  public void add(long[] orbit) {
    orbits.forEachClass(
        Math.floorMod(orbit[first.index()], units),
        Math.floorMod(orbit[second.index()], units),
        (aLog, bLog) -> {
          List<ScalingClass> classes = byLeastALog.computeIfAbsent(aLog, key -> new ArrayList<>(1));
          classes.add(new ScalingClass(bLog, orbit));
          mostClassesPerA = Math.max(mostClassesPerA, classes.size());
        });
  }

  /** Visits every b for which (a, b) lies in one of the orbits, in no set order. */
  public void forEachPartner(long aLog, PartnerVisitor visitor) {
    for (ScalingClass member : byLeastALog.getOrDefault(scaling.leastALog(aLog), List.of())) {
      long bLog = scaling.firstBLog(aLog, member.leastBLog());
      for (; bLog < units; bLog += scaling.bLimit()) {
        visitor.visit(bLog, member.orbit());
      }
    }
  }

  /** An a has partners exactly when its log is one of these mod {@link #period}. */
  public Set<Long> residues() {
    return byLeastALog.keySet();
  }

  public long period() {
    return scaling.aLimit();
  }

  /** The most partners that one a has. */
  public long mostPartners() {
    return mostClassesPerA * (units / scaling.bLimit());
  }
}
