package ppcat.prove.free.system;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.multi.Monomial;

/**
 * Linear forms over F_p that vanish on a polynomial if it vanishes on some components. They come in
 * blocks: the coordinates of one coefficient along an arc, or of the value at one point.
 */
final class Samples {
  /** The field seems to hold no solution. */
  static final class NoSolution extends RuntimeException {
    NoSolution() {
      super(null, null, false, false);
    }
  }

  /**
   * As the number of arcs, this takes each block at a new point, which serves a multiple component
   * too.
   */
  static final int POINTS_ONLY = Integer.MAX_VALUE;

  private final SampleField sampleField;
  private final RandomPoints points;
  private final int mostArcs;
  private final List<Arc> arcs = new ArrayList<>();

  /** The blocks go round so many arcs. */
  Samples(SampleField sampleField, RandomPoints points, int mostArcs) {
    this.sampleField = sampleField;
    this.points = points;
    this.mostArcs = mostArcs;
  }

  int formsPerBlock() {
    return sampleField.field().degree();
  }

  /** The forms of the first few blocks, at one monomial. */
  long[] at(Monomial monomial, int blocks) {
    while (arcs.size() < Math.min(blocks, mostArcs)) {
      long[] point = points.next();
      if (point == null) {
        throw new NoSolution();
      }
      arcs.add(new Arc(points, point));
    }
    long[] values = new long[blocks * formsPerBlock()];
    for (int block = blocks - 1; block >= 0; block--) {
      long handle = arcs.get(block % mostArcs).coefficient(monomial, block / mostArcs);
      sampleField.coordinates(handle, values, block * formsPerBlock());
    }
    points.budget.spend(values.length);
    return values;
  }
}
