package ppcat.search.measure;

import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetMap;

/**
 * values(E) and fibre(E), from one value in each coset. A constant term changes neither.
 *
 * <p>Let k = gcd(r, d). A coset goes to 0, or else k to 1 onto a <em>class</em> of d/k elements,
 * which are those whose logs are the same mod kℓ.
 */
final class ValueCounts implements Measure {
  private final Node.Call call;
  private final Domain domain;
  private final CosetMap map;
  private final Steps steps;
  private final Counters hits = new Counters();

  /** A point whose value is the most frequent so far. */
  private long commonest;

  ValueCounts(Node.Call call, TermCompiler compiler) {
    this.call = call;
    domain = compiler.domain();
    map = new CosetMap(call.operands().get(0), compiler);
    steps = new Steps(compiler.loops());
  }

  @Override
  public long upTo(long bound) {
    if (!map.load()) {
      return Term.UNDEFINED;
    }
    long cosets = map.shape().cosets();
    long d = map.shape().d();
    long k = map.shape().fibre();
    long classes = k * cosets;
    if (cosets >= Counters.MOST_KEYS) {
      throw Measures.tooLarge(call, domain);
    }
    hits.clear(classes + 1);
    // If h(0) is not 0, then k = d, and h(0) is a class of its own.
    long classOfZero = classOf(map.h(LogField.ZERO), classes);
    boolean countsValues = call.function() == Builtin.VALUES;
    long result = 1;
    commonest = LogField.ZERO;
    for (long t = steps.start(cosets); result <= bound && steps.include(t); t++) {
      long image = classOf(map.h(t), classes);
      long count = hits.add(image);
      boolean isZero = image == classes;
      long fibre = count * (isZero ? d : k) + (image == classOfZero ? 1 : 0);
      if (countsValues && count == 1 && image != classOfZero) {
        result += isZero ? 1 : d / k;
      } else if (!countsValues && fibre > result) {
        result = fibre;
        commonest = t;
      }
    }
    return result;
  }

  @Override
  public String evidence() {
    CasePolynomial f = map.polynomial();
    return call.function() == Builtin.FIBRE && upTo(Long.MAX_VALUE) > 1
        ? "so many elements go to " + Measures.text(f.field(), f.valueAt(commonest))
        : "";
  }

  /** The element 0 comes after the others. */
  private static long classOf(long log, long classes) {
    return log == LogField.ZERO ? classes : log % classes;
  }
}
