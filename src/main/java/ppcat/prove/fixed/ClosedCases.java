package ppcat.prove.fixed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.TextStyle;
import ppcat.search.cases.ParameterWalk;

/** The choices of a question's parameters, and the closed form of each. One thread uses it. */
final class ClosedCases {
  private static final int MOST_CHOICES = 1 << 22;

  final ProofQuestion question;
  final ParsedCases parsed;

  /**
   * The least field that holds every element that the texts name. A parameter's value is its log
   * here.
   */
  final ConwayField field;

  private final TermCompiler compiler;
  private final List<Node> expressions = new ArrayList<>();
  private final List<PermutedSet> sets = new ArrayList<>();

  ClosedCases(ProofQuestion question) {
    this.question = question;
    parsed = ParsedCases.of(question.texts());
    List<Node> trees = new ArrayList<>(parsed.trees());
    for (Parameter parameter : parsed.parameters()) {
      if (!parameter.isDeclared()) {
        throw Failure.badInput(
            "%1$s is a free coefficient, and prove needs fixed ones; give it a fixed set, as in --for '%1$s in F_%2$s'"
                .formatted(parameter.name(), question.p()));
      }
      trees.add(requireFixed(parameter.set(), "this set"));
    }
    parsed.given().ifPresent(given -> trees.add(requireFixed(given, "--given")));
    for (Node tree : trees) {
      for (Node node : Rewriter.parts(tree, Node.class)) {
        if ((node.isLetter("n") || node.isLetter("q"))
            && (node instanceof Node.Named
                || parsed.parameters().stream().anyMatch(each -> node.isLetter(each.name())))) {
          throw node.error("n and q are prove's own, with q = p^n; give this another name");
        }
      }
    }
    field = CoefficientField.asTyped(trees, question.p());
    compiler =
        new TermCompiler(
            new Domain(field.p(), field.degree(), field.degree()), Elements.strictNames());
    parsed.property().ifPresentOrElse(this::addConjuncts, () -> add(parsed.polynomial(), false));
  }

  /** The choices that meet --given, in the order of the rows. */
  List<long[]> choices() {
    List<long[]> choices = new ArrayList<>();
    Term given = parsed.given().map(compiler::compile).orElse(() -> 1);
    ParameterWalk walk =
        new ParameterWalk(parsed.parameters(), compiler) {
          @Override
          protected boolean enters(Parameter parameter, SetMembers set) {
            if (!set.load()) {
              throw parameter.set().error("this set is undefined for p = " + field.p());
            }
            return true;
          }
        };
    walk.limit(
        MOST_CHOICES,
        parameter ->
            Failure.badInput(
                "there are over %s choices; narrow --for".formatted(Texts.count(MOST_CHOICES))));
    walk.forEach(
        () -> {
          if (given.value() == 1) {
            choices.add(compiler.point().values(parsed.parameters().size()));
          }
        });
    return choices;
  }

  ClosedCase closed(long[] choice) {
    compiler.point().set(choice);
    ClosedForm closer = new ClosedForm(compiler, field, question.isOverFq());
    return ClosedCase.of(
        closer.apply(parsed.polynomial()),
        expressions.stream().map(closer::apply).toList(),
        sets,
        field.p());
  }

  /** For each parameter, a Long if it is an integer, and otherwise its element's text. */
  List<Serializable> cells(long[] choice) {
    return parsed.parameters().stream()
        .<Serializable>map(
            each ->
                each.isInteger()
                    ? (Serializable) choice[each.slot()]
                    : NodeText.of(
                        ClosedForm.element(
                            field, ConwayField.ofLog(choice[each.slot()]), each.set().place()),
                        TextStyle.PLAIN))
        .toList();
  }

  /** "p = 2, r = 3". */
  String describe(long[] choice) {
    StringBuilder text = new StringBuilder("p = " + field.p());
    List<Serializable> cells = cells(choice);
    parsed
        .parameters()
        .forEach(each -> text.append(", " + each.name() + " = " + cells.get(each.slot())));
    return text.toString();
  }

  private static Node requireFixed(Node node, String name) {
    if (!ClosedForm.isFixed(node)) {
      throw node.error(name + " depends on n, and prove needs the same cases for every n");
    }
    return node;
  }

  private void addConjuncts(Node test) {
    List<Node> operands = test.operands();
    if (test instanceof Node.Named || test.isChain(Node.Chain.Link.AND)) {
      operands.forEach(this::addConjuncts);
    } else if (!(test instanceof Node.Call call && call.function() == Builtin.PERMUTES)) {
      throw test.error("prove takes only an `and` of permutes(E) and permutes(E, mu)");
    } else if (operands.size() > 1 && !isTheCircle(operands.get(1))) {
      throw operands.get(1).error("the only set that prove takes is mu, in F_{q^2}");
    } else {
      add(operands.get(0), operands.size() > 1);
    }
  }

  private boolean isTheCircle(Node node) {
    return !question.isOverFq()
        && node instanceof Node.Subgroup set
        && set.kind() == Node.Subgroup.Kind.ROOTS_OF_UNITY
        && ProofQuestion.sizeInQ(set.size(), field.p()).is(1, 1);
  }

  private void add(Node expression, boolean isOnCircle) {
    PermutedSet whole = question.isOverFq() ? PermutedSet.LINE : PermutedSet.PLANE;
    expressions.add(expression);
    sets.add(isOnCircle ? PermutedSet.CIRCLE : whole);
  }
}
