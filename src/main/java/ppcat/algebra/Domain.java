package ppcat.algebra;

import java.io.Serializable;
import ppcat.field.FieldId;

/** The field that X runs over, which has p^degree elements, with the q = pⁿ that texts refer to. */
public record Domain(int p, int n, int degree) implements Serializable {
  /** F_{q²}. */
  public static Domain of(FieldId id) {
    return new Domain(id.p(), id.n(), 2 * id.n());
  }

  public long q() {
    return base().size();
  }

  /** F_q, which need not be a subfield. */
  public FieldSpec base() {
    return new FieldSpec(p, n);
  }

  public FieldSpec spec() {
    return new FieldSpec(p, degree);
  }

  /** The number of nonzero elements, which is also the largest code. */
  public long units() {
    return spec().size() - 1;
  }

  public LogField field() {
    return LogField.of(spec());
  }

  public boolean isQuadratic() {
    return degree == 2 * n;
  }

  /** The field as --over takes it, in terms of q if it can be. */
  public String name() {
    return degree == n ? "F_q" : "F_{" + sizeText() + "}";
  }

  /** The field's size, in terms of q if it can be. */
  public String sizeText() {
    if (degree % n != 0) {
      return p + "^" + degree;
    }
    return degree == n ? "q" : "q^" + degree / n;
  }

  @Override
  public String toString() {
    return "p = " + p + ", n = " + n + (isQuadratic() ? "" : " (size " + spec().size() + ")");
  }
}
