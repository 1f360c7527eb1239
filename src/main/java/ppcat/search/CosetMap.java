package ppcat.search;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import ppcat.algebra.LogField;
import ppcat.algebra.TableField;
import ppcat.base.Cancellation;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * A polynomial as a constant plus a map h with h(ζx) = ζ^r·h(x) whenever ζ^d = 1, so that h is
 * known from its values at 0 and at g^t for 0 ≤ t < ℓ. One thread loads it anew for each case.
 */
public final class CosetMap {
  private final CasePolynomial f;
  private final LogField field;
  private LongUnaryOperator h;
  private Homogeneity shape;

  public CosetMap(Node polynomial, TermCompiler compiler) {
    f = new CasePolynomial(polynomial, compiler);
    field = compiler.field();
    h = f.decider().withoutConstant();
    shape = new Homogeneity(0, 1, field.units(), true);
  }

  /** Takes up the present case, and returns whether the polynomial is defined there. */
  public boolean load() {
    if (!f.decider().load()) {
      return false;
    }
    ShortSum terms = f.decider().terms();
    h = terms != null ? terms : f.decider().withoutConstant();
    shape = terms != null ? terms.startWalk() : f.decider().homogeneity();
    return true;
  }

  public CasePolynomial polynomial() {
    return f;
  }

  public Homogeneity shape() {
    return shape;
  }

  /** The log of h(x). It is quickest for consecutive logs. */
  public long h(long xLog) {
    return h.applyAsLong(xLog);
  }

  public long constantLog() {
    return field.subtract(f.valueAt(LogField.ZERO), h(LogField.ZERO));
  }

  /** For p = 2: fills a table with the code of h(x) at the code of each x. */
  public void tabulate(int[] table, TableField binary) {
    ShortSum terms = f.decider().terms();
    if (terms != null) {
      Arrays.fill(table, 0);
      terms.addTo(table, binary);
    } else {
      forEachValue((xLog, log) -> table[(int) binary.code(xLog)] = (int) binary.code(log));
    }
  }

  /** Hears the log of each x and of h(x). */
  public interface ValueVisitor {
    void visit(long xLog, long valueLog);
  }

  /** Evaluates h once for each coset. */
  public void forEachValue(ValueVisitor visitor) {
    long cosets = shape.cosets();
    long step = field.power(cosets % field.units(), shape.r());
    visitor.visit(LogField.ZERO, h(LogField.ZERO));
    for (long t = 0; t < cosets; t++) {
      if (t % 1024 == 0) {
        Cancellation.poll();
      }
      long log = h(t);
      for (long xLog = t; xLog < field.units(); xLog += cosets, log = field.multiply(log, step)) {
        visitor.visit(xLog, log);
      }
    }
  }
}
