package ppcat.cli.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import ppcat.algebra.NumberTheory;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Measure;
import ppcat.language.eval.TermCompiler;
import ppcat.language.parse.PropertyParser;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetMap;

/** The parts of explain --poly that go beyond whether the polynomial permutes. */
record PropertySections(ParsedCases cases, TermCompiler compiler, ExplanationText text) {
  /** What nobody asked for is worked out only if it takes at most about this many steps. */
  private static final long MOST_COSETS = 1 << 22;

  private static final long MOST_STEPS = 1 << 28;

  /** Each measure, and whether it is complete or an involution. */
  void others(boolean permutes, Optional<SortedMap<Long, Long>> cycles) {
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
    line("Complete", isQuick, () -> permutes && holds(meaning("complete")) ? "yes" : "no");
    line(
        "Involution",
        !permutes || cycles.isPresent(),
        () -> permutes && cycles.orElseThrow().lastKey() <= 2 ? "yes" : "no");
    // A table is there for these, so it may take longer.
    long most = cases.texts().context().table() == null ? MOST_STEPS : 16 * MOST_STEPS;
    boolean isInReach = size <= MOST_COSETS && cosets * size <= most;
    long uniformity = isInReach ? valueOf(Builtin.UNIFORMITY, f) : 0;
    line("Differential uniformity", isInReach, () -> Long.toString(uniformity));
    measure(
        "Boomerang uniformity",
        isInReach && cosets * size * uniformity <= most,
        Builtin.BOOMERANG,
        f);
    if (compiler.domain().p() == 2) {
      measure("Nonlinearity", isInReach && size * size <= most / 4, Builtin.NONLINEARITY, f);
    }
    boolean hasTerms = size <= 1 << 16 || new CasePolynomial(f, compiler).reduced().isPresent();
    measure("Degree", hasTerms, Builtin.DEGREE, f);
    measure("Algebraic degree", hasTerms, Builtin.ALGEBRAIC_DEGREE, f);
    measure("Largest fibre", cosets <= MOST_COSETS, Builtin.FIBRE, f);
    measure("Fixed points", cosetsOf(withX) <= MOST_COSETS, Builtin.FIXED_POINTS, f);
    cycles.ifPresent(
        counts ->
            text.line(
                "Order: %s",
                counts.keySet().stream()
                    .map(BigInteger::valueOf)
                    .reduce(BigInteger.ONE, NumberTheory::lcm)));
  }

  private void measure(String name, boolean isQuick, Builtin measure, Node f) {
    line(name, isQuick, () -> Long.toString(valueOf(measure, f)));
  }

  private long valueOf(Builtin measure, Node f) {
    return compiler.integers().exact(measure.call(f, f.place())).small();
  }

  private Node meaning(String word) {
    return PropertyParser.meaning(word, cases.polynomial(), cases.texts().context());
  }

  /** Writes a property's verdict, and each measure in it with the elements that show it. */
  void property(Node property) {
    text.section("Property: " + (holds(property) ? "holds" : "fails"));
    text.line("%s", NodeText.of(property));
    for (Node.Call call : Rewriter.parts(property, Node.Call.class)) {
      if (Builtin.isMeasure(call) && call.uses() == 0) {
        Measure measure = compiler.measure(call);
        Fraction value = measure.exact();
        if (value.isDefined()) {
          String evidence = text.respelled(measure.evidence());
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
