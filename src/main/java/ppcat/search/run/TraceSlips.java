package ppcat.search.run;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ppcat.base.Texts;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.RandomChoices;

/**
 * Finds each trace(x) whose x seems never to leave F_q, so that abs_trace was likely meant. It
 * looks at a seeded sample of the cases, apart from the search.
 */
final class TraceSlips {
  private static final int CHOICES_TRIED = 2000;

  private final Set<String> inside = new LinkedHashSet<>();
  private final Set<String> outside = new HashSet<>();

  private TraceSlips() {}

  /** A note for each such trace. */
  static List<String> notes(List<FieldCases> fields) {
    TraceSlips slips = new TraceSlips();
    // Hashing a record for the first time would take longer than a short search.
    IdentityHashMap<CaseTexts, ParsedCases> parsed = new IdentityHashMap<>();
    for (FieldCases field : fields) {
      slips.sample(field.narrow(parsed.computeIfAbsent(field.texts(), ParsedCases::of)), field);
    }
    return slips.inside.stream()
        .filter(trace -> !slips.outside.contains(trace))
        .map(
            trace ->
                "the argument of %s lay in F_q throughout a sample of the cases, and there trace(x) is just a multiple of x; abs_trace may be meant"
                    .formatted(trace))
        .toList();
  }

  private static boolean isTraceOfParameters(Node.Named node) {
    return node.value() instanceof Node.Conjugates trace
        && trace.isTrace()
        && trace.isFromTheWholeField()
        && node.uses() >> Parameter.MOST == 0;
  }

  private void sample(ParsedCases cases, FieldCases field) {
    List<Node.Named> traces =
        Stream.concat(cases.given().stream(), cases.trees().stream())
            .flatMap(tree -> Rewriter.parts(tree, Node.Named.class).stream())
            .filter(TraceSlips::isTraceOfParameters)
            .toList();
    if (traces.isEmpty()) {
      return;
    }
    TermCompiler compiler = field.compiler();
    compiler.loops().begin();
    RandomChoices choices = new RandomChoices(cases.parameters(), compiler, field.domain().q());
    for (int i = 0; i < CHOICES_TRIED && compiler.loops().secondsSkipped() == 0; i++) {
      try {
        if (choices.next()
            && cases.given().map(each -> compiler.compile(each).value() == 1).orElse(true)) {
          traces.forEach(trace -> look(trace, compiler));
        }
      } catch (ExpressionException e) {
        // In the search itself, some test keeps this choice away from the fault.
      }
    }
  }

  private void look(Node.Named trace, TermCompiler compiler) {
    long x = compiler.compile(trace.value().operands().get(0)).value();
    if (x != Term.UNDEFINED) {
      (compiler.field().power(x, compiler.domain().q()) == x ? inside : outside)
          .add(Texts.excerpt(NodeText.of(trace)));
    }
  }
}
