package ppcat.search.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.LoopMonitor;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;

/**
 * Visits stretches of a {@link CaseBox} on one thread. It goes through the parameters that do not
 * move, and leaves the others to an {@link OrbitWalker}.
 */
final class CaseWalker {
  private static final int CELLS_PER_POLL = 64;

  private final List<Parameter> parameters;
  private final CaseBox box;
  private final long parts;
  private final TermCompiler compiler;
  private final Bindings point;
  private final SetMembers[] members;
  private final CaseVisitor visitor;
  private final @Nullable OrbitWalker orbits;
  private final List<Integer> bySlots;
  private final int lastBySlot;
  private double covered;

  CaseWalker(CaseOrder order, ParsedCases cases) {
    int firstMoving = order.sides().size() - 1;
    parameters = cases.parameters().subList(0, firstMoving);
    box = new CaseBox(order.sides());
    parts = order.sides().get(firstMoving);
    bySlots = order.request().bySlots();
    lastBySlot = bySlots.stream().reduce(-1, Math::max);
    compiler = order.field().compiler();
    point = compiler.point();
    members = ParameterWalk.setsOf(parameters, compiler).toArray(SetMembers[]::new);
    visitor = new CaseVisitor(cases, compiler, order.request(), firstMoving);
    orbits =
        firstMoving < cases.parameters().size()
            ? new OrbitWalker(cases, compiler, order.request(), visitor)
            : null;
  }

  LoopMonitor loops() {
    return compiler.loops();
  }

  /** Visits from one cell up to, but not including, another. */
  CaseSlice walk(long from, long to) {
    covered = (double) (to - from);
    choose(0, from, to);
    return new CaseSlice(Math.max(0, covered), visitor.verdicts.takeTally(), visitor.takeMatches());
  }

  /** The cells are counted from the first one that has the present values before this slot. */
  private void choose(int slot, long from, long to) {
    if (slot == members.length) {
      if (orbits == null) {
        visitor.visit(1, false);
      } else {
        covered += orbits.walk(from, to, parts) * (double) parts - (double) (to - from);
      }
      return;
    }
    SetMembers set = members[slot];
    if (!set.load()) {
      // Several slices may share this choice, and the first one counts it.
      visitor.verdicts.scaleBy(visitor.rank, 0);
      if (from == 0) {
        visitor.verdicts.acceptUndefined(
            () -> "the set " + NodeText.of(parameters.get(slot).set()), 1);
      }
      return;
    }
    long stride = box.stride(slot);
    long end = Math.min(set.size(), (to - 1) / stride + 1);
    boolean isLast = slot == members.length - 1 && orbits == null;
    for (long i = from / stride; i < end; i++) {
      if (i % CELLS_PER_POLL == 0) {
        Cancellation.poll();
      }
      long value = set.get(i);
      if (value == SetMembers.NONE) {
        continue;
      }
      visitor.rank[slot] = i;
      point.set(slot, value);
      if (slot == lastBySlot) {
        visitor.verdicts.groupBy(bySlots);
      }
      if (isLast) {
        visitor.visit(1, false);
      } else {
        choose(slot + 1, Math.max(0, from - i * stride), Math.min(stride, to - i * stride));
      }
    }
  }
}
