package ppcat.catalogue.audit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ppcat.base.Cancellation;
import ppcat.catalogue.census.Depth;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.census.Tally;
import ppcat.catalogue.file.StoredRows;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.Theorem;

/** Checks that everything is stored exactly once and is counted right. It sees rows in order. */
final class Completeness {
  private final StoredField field;
  private final FieldId id;
  private final Evidence evidence;
  private final Orbits orbits;
  private final Set<Orbit> censusOrbits = new HashSet<>();
  private final boolean[] applies = new boolean[Rows.SIZE];
  private Tally pairTally = Tally.NONE;
  private Tally orbitTally = Tally.NONE;
  private Orbit lastOrbit = new Orbit(-1, -1, 0);

  /** The position, in the order of a and b, of the pair that should come next. */
  private long nextPair;

  Completeness(StoredField field, Evidence evidence) {
    this.field = field;
    this.evidence = evidence;
    id = field.id();
    orbits = new Orbits(field.trinomials());
    Column.ALL.forEach(column -> applies[column.index()] = column.appliesTo(field.trinomials()));
  }

  /** Takes in a batch from one table, and returns the rows that other checks can compute with. */
  List<long[]> accept(List<long[]> rows) {
    boolean ofOrbits = Rows.isOrbit(rows.get(0));
    orbitTally = ofOrbits ? orbitTally.plus(Tally.of(rows)) : orbitTally;
    pairTally = ofOrbits ? pairTally : pairTally.plus(Tally.of(rows));
    List<long[]> wellFormed = rows.stream().filter(this::isWellFormed).toList();
    wellFormed.forEach(ofOrbits ? this::acceptOrbit : this::acceptPair);
    return wellFormed;
  }

  /** The counts from the rows of the fullest table. */
  Tally tally() {
    return field.depth() == Depth.PAIRS
        ? pairTally.withStoredOrbits(orbitTally.storedOrbits())
        : orbitTally;
  }

  void finish(StoredRows.Summary summary) {
    if (field.depth() == Depth.PAIRS) {
      expectPair(id.units() * id.units());
    }
    if (field.depth() != Depth.CENSUS && !orbitTally.pairs().equals(id.pairs())) {
      fault("orbit sizes add up to " + orbitTally.pairs() + ", not " + id.pairs());
    }
    Tally found = tally();
    Tally said = summary.tally();
    compare("q", summary.q(), id.q());
    compare("modulus", summary.modulus(), id.modulusText("x"));
    compare("pairs", said.pairs(), id.pairs());
    compare("permutations", said.permutations(), found.permutations());
    compare("stored_orbits", said.storedOrbits(), found.storedOrbits());
    compare(
        "orbits",
        Objects.toString(summary.orbits()),
        field.depth() == Depth.CENSUS ? "null" : "" + found.storedOrbits());
    compare(
        "disagreements",
        summary.hasDisagreements() ? "" + said.disagreements() : "null",
        field.trinomials().ofPaper() ? "" + found.disagreements() : "null");
    if (field.depth() == Depth.CENSUS && field.trinomials().ofPaper()) {
      expectEverySolution();
    }
  }

  private boolean isWellFormed(long[] row) {
    evidence.examined(AuditCheck.COMPLETENESS, row);
    for (int i = 0; i < Rows.SIZE; i++) {
      Column column = Column.ALL.get(i);
      long least = column == Column.A || column == Column.B ? 1 : 0;
      long most =
          switch (column.kind()) {
            case ELEMENT -> id.units();
            case LOG -> id.units() - 1;
            default -> Integer.MAX_VALUE;
          };
      if (applies[i] ? row[i] < least || row[i] > most : row[i] != Column.NULL) {
        String fault = column.label() + " cannot be " + Rows.boxed(column, row[i]);
        fault(row, fault);
        evidence.fault(AuditCheck.RECOMPUTE, row, fault);
        return false;
      }
    }
    return true;
  }

  private void acceptPair(long[] row) {
    long position = (row[Column.A.index()] - 1) * id.units() + row[Column.B.index()] - 1;
    if (position < nextPair) {
      fault(row, "is stored twice");
    }
    expectPair(position);
    nextPair = position + 1;
  }

  private void expectPair(long position) {
    if (position > nextPair) {
      long more = position - nextPair - 1;
      fault(
          "pair a=%s b=%s is missing%s"
              .formatted(
                  nextPair / id.units() + 1,
                  nextPair % id.units() + 1,
                  more == 0 ? "" : ", and the next " + more));
    }
  }

  private void acceptOrbit(long[] row) {
    Orbit stored = Rows.orbitOf(row);
    Orbit actual = orbits.of(stored.aLog(), stored.bLog());
    if (stored.aLog() == lastOrbit.aLog() && stored.bLog() == lastOrbit.bLog()) {
      fault(row, "is stored twice");
    } else if (actual.size() != stored.size()) {
      fault(row, "its size is " + actual.size() + ", not " + stored.size());
    } else if (!actual.equals(stored)) {
      fault(row, "is not its orbit's representative");
    }
    lastOrbit = stored;
    if (field.depth() == Depth.CENSUS && field.trinomials().ofPaper()) {
      censusOrbits.add(stored);
    }
  }

  /** Sufficiency is exhaustive for a census only if no solution of a first condition is absent. */
  private void expectEverySolution() {
    Theorem theorem = new Theorem(field.trinomials().field());
    for (long next = 0; next < orbits.scaling().aLimit(); next++) {
      long aLog = next;
      Cancellation.poll();
      if (orbits.cycleLength(aLog) > 0) {
        theorem.solveFirstConditions(aLog, bLog -> expectOrbit(aLog, bLog));
      }
    }
  }

  private void expectOrbit(long aLog, long bLog) {
    if (censusOrbits.add(orbits.of(aLog, bLog))) {
      fault(
          "the orbit of " + Evidence.logs(aLog, bLog) + " meets a first condition, but is missing");
    }
  }

  private void compare(String column, Object said, Object found) {
    if (!said.equals(found)) {
      fault("field." + column + " is " + said + ", not " + found);
    }
  }

  private void fault(long[] row, String fault) {
    evidence.fault(AuditCheck.COMPLETENESS, row, fault);
  }

  private void fault(String fault) {
    evidence.fault(AuditCheck.COMPLETENESS, fault);
  }
}
