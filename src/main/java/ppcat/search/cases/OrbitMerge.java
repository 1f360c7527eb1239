package ppcat.search.cases;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.search.orbits.OrbitCursor;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;

/**
 * Turns the first case of each orbit of matches, in order, into all the matches, in order. No case
 * comes before the first of its orbit, so a case is due once a later orbit has turned up.
 */
final class OrbitMerge {
  /** Beyond so many open orbits, its memory would grow with the list. */
  private static final int MOST_OPEN = 1 << 16;

  private record Open(OrbitCursor cursor, DecidedCase first) {}

  private final int firstMoving;
  private final TermCompiler compiler;
  private final Symmetries symmetries;
  private final CaseJudge judge;
  private final Queue<DecidedCase> waiting = new ArrayDeque<>();

  /** The open orbits, which all have the same values of the parameters that do not move. */
  private final Queue<Open> open = new PriorityQueue<>(Comparator.comparing(Open::cursor));

  private @Nullable Symmetry symmetry;

  OrbitMerge(ParsedCases cases, TermCompiler compiler, boolean keepsClasses) {
    this.compiler = compiler;
    firstMoving = Symmetries.firstMoving(cases);
    symmetries = new Symmetries(cases, compiler, keepsClasses);
    judge = new CaseJudge(cases, compiler);
  }

  void add(DecidedCase first) {
    waiting.add(first);
  }

  boolean isTooFull() {
    return open.size() > MOST_OPEN;
  }

  /**
   * The next match; or null if there is none, or it takes more orbits to tell, or this is too full.
   */
  @Nullable DecidedCase next(boolean hasAllOrbits) {
    while (!isTooFull()) {
      Open earliest = open.peek();
      DecidedCase upcoming = waiting.peek();
      DecidedCase due = earliest == null ? null : earliest.first.movedTo(earliest.cursor.logs());
      if (due != null
          && (upcoming == null ? hasAllOrbits : Arrays.compare(due.rank(), upcoming.rank()) < 0)) {
        Open taken = open.remove();
        if (taken.cursor.advance()) {
          open.add(taken);
        }
        compiler.point().set(due.values());
        return due.showing(judge.shown());
      } else if (upcoming == null || upcoming.orbitSize().equals(BigInteger.ONE)) {
        return waiting.poll();
      }
      openOrbitOf(waiting.remove());
    }
    return null;
  }

  private void openOrbitOf(DecidedCase first) {
    long[] values = first.values();
    if (open.isEmpty() || symmetry == null) {
      compiler.point().set(values);
      symmetry = symmetries.find();
    }
    for (OrbitCursor cursor :
        symmetry.orbitOf(Arrays.copyOfRange(values, firstMoving, values.length))) {
      open.add(new Open(cursor, first));
    }
  }
}
