package ppcat.field;

/** Builds the tables of size q that show F_{q²} as a plane over F_q, with basis 1 and g. */
final class PlaneTables {
  final Codes codes;
  final Subfield sub;

  /** g^j = k^xOf[j] + k^yOf[j]·g. */
  final int[] xOf;

  final int[] yOf;

  /** The direction of k^(i−1) + g at i, and of g at 0. */
  final int[] directionOfRatio;

  /** The index of Tr(g^j). */
  final int[] traceOf;

  /** The codes of k^i and of k^i·g. */
  final long[] codeOfX;

  final long[] codeOfY;
  private final FieldId id;
  private final int q;

  PlaneTables(FieldId id) {
    this.id = id;
    q = id.q();
    codes = new Codes(id.p(), id.modulus());
    int[] powersOfK = powersOfK(id);
    sub = new Subfield(id.p(), powersOfK);
    codeOfX = codesOfMultiples(1, powersOfK);
    codeOfY = codesOfMultiples(id.p(), powersOfK);
    xOf = new int[q + 1];
    yOf = new int[q + 1];
    directionOfRatio = new int[q];
    traceOf = new int[q + 1];
    fillDirections();
  }

  /** Conway polynomials are compatible, so k is a root of the one of degree n. */
  private static int[] powersOfK(FieldId id) {
    Codes small = new Codes(id.p(), Conway.polynomial(id.p(), id.n()));
    int[] powers = new int[id.q() - 1];
    powers[0] = 1;
    for (int i = 1; i < powers.length; i++) {
      powers[i] = (int) small.timesX(powers[i - 1]);
    }
    return powers;
  }

  /** The codes of k^i·factor for every i. The map is F_p-linear in the digits of k^i. */
  private long[] codesOfMultiples(long factorCode, int[] powersOfK) {
    long kCode = codes.powerOfX(q + 1);
    long[] image = new long[q];
    long basisCode = factorCode;
    for (int place = 1; place < q; place *= id.p()) {
      for (int digits = place; digits < place * id.p(); digits++) {
        image[digits] = codes.add(image[digits - place], basisCode);
      }
      basisCode = codes.multiply(basisCode, kCode);
    }
    long[] multiples = new long[q - 1];
    for (int i = 0; i < multiples.length; i++) {
      multiples[i] = image[powersOfK[i]];
    }
    return multiples;
  }

  /** Walks g^j by g² = Tr(g)·g − k. */
  private void fillDirections() {
    int traceOfG = indexOfCode(codes.add(id.p(), codes.powerOfX(q)));
    int minusK = sub.negate(1 % (q - 1));
    int two = sub.add(0, 0);
    int x = 0;
    int y = Subfield.ZERO;
    for (int j = 0; j <= q; j++) {
      xOf[j] = x;
      yOf[j] = y;
      traceOf[j] = sub.add(sub.multiply(two, x), sub.multiply(traceOfG, y));
      if (j > 0) {
        directionOfRatio[sub.divide(x, y) + 1] = j;
      }
      int nextX = sub.multiply(minusK, y);
      y = sub.add(x, sub.multiply(traceOfG, y));
      x = nextX;
    }
  }

  private int indexOfCode(long code) {
    for (int i = 0; i < codeOfX.length; i++) {
      if (codeOfX[i] == code) {
        return i;
      }
    }
    return Subfield.ZERO;
  }
}
