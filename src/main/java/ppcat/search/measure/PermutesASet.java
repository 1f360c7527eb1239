package ppcat.search.measure;

import java.util.function.LongUnaryOperator;
import ppcat.language.eval.Measure;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Steps;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;

/** permutes(E, SET): whether each member goes to a member, and no two to the same. */
final class PermutesASet implements Measure {
  private final Node.Call call;
  private final TermCompiler compiler;
  private final LongUnaryOperator map;
  private final SetMembers set;
  private final Steps steps;
  private final Counters hits = new Counters();

  /** Whether a value may be undefined at some members and not at others. */
  private final boolean mayBePartial;

  private long lastX;

  PermutesASet(Node.Call call, TermCompiler compiler) {
    this.call = call;
    this.compiler = compiler;
    Node polynomial = call.operands().get(0);
    map = compiler.point().mapOfX(compiler.compile(polynomial));
    set = SetMembers.of((Node.SetNode) call.operands().get(1), false, compiler);
    steps = new Steps(compiler.loops());
    mayBePartial =
        Rewriter.parts(polynomial, Node.Conjugates.class).stream()
            .anyMatch(each -> !each.isFromTheWholeField());
  }

  @Override
  public long upTo(long bound) {
    if (!set.load()) {
      return Term.UNDEFINED;
    } else if (set.size() > Counters.MOST_KEYS) {
      throw Measures.tooLarge(call, compiler.domain());
    }
    hits.clear(set.size());
    boolean permutes = true;
    for (long place = steps.start(set.size());
        (permutes || mayBePartial) && steps.include(place);
        place++) {
      long x = set.get(place);
      long value = x == SetMembers.NONE ? x : map.applyAsLong(x);
      if (value == Term.UNDEFINED) {
        return Term.UNDEFINED;
      } else if (permutes && x != SetMembers.NONE) {
        lastX = x;
        permutes = set.contains(value) && hits.add(set.numberOf(value)) == 1;
      }
    }
    return permutes ? 1 : 0;
  }

  @Override
  public String evidence() {
    if (upTo(1) != 0) {
      return "";
    }
    long value = map.applyAsLong(lastX);
    return "%s goes to %s, %s"
        .formatted(
            Measures.text(compiler.field(), lastX),
            Measures.text(compiler.field(), value),
            set.contains(value) ? "as an earlier member does" : "which is not in the set");
  }
}
