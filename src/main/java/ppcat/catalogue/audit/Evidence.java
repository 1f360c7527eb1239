package ppcat.catalogue.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import ppcat.catalogue.census.Rows;
import ppcat.trinomial.Column;

/** What the checks have seen of a field, or of a batch of its rows. Not thread-safe. */
final class Evidence {
  private static final int FAULTS_SHOWN = 3;

  /** What one check has seen. */
  static final class Seen {
    long pairRows;
    long orbitRows;
    long faults;
    final List<String> firstFaults = new ArrayList<>();
  }

  private final Map<AuditCheck, Seen> seen = new EnumMap<>(AuditCheck.class);

  /** A pair as a fault names it, where its codes are not at hand. */
  static String logs(long aLog, long bLog) {
    return "a_log=" + aLog + " b_log=" + bLog;
  }

  Seen of(AuditCheck check) {
    return seen.computeIfAbsent(check, key -> new Seen());
  }

  void forget(AuditCheck check) {
    seen.remove(check);
  }

  void examined(AuditCheck check, long[] row) {
    Seen counts = of(check);
    counts.orbitRows += Rows.isOrbit(row) ? 1 : 0;
    counts.pairRows += Rows.isOrbit(row) ? 0 : 1;
  }

  /** Counts a row, and records the fault unless it is sound. */
  void examined(AuditCheck check, long[] row, boolean sound, String fault) {
    examined(check, row);
    if (!sound) {
      fault(check, row, fault);
    }
  }

  void fault(AuditCheck check, long[] row, String fault) {
    String table = Rows.isOrbit(row) ? "orbit" : "pair";
    fault(
        check,
        table + " a=" + row[Column.A.index()] + " b=" + row[Column.B.index()] + ": " + fault);
  }

  void fault(AuditCheck check, String fault) {
    Seen counts = of(check);
    if (counts.faults++ < FAULTS_SHOWN) {
      counts.firstFaults.add(fault);
    }
  }

  void add(Evidence later) {
    later.seen.forEach(
        (check, theirs) -> {
          Seen mine = of(check);
          mine.pairRows += theirs.pairRows;
          mine.orbitRows += theirs.orbitRows;
          theirs.firstFaults.forEach(fault -> fault(check, fault));
          mine.faults += theirs.faults - theirs.firstFaults.size();
        });
  }
}
