package ppcat.catalogue.audit;

import java.util.Set;
import java.util.SplittableRandom;
import ppcat.base.Cancellation;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Trinomials;

/**
 * For a census: draws seeded pairs from all over the field, decides each on the circle without the
 * discriminant, and compares that with what the stored orbits say of it.
 */
final class SpotCheck {
  private static final int PAIRS = 100_000;

  private SpotCheck() {}

  /** {@code permuting} has the permuting orbits that the census stores. */
  static void run(Trinomials trinomials, Set<Orbit> permuting, Evidence evidence) {
    SplittableRandom random = new SplittableRandom(trinomials.id().q());
    Circle circle = new Circle(trinomials);
    Orbits orbits = new Orbits(trinomials);
    for (int i = 0; i < PAIRS; i++) {
      Cancellation.poll();
      long aLog = random.nextLong(trinomials.id().units());
      long bLog = random.nextLong(trinomials.id().units());
      boolean permutes = circle.permutes(aLog, bLog);
      evidence.of(AuditCheck.SPOT_CHECK).pairRows++;
      if (permutes != permuting.contains(orbits.of(aLog, bLog))) {
        String verdict = permutes ? "permutes, but the census lacks it" : "does not permute";
        evidence.fault(AuditCheck.SPOT_CHECK, Evidence.logs(aLog, bLog) + " " + verdict);
      }
    }
  }
}
