package ppcat.commands.report;

import java.util.List;
import java.util.function.Supplier;
import ppcat.expression.ParsedCases;
import ppcat.expression.eval.Measure;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.parse.PropertyWord;
import ppcat.expression.tree.Builtin;
import ppcat.expression.tree.Fraction;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Nodes;
import ppcat.expression.tree.Place;
import ppcat.expression.tree.Rewriter;
import ppcat.polynomial.CosetMap;

/** The parts of explain --poly that go beyond whether the polynomial permutes. */
record PropertySections(ParsedCases cases, TermCompiler compiler, ExplanationText text) {
  /** What nobody asked for is worked out only if it takes at most about this many steps. */
  private static final long MOST_COSETS = 1 << 22;

  private static final long MOST_STEPS_FOR_THE_UNIFORMITY = 1 << 28;

  /** The size of the value set, whether it is complete or an involution, and the uniformity. */
  void others(boolean permutes) {
    Node f = Nodes.named("f", List.of(), cases.polynomial(), cases.polynomial().place());
    if (!f.usesX()) {
      return;
    }
    Place at = f.place();
    Node withX = Nodes.chain(Node.Chain.Link.SUM, List.of(f, Nodes.unknown(at)));
    long cosets = cosetsOf(f);
    long size = compiler.field().units() + 1;
    text.section("Other properties");
    line(
        "Values",
        permutes || cosets <= MOST_COSETS,
        () ->
            (permutes ? size : compiler.integers().exact(Builtin.VALUES.call(f, at)))
                + " of "
                + size);
    boolean isQuick = !permutes || cosetsOf(withX) <= MOST_COSETS;
    line(
        "Complete",
        isQuick,
        () -> permutes && holds(PropertyWord.COMPLETE.meaning(f)) ? "yes" : "no");
    line(
        "Involution",
        isQuick && f.facts().size() < MOST_COSETS >> 12,
        () -> permutes && holds(PropertyWord.INVOLUTION.meaning(f)) ? "yes" : "no");
    line(
        "Differential uniformity",
        size <= MOST_COSETS && cosets * size <= MOST_STEPS_FOR_THE_UNIFORMITY,
        () -> compiler.integers().exact(Builtin.UNIFORMITY.call(f, at)).toString());
  }

  /** Its verdict, and each measure in it with the elements that show its value. */
  void property(Node property) {
    text.section("Property: " + (holds(property) ? "holds" : "fails"));
    text.line("%s", NodeText.of(property));
    for (Node.Call call : Rewriter.parts(property, Node.Call.class)) {
      if (Builtin.isMeasure(call) && call.uses() == 0) {
        Measure measure = compiler.measure(call);
        Fraction value = measure.exact();
        if (value.isDefined()) {
          String evidence = measure.evidence();
          Object shown = call.isInteger() ? value.numerator() : value.small() == 1;
          text.line(
              "%s is %s%s", NodeText.of(call), shown, evidence.isEmpty() ? "" : ": " + evidence);
        } else {
          text.line("%s is undefined", NodeText.of(call));
        }
      }
    }
  }

  private void line(String name, boolean isQuick, Supplier<String> value) {
    text.line("%s: %s", name, isQuick ? value.get() : "not worked out, since that would take long");
  }

  private boolean holds(Node condition) {
    return compiler.compile(condition).value() == 1;
  }

  private long cosetsOf(Node polynomial) {
    CosetMap map = new CosetMap(polynomial, compiler);
    map.load();
    return map.shape().cosets();
  }
}
