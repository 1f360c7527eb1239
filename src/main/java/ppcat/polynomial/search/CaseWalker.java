package ppcat.polynomial.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ppcat.expression.Bindings;
import ppcat.expression.Members;
import ppcat.expression.Node;
import ppcat.expression.NodeText;
import ppcat.expression.Parameter;
import ppcat.expression.ParsedCases;
import ppcat.expression.TermCompiler;
import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;
import ppcat.polynomial.CaseDecider;
import ppcat.polynomial.CasePolynomial;
import ppcat.polynomial.CaseVerdict;

/** Visits stretches of a {@link CaseBox} on one thread, and decides each case in them. */
final class CaseWalker {
  private static final int CELLS_PER_CHECKPOINT = 64;

  private final CaseOrder order;
  private final List<Parameter> parameters;
  private final CaseBox box;
  private final Runnable checkpoint;
  private final Bindings point = new Bindings();
  private final Members[] members;
  private final @Nullable Term given;
  private final @Nullable Term condition;
  private final CasePolynomial polynomial;
  private final CaseDecider decider;
  private CaseSlice slice = emptySlice(0);
  private CaseTally tally = slice.tally();
  private boolean trial;
  private double secondsSaved;

  CaseWalker(CaseOrder order, ParsedCases cases, Runnable checkpoint) {
    this.order = order;
    this.checkpoint = checkpoint;
    parameters = cases.parameters();
    box = new CaseBox(order.sides());
    TermCompiler compiler = new TermCompiler(Field.of(order.p(), order.n()));
    members =
        parameters.stream()
            .map(each -> Members.of(each.set(), each.isInteger(), compiler))
            .toArray(Members[]::new);
    Function<Node, Term> forEachCase = node -> compiler.compileForEachCase(node, parameters.size());
    given = cases.given().map(forEachCase).orElse(null);
    condition = cases.condition().map(forEachCase).orElse(null);
    polynomial = new CasePolynomial(cases.polynomial(), compiler, point, checkpoint);
    decider = polynomial.decider();
  }

  /** From now on long cases are cut short, so the counts mean nothing. For estimates only. */
  void makeTrials() {
    trial = true;
    decider.makeTrials();
  }

  /** How much longer the trials since the last call would have taken in full. */
  double takeSecondsSaved() {
    double seconds = secondsSaved;
    secondsSaved = 0;
    return seconds;
  }

  /** From one cell up to, but not including, another. */
  CaseSlice walk(long from, long to) {
    slice = emptySlice(to - from);
    tally = slice.tally();
    choose(0, from, to);
    tally.traces = point.traces();
    return slice;
  }

  /** The cells are counted from the first one that has the present values before this slot. */
  private void choose(int slot, long from, long to) {
    if (slot == members.length) {
      visit();
      return;
    }
    Members set = members[slot];
    if (!set.load(point)) {
      // Several slices may share this choice, and the first one counts it.
      if (from == 0 && tally.undefinedCases++ == 0) {
        tally.undefinedPart = "the set " + NodeText.of(parameters.get(slot).set());
      }
      return;
    }
    long stride = box.stride(slot);
    long end = Math.min(set.size(), (to - 1) / stride + 1);
    boolean last = slot == members.length - 1;
    for (long i = from / stride; i < end; i++) {
      if (i % CELLS_PER_CHECKPOINT == 0) {
        checkpoint.run();
      }
      long value = set.get(i);
      if (value == Members.NONE) {
        continue;
      }
      point.set(slot, value);
      if (last) {
        visit();
      } else {
        choose(slot + 1, Math.max(0, from - i * stride), Math.min(stride, to - i * stride));
      }
    }
  }

  private void visit() {
    if (given != null) {
      boolean met = point.satisfies(given);
      tally.undefinedGiven += point.metUndefined() ? 1 : 0;
      if (!met) {
        return;
      }
    }
    CaseVerdict verdict = trial ? tryOut() : decider.decide();
    if (verdict == CaseVerdict.UNDEFINED) {
      if (tally.undefinedCases++ == 0) {
        tally.undefinedPart = polynomial.undefinedPart();
      }
      return;
    }
    boolean permutes = verdict != CaseVerdict.COLLIDES;
    tally.cases++;
    if (permutes) {
      keep();
    }
    if (condition != null) {
      if (point.satisfies(condition) != permutes) {
        (permutes ? tally.permutesOnly() : tally.conditionOnly()).record(point, members.length);
      }
      tally.undefinedConditions += point.metUndefined() ? 1 : 0;
    }
  }

  private void keep() {
    tally.permutations++;
    if (order.keepsPermutations()) {
      slice.permutations().add(point.values(members.length));
    }
    if (order.findsClasses()) {
      slice.forms().add(polynomial.canonicalForm().key());
    }
  }

  private CaseVerdict tryOut() {
    // Reading the clock costs as much as a whole case in a small field, where none is cut short.
    if (polynomial.field().units() <= CaseDecider.LONGEST_WHOLE_TRIAL) {
      return decider.decide();
    }
    long start = System.nanoTime();
    CaseVerdict verdict = decider.decide();
    secondsSaved += (System.nanoTime() - start) / 1e9 * (1 / decider.takeShareWalked() - 1);
    return verdict;
  }

  private static CaseSlice emptySlice(long cells) {
    return new CaseSlice(cells, new CaseTally(), new ArrayList<>(), new ArrayList<>());
  }
}
