package ppcat.trinomial;

import ppcat.field.Field;
import ppcat.field.FieldId;

/**
 * The polynomials X(1 + aX^{s₁(q−1)} + bX^{s₂(q−1)}) over one field, as a and b vary.
 *
 * @param id the field
 * @param s1 from 0 to q
 * @param s2 from 0 to q
 * @param ofPaper whether this is the paper's family, to which Theorem 1.1 applies
 */
public record Trinomials(FieldId id, int s1, int s2, boolean ofPaper) {
  /**
   * Names the polynomials.
   *
   * @param id the field
   * @param s1 the exponent that goes with a
   * @param s2 the exponent that goes with b
   * @param ofPaper whether Theorem 1.1 applies, which needs the exponents q and 2
   * @throws IllegalArgumentException if the exponents do not fit
   */
  public Trinomials {
    int q = id.q();
    if (s1 < 0 || s1 > q || s2 < 0 || s2 > q || (ofPaper && (s1 != q || s2 != 2))) {
      throw new IllegalArgumentException("exponents " + s1 + ", " + s2 + " do not fit " + id);
    }
  }

  /**
   * {@return the paper's family (1.1), with exponents (q, 2)}
   *
   * @param id the name of the field
   */
  public static Trinomials paper(FieldId id) {
    return new Trinomials(id, id.q(), 2, true);
  }

  /**
   * {@return whether the Williams discriminant and the proof cases apply: the paper's family for p
   * = 3}
   */
  public boolean hasDiscriminant() {
    return ofPaper && id.p() == 3;
  }

  /** {@return the field's arithmetic} */
  public Field field() {
    return Field.of(id);
  }
}
