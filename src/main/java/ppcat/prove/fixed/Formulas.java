package ppcat.prove.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Univariate;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.prove.fixed.curve.PlaneCurve;
import ppcat.prove.fixed.curve.RationalMap;

/**
 * Turns polynomials into trees, for printing.
 *
 * @param element gives the tree for a coefficient's handle
 */
record Formulas(LongFunction<Node> element) {
  private static final Place NOWHERE = new Place("", 0);

  static Formulas inTheLanguage(ConwayField field) {
    return new Formulas(handle -> ClosedForm.element(field, handle, NOWHERE));
  }

  /** Formulas that write a for the field's generator. */
  static Formulas inSingular(ConwayField field) {
    return new Formulas(
        handle ->
            field.degreeOf(handle) == 1
                ? ClosedForm.element(field, handle, NOWHERE)
                : ClosedForm.power(letter("a"), ConwayField.toLog(handle)));
  }

  Node of(RationalMap map, String variable) {
    Node numerator = of(map.numerator(), variable);
    return map.denominator().degree() == 0
        ? numerator
        : Nodes.quotient(numerator, of(map.denominator(), variable), NOWHERE);
  }

  Node of(Univariate f, String variable) {
    List<Node> terms = new ArrayList<>();
    for (int i = f.degree(); i >= 0; i--) {
      addTerm(terms, f.get(i), power(variable, i));
    }
    return ClosedForm.chain(Node.Chain.Link.SUM, terms, NOWHERE);
  }

  Node of(PlaneCurve curve) {
    List<Node> terms = new ArrayList<>();
    for (int i = curve.degree(); i >= 0; i--) {
      for (int j = curve.degree(); j >= 0; j--) {
        addTerm(terms, curve.get(i, j), power("x", i), power("y", j));
      }
    }
    return ClosedForm.chain(Node.Chain.Link.SUM, terms, NOWHERE);
  }

  private void addTerm(List<Node> terms, long coefficient, Node... powers) {
    if (coefficient != 0) {
      List<Node> factors =
          Stream.concat(Stream.of(element.apply(coefficient)), Stream.of(powers)).toList();
      terms.add(ClosedForm.chain(Node.Chain.Link.PRODUCT, factors, NOWHERE));
    }
  }

  static Node power(String variable, long exponent) {
    return exponent == 0 ? Nodes.literal(1, NOWHERE) : ClosedForm.power(letter(variable), exponent);
  }

  private static Node letter(String name) {
    return name.equals("X") ? Nodes.unknown(NOWHERE) : Nodes.generator(name, NOWHERE);
  }
}
