package ppcat.search.cases;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;
import ppcat.language.tree.Relation;
import ppcat.search.PolynomialSyntax;
import ppcat.search.measure.Measures;

/**
 * The cases of a polynomial in one field. It is small, and any machine can set the work up from it.
 *
 * @param choices if the field's size uses integer parameters, the values of these that give it
 * @param sizeSlots the slots of those integer parameters, in the order of the values in each choice
 */
public record FieldCases(
    CaseTexts texts,
    Notation notation,
    Domain domain,
    List<Integer> sizeSlots,
    List<List<Long>> choices)
    implements Serializable {
  /** The cases in a field whose size uses no parameter. */
  public FieldCases(CaseTexts texts, Domain domain) {
    this(texts, Notation.UNSTATED, domain, List.of(), List.of());
  }

  public FieldCases withTexts(CaseTexts other) {
    return new FieldCases(other, notation, domain, sizeSlots, choices);
  }

  /** A new compiler, for one thread. */
  public TermCompiler compiler() {
    return Measures.compiler(domain, notation);
  }

  /** "a = g^5, k = 3". */
  public String describe(List<Parameter> parameters, long[] values) {
    StringJoiner text = new StringJoiner(", ");
    for (Parameter parameter : parameters) {
      long value = values[parameter.slot()];
      text.add(
          parameter.name()
              + " = "
              + (parameter.isInteger()
                  ? value
                  : PolynomialSyntax.PLAIN.element(domain.field(), value)));
    }
    return text.toString();
  }

  /** The texts as they were read, but with only the cases that belong to this field. */
  public ParsedCases narrow(ParsedCases cases) {
    Place at = cases.polynomial().place();
    List<Parameter> parameters = new ArrayList<>(cases.parameters());
    for (int i = 0; i < sizeSlots.size(); i++) {
      int column = i;
      List<Node> values =
          choices.stream()
              .map(choice -> choice.get(column))
              .distinct()
              .map(value -> Nodes.literal(value, at))
              .toList();
      Parameter whole = parameters.get(sizeSlots.get(i));
      parameters.set(
          whole.slot(),
          new Parameter(whole.name(), whole.slot(), true, Nodes.listed(values, at), true));
    }
    List<Node> tests = new ArrayList<>();
    // Values from different choices, put together, may give another field.
    if (sizeSlots.size() > 1) {
      List<Node> each = choices.stream().map(choice -> isChosen(choice, parameters, at)).toList();
      tests.add(Nodes.chain(Node.Chain.Link.OR, each));
    }
    cases.given().ifPresent(tests::add);
    return cases.with(
        parameters,
        tests.isEmpty() ? Optional.empty() : Optional.of(Nodes.chain(Node.Chain.Link.AND, tests)));
  }

  private Node isChosen(List<Long> choice, List<Parameter> parameters, Place at) {
    List<Node> equations = new ArrayList<>();
    for (int i = 0; i < choice.size(); i++) {
      Node variable = Nodes.variable(parameters.get(sizeSlots.get(i)), at);
      equations.add(Nodes.comparison(Relation.EQUAL, variable, Nodes.literal(choice.get(i), at)));
    }
    return Nodes.chain(Node.Chain.Link.AND, equations);
  }
}
