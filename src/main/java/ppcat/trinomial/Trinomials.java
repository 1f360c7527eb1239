package ppcat.trinomial;

import ppcat.field.Field;
import ppcat.field.FieldId;

/**
 * The polynomials X(1 + aX^{s₁(q−1)} + bX^{s₂(q−1)}) over one field, as a and b vary.
 *
 * @param s1 from 0 to q
 * @param s2 from 0 to q
 * @param ofPaper whether this is the paper's family, to which Theorem 1.1 applies
 */
public record Trinomials(FieldId id, int s1, int s2, boolean ofPaper) {
  /** Throws {@link IllegalArgumentException} if the exponents do not fit. */
  public Trinomials {
    int q = id.q();
    if (s1 < 0 || s1 > q || s2 < 0 || s2 > q || (ofPaper && (s1 != q || s2 != 2))) {
      throw new IllegalArgumentException("exponents " + s1 + ", " + s2 + " do not fit " + id);
    }
  }

  /** The paper's family (1.1), with exponents (q, 2). */
  public static Trinomials paper(FieldId id) {
    return new Trinomials(id, id.q(), 2, true);
  }

  /** Whether the Williams discriminant and the proof cases apply: the paper's family for p = 3. */
  public boolean hasDiscriminant() {
    return ofPaper && id.p() == 3;
  }

  /** The field's arithmetic. */
  public Field field() {
    return Field.of(id);
  }
}
