package ppcat.catalogue.audit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import ppcat.catalogue.census.Rows;
import ppcat.field.Field;
import ppcat.trinomial.Column;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Trinomials;

/**
 * Checks that the pairs of an orbit share what they should. It first remembers the rows of orbit,
 * as two fingerprints each to save memory; after {@link #seal} any thread may examine pairs.
 */
final class SymmetryCheck {
  private final Trinomials trinomials;
  private final Orbits orbits;
  private final LongStream.Builder keyBuilder = LongStream.builder();
  private final LongStream.Builder printBuilder = LongStream.builder();
  private long[] keys = {};
  private long[] prints = {};

  SymmetryCheck(Trinomials trinomials) {
    this.trinomials = trinomials;
    orbits = new Orbits(trinomials);
  }

  /** Orbits must come in the order of their logs. */
  void remember(List<long[]> orbitRows) {
    for (long[] row : orbitRows) {
      keyBuilder.add(key(row[Column.A_LOG.index()], row[Column.B_LOG.index()]));
      printBuilder.add(fingerprint(row, false)).add(fingerprint(row, true));
    }
  }

  void seal() {
    keys = keyBuilder.build().toArray();
    prints = printBuilder.build().toArray();
  }

  /** Holds a row of pair against its orbit's row. The representative must match in every column. */
  void examinePair(long[] row, Evidence evidence) {
    long aLog = row[Column.A_LOG.index()];
    long bLog = row[Column.B_LOG.index()];
    Orbit orbit = orbits.of(aLog, bLog);
    int index = Arrays.binarySearch(keys, key(orbit.aLog(), orbit.bLog()));
    boolean whole = orbit.aLog() == aLog && orbit.bLog() == bLog;
    evidence.examined(AuditCheck.SYMMETRY, row);
    if (index < 0 || prints[2 * index + (whole ? 1 : 0)] != fingerprint(row, whole)) {
      String name = "its orbit " + Evidence.logs(orbit.aLog(), orbit.bLog());
      evidence.fault(
          AuditCheck.SYMMETRY, row, index < 0 ? name + " is missing" : "differs from " + name);
    }
  }

  /** Where no pairs are stored: computes a seeded other member of the orbit, and compares that. */
  void examineOrbit(long[] row, PairValues values, Evidence evidence) {
    Field field = trinomials.field();
    long a = row[Column.A_LOG.index()];
    long b = row[Column.B_LOG.index()];
    SplittableRandom random = new SplittableRandom(31 * a + b);
    long omega = (long) random.nextInt(field.q() + 1) * (field.q() - 1);
    a = field.multiply(a, field.power(omega, trinomials.s1()));
    b = field.multiply(b, field.power(omega, trinomials.s2()));
    for (int steps = random.nextInt(2 * field.id().n()); steps > 0; steps--) {
      a = field.frobenius(a);
      b = field.frobenius(b);
    }
    boolean same = fingerprint(Rows.pair(values.at(a, b)), false) == fingerprint(row, false);
    evidence.examined(
        AuditCheck.SYMMETRY, row, same, "differs from its member " + Evidence.logs(a, b));
  }

  private long key(long aLog, long bLog) {
    return aLog * trinomials.id().units() + bLog;
  }

  /** Each step is one-to-one, so a change in a single column always shows. */
  private static long fingerprint(long[] row, boolean allColumns) {
    long print = 0;
    for (int i = 0; i < Rows.SIZE; i++) {
      if (allColumns || Column.ALL.get(i).isConstantOnOrbits()) {
        print = Long.rotateLeft(print ^ row[i], 23) * 0x9E3779B97F4A7C15L;
      }
    }
    return print;
  }
}
