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
import ppcat.polynomial.CaseDecider;
import ppcat.polynomial.CasePolynomial;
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

  private final CasePolynomial polynomial;
  private final CaseDecider decider;
  private final VerdictStream verdicts;
  private List<long[]> permutations = new ArrayList<>();
  private List<long[]> forms = new ArrayList<>();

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
    polynomial = new CasePolynomial(cases.polynomial(), compiler);
    decider = polynomial.decider();
    verdicts =
        new VerdictStream(compiler, members.length, cases.given(), cases.condition(), () -> places);
  }

  Trial trial() {
    return compiler.trial();
  }

  /** From one cell up to, but not including, another. */
  CaseSlice walk(long from, long to) {
    permutations = new ArrayList<>();
    forms = new ArrayList<>();
    choose(0, from, to);
    return new CaseSlice(to - from, verdicts.takeTally(), permutations, forms);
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
    CaseVerdict verdict = decider.decide();
    if (verdict == CaseVerdict.UNDEFINED) {
      verdicts.acceptUndefined(polynomial::undefinedPart);
      return;
    }
    boolean permutes = verdict == CaseVerdict.PERMUTES;
    if (permutes && order.keepsPermutations()) {
      permutations.add(point.values(members.length));
    }
    if (permutes && order.findsClasses()) {
      forms.add(polynomial.canonicalForm().key());
    }
    verdicts.accept(permutes);
  }
}
