package ppcat.polynomial.search;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ppcat.element.Elements;
import ppcat.expression.eval.Term;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.ExpressionException;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.NodeText;
import ppcat.expression.tree.Parameter;
import ppcat.expression.tree.Rewriter;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.support.Texts;

/**
 * Finds each trace(x) whose x seems never to leave F_q, so that it is just 2x and abs_trace was
 * likely meant. It looks at a seeded sample of the cases, apart from the search.
 */
public final class TraceSlips {
  private static final int CHOICES_TRIED = 2000;

  private final List<Parameter> parameters;
  private final Optional<Node> given;
  private final List<Node.Named> traces;
  private final Set<String> inside = new LinkedHashSet<>();
  private final Set<String> outside = new HashSet<>();

  private TraceSlips(List<Parameter> parameters, Optional<Node> given, List<Node> trees) {
    this.parameters = parameters;
    this.given = given;
    traces =
        Stream.concat(given.stream(), trees.stream())
            .flatMap(tree -> Rewriter.parts(tree, Node.Named.class).stream())
            .filter(TraceSlips::isTraceOfParameters)
            .toList();
  }

  /** A note for each such trace in the trees or in --given. */
  public static List<String> notes(
      List<Parameter> parameters, Optional<Node> given, List<Node> trees, List<FieldId> fields) {
    TraceSlips slips = new TraceSlips(parameters, given, trees);
    if (!slips.traces.isEmpty()) {
      fields.forEach(slips::sample);
    }
    return slips.inside.stream()
        .filter(trace -> !slips.outside.contains(trace))
        .map(
            trace ->
                "the argument of %s lay in F_q throughout a sample of the cases, and there trace(x) is just 2x; abs_trace may be meant"
                    .formatted(trace))
        .toList();
  }

  private static boolean isTraceOfParameters(Node.Named node) {
    return node.value() instanceof Node.Conjugates trace
        && trace.isFromTheWholeField()
        && node.uses() >> Parameter.MOST == 0;
  }

  private void sample(FieldId id) {
    TermCompiler compiler = new TermCompiler(Field.of(id), Elements.strictNames());
    compiler.trial().begin();
    RandomChoices choices = new RandomChoices(parameters, compiler, id.q());
    for (int i = 0; i < CHOICES_TRIED && compiler.trial().secondsSkipped() == 0; i++) {
      try {
        if (choices.next() && given.map(each -> compiler.compile(each).value() == 1).orElse(true)) {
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
      (compiler.field().inSubfield(x) ? inside : outside).add(Texts.excerpt(NodeText.of(trace)));
    }
  }
}
