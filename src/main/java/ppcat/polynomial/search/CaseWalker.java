package ppcat.polynomial.search;

import java.util.ArrayList;
import java.util.List;
import ppcat.expression.ParsedCases;
import ppcat.expression.eval.Bindings;
import ppcat.expression.eval.SetMembers;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.eval.Trial;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Parameter;
import ppcat.polynomial.CaseVerdict;
import ppcat.support.Cancellation;

/** Visits stretches of a {@link CaseBox} on one thread, and decides each case in them. */
final class CaseWalker {
  private static final int CELLS_PER_POLL = 64;

  private final CaseOrder order;
  private final List<Parameter> parameters;
  private final CaseBox box;
  private final TermCompiler compiler;
  private final Bindings point;
  private final SetMembers[] members;

  /** Where the present value of each parameter stands in its set. */
  private final long[] places;

  private final CaseJudge judge;
  private final VerdictStream verdicts;
  private List<CaseSlice.Match> matches = new ArrayList<>();

  CaseWalker(CaseOrder order, ParsedCases cases) {
    this.order = order;
    parameters = cases.parameters();
    box = new CaseBox(order.sides());
    compiler = order.field().compiler();
    point = compiler.point();
    members =
        parameters.stream()
            .map(each -> SetMembers.of(each.set(), each.isInteger(), compiler))
            .toArray(SetMembers[]::new);
    places = new long[members.length];
    judge = new CaseJudge(cases, compiler);
    verdicts =
        new VerdictStream(compiler, members.length, cases.given(), cases.condition(), () -> places);
  }

  Trial trial() {
    return compiler.trial();
  }

  /** From one cell up to, but not including, another. */
  CaseSlice walk(long from, long to) {
    matches = new ArrayList<>();
    choose(0, from, to);
    return new CaseSlice(to - from, verdicts.takeTally(), matches);
  }

  /** The cells are counted from the first one that has the present values before this slot. */
  private void choose(int slot, long from, long to) {
    if (slot == members.length) {
      visit();
      return;
    }
    SetMembers set = members[slot];
    if (!set.load()) {
      // Several slices may share this choice, and the first one counts it.
      if (from == 0) {
        verdicts.acceptUndefined(() -> "the set " + NodeText.of(parameters.get(slot).set()));
      }
      return;
    }
    long stride = box.stride(slot);
    long end = Math.min(set.size(), (to - 1) / stride + 1);
    boolean last = slot == members.length - 1;
    for (long i = from / stride; i < end; i++) {
      if (i % CELLS_PER_POLL == 0) {
        Cancellation.poll();
      }
      long value = set.get(i);
      if (value == SetMembers.NONE) {
        continue;
      }
      places[slot] = i;
      point.set(slot, value);
      if (last) {
        visit();
      } else {
        choose(slot + 1, Math.max(0, from - i * stride), Math.min(stride, to - i * stride));
      }
    }
  }

  private void visit() {
    if (!verdicts.admits()) {
      return;
    }
    CaseVerdict verdict = judge.verdict();
    if (verdict == CaseVerdict.UNDEFINED) {
      verdicts.acceptUndefined(judge.polynomial()::undefinedPart);
      return;
    }
    boolean isMatch = verdict == CaseVerdict.MATCHES;
    verdicts.accept(isMatch, judge.metUndefined());
    if (isMatch && (order.keepsPermutations() || order.findsClasses())) {
      long[] form = order.findsClasses() ? judge.polynomial().canonicalForm().key() : new long[0];
      matches.add(new CaseSlice.Match(point.values(members.length), judge.shown(), form));
    }
  }
}
