package ppcat.catalogue.audit;

import java.util.Arrays;
import ppcat.field.SlowField;
import ppcat.trinomial.Column;
import ppcat.trinomial.Trinomials;

/** Holds a row's stored values against the paper's statements. Immutable. */
final class PaperChecks {
  private final Trinomials trinomials;
  private final SlowField f;
  private final SlowPolynomials polynomials;
  private final int q;

  PaperChecks(Trinomials trinomials, SlowField field) {
    this.trinomials = trinomials;
    f = field;
    polynomials = new SlowPolynomials(field);
    q = field.id().q();
  }

  /** The row must be well-formed. */
  void examine(long[] row, Evidence evidence) {
    if (!trinomials.ofPaper()) {
      return;
    }
    boolean permutes = is(row, Column.IS_PP);
    boolean predicted = is(row, Column.PREDICTED);
    boolean conditions =
        (is(row, Column.COND1) && is(row, Column.COND2))
            || (is(row, Column.ALT_COND1) && is(row, Column.ALT_COND2));
    evidence.examined(
        AuditCheck.NECESSITY,
        row,
        !permutes || (conditions && predicted),
        "permutes without the conditions");
    evidence.examined(
        AuditCheck.SUFFICIENCY,
        row,
        permutes || !(conditions || predicted),
        "meets the conditions but does not permute");
    if (trinomials.hasDiscriminant()) {
      examineDiscriminant(row, permutes, evidence);
    }
  }

  private void examineDiscriminant(long[] row, boolean permutes, Evidence evidence) {
    long nonsquares = row[Column.DISC_NONSQUARES.index()];
    long squares = row[Column.DISC_SQUARES.index()];
    long[] delta = Arrays.copyOfRange(row, Column.DISC0.index(), Column.DISC4.index() + 1);
    evidence.examined(
        AuditCheck.WILLIAMS, row, !permutes || squares == 0, "permutes with disc_squares > 0");
    if (nonsquares + row[Column.DISC_ZEROS.index()] + squares != q + 1) {
      evidence.fault(AuditCheck.WILLIAMS, row, "the three counts do not add up to q + 1");
    }
    long excess = Math.abs(nonsquares - squares);
    evidence.examined(
        AuditCheck.HASSE_WEIL,
        row,
        (excess <= q && excess * excess <= 4L * q) || polynomials.isConstantTimesSquare(delta),
        "the counts differ by more than 2 sqrt(q)");
    if (q >= 27) {
      evidence.examined(AuditCheck.LEMMA_2_2, row);
      if (squares == 0) {
        examineLemma(row, polynomials.scale(f.norm(f.generator()), delta), evidence);
      }
    }
  }

  private void examineLemma(long[] row, long[] e, Evidence evidence) {
    if (!polynomials.isConstantTimesSquare(e) || f.character(SlowPolynomials.leading(e)) < 0) {
      evidence.fault(AuditCheck.LEMMA_2_2, row, "disc_squares = 0, but E is no square");
    }
    long rest = f.add(product(e[1], e[4], e[4]), product(e[2], e[3], e[4]));
    if (product(e[0], e[3], e[3]) != product(e[1], e[1], e[4])
        || product(e[3], e[3], e[3]) != rest) {
      evidence.fault(AuditCheck.LEMMA_2_2, row, "disc_squares = 0, but (2.17) fails");
    }
  }

  private long product(long x, long y, long z) {
    return f.multiply(f.multiply(x, y), z);
  }

  private static boolean is(long[] row, Column column) {
    return row[column.index()] == 1;
  }
}
