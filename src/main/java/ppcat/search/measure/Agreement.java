package ppcat.search.measure;

import java.util.List;
import ppcat.algebra.LogField;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.search.CosetMap;

/**
 * Where two maps agree: at how many points, for fixed_points(E), or whether at all of them. These
 * are the x at which their difference h + c has h(x) = −c, so here the constant term matters.
 */
final class Agreement implements Measure {
  private final Builtin question;
  private final LogField field;
  private final CosetMap difference;
  private final Steps steps;

  Agreement(Node left, Node right, Builtin question, TermCompiler compiler) {
    this.question = question;
    field = compiler.field();
    Node minusRight = Nodes.negation(right, right.place());
    difference =
        new CosetMap(Nodes.chain(Node.Chain.Link.SUM, List.of(left, minusRight)), compiler);
    steps = new Steps(compiler.loops());
  }

  @Override
  public long upTo(long bound) {
    if (!difference.load()) {
      return Term.UNDEFINED;
    } else if (question == Builtin.FIXED_POINTS) {
      return zeros(bound);
    }
    return (firstNonzero() == field.units()) == (question == Builtin.SAME_MAP) ? 1 : 0;
  }

  @Override
  public String evidence() {
    long x =
        question == Builtin.FIXED_POINTS || !difference.load() ? field.units() : firstNonzero();
    return x == field.units() ? "" : "they differ at " + Measures.text(field, x);
  }

  /** A coset on which h is not 0 takes k = gcd(r, d) times each value whose log fits mod kℓ. */
  private long zeros(long bound) {
    long target = field.negate(difference.constantLog());
    long k = difference.shape().fibre();
    long classes = k * difference.shape().cosets();
    long count = difference.h(LogField.ZERO) == target ? 1 : 0;
    for (long t = steps.start(difference.shape().cosets());
        count <= bound && steps.include(t);
        t++) {
      long log = difference.h(t);
      if (log == LogField.ZERO || target == LogField.ZERO) {
        count += log == target ? difference.shape().d() : 0;
      } else {
        count += (log - target) % classes == 0 ? k : 0;
      }
    }
    return count;
  }

  /**
   * The log of a point where the difference is not 0, or the number of units if there is none. If h
   * takes at g^t the value that it has at 0, it does so on that whole coset.
   */
  private long firstNonzero() {
    if (difference.polynomial().valueAt(LogField.ZERO) != LogField.ZERO) {
      return LogField.ZERO;
    }
    long atZero = difference.h(LogField.ZERO);
    for (long t = steps.start(difference.shape().cosets()); steps.include(t); t++) {
      if (difference.h(t) != atZero) {
        return t;
      }
    }
    return field.units();
  }
}
