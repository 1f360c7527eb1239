package ppcat.language.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Relation;
import ppcat.language.tree.Sort;

/** Builds a power. Papers also put a trace or a fraction where its exponent should be whole. */
final class PowerReading {
  private PowerReading() {}

  static Node of(Node base, Node exponent, Scope scope) {
    Place at = exponent.place();
    boolean isMinusOne =
        base.isUnary(Node.Unary.Kind.NEGATION) && base.operands().get(0).isLiteral(1);
    if (isMinusOne && exponent.sort() == Sort.ELEMENT && !exponent.usesX()) {
      // The additive character of F_2, as in (−1)^{Tr(x)}.
      return Nodes.power(
          Node.Power.Kind.PARTIAL, base, Nodes.onlyForP(true, Builtin.LIFT.call(exponent, at)));
    } else if (base.isInteger()
        || !exponent.isInteger()
        || scope.context.over() == null
        || !isAConstantFraction(exponent)) {
      return Nodes.power(Node.Power.Kind.PARTIAL, base, exponent);
    }
    scope.note(
        "where the exponent %s is a fraction, it is read as its residue mod the field's size less"
            + " 1",
        exponent);
    // The residue runs from 1 up, so that 0 goes to 0.
    Node residue =
        Nodes.plus(
            Nodes.remainder(Nodes.plus(exponent, -1), Nodes.plus(scope.fieldSize(at), -1), false),
            1);
    Node isWhole = Nodes.comparison(Relation.EQUAL, Builtin.FLOOR.call(exponent, at), exponent);
    Node value = Nodes.choice(isWhole, exponent, residue, true, at);
    return Nodes.power(
        Node.Power.Kind.PARTIAL, base, Nodes.applied("residue", List.of(exponent), value, at));
  }

  /** Like 1/6 or 2^{−k} + 1. A quotient such as (q + 1)/2 is meant to come out whole. */
  private static boolean isAConstantFraction(Node exponent) {
    List<Node> quotients = new ArrayList<>();
    addQuotients(exponent, quotients, Collections.newSetFromMap(new IdentityHashMap<>()));
    return !quotients.isEmpty()
        && quotients.stream()
            .allMatch(
                each ->
                    each instanceof Node.Power
                        || each.operands().stream()
                            .allMatch(
                                factor -> isDivisor(factor) || RelationParser.isLiteral(factor)));
  }

  /** Gathers the quotients, less any inside a remainder or a function, which are whole. */
  private static void addQuotients(Node node, List<Node> quotients, Set<Node> seen) {
    if (!seen.add(node)) {
      return;
    } else if (node instanceof Node.Power power) {
      if (power.exponent().isUnary(Node.Unary.Kind.NEGATION)) {
        quotients.add(node);
      }
    } else if (node.operands().stream().anyMatch(PowerReading::isDivisor)) {
      quotients.add(node);
    } else if (node instanceof Node.Chain
        || node instanceof Node.Unary
        || node instanceof Node.Named) {
      node.operands().forEach(operand -> addQuotients(operand, quotients, seen));
    }
  }

  private static boolean isDivisor(Node factor) {
    return factor.isUnary(Node.Unary.Kind.RECIPROCAL);
  }
}
