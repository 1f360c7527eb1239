package ppcat.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ppcat.expression.eval.Index;
import ppcat.expression.eval.Term;
import ppcat.expression.eval.TermCompiler;
import ppcat.expression.tree.Node;
import ppcat.expression.tree.Parameter;

/** Turns the tree of a polynomial into a {@link Lowered} one, for one field. */
final class Lowering {
  private final TermCompiler compiler;
  private long shapeUses;

  Lowering(TermCompiler compiler) {
    this.compiler = compiler;
  }

  /**
   * The parameters in the exponents, sizes and tests so far: all but those of mere coefficients.
   */
  long shapeUses() {
    return shapeUses & ((1L << Parameter.MOST) - 1);
  }

  Lowered of(Node node) {
    if (!node.usesX()) {
      return new Lowered.Coefficient(new Quantity(compiler.compile(node), node));
    } else if (node instanceof Node.Unknown) {
      return new Lowered.Unknown();
    } else if (node instanceof Node.Named named) {
      return of(named.value());
    } else if (node instanceof Node.Composition composition) {
      return new Lowered.Composition(of(composition.outer()), of(composition.inner()));
    } else if (node instanceof Node.Unary negation) {
      // A reciprocal of X was read as its power −1.
      return new Lowered.Negation(of(negation.operand()));
    } else if (node instanceof Node.Chain chain) {
      List<Lowered> operands = new ArrayList<>();
      for (Node operand : chain.operands()) {
        operands.add(of(operand));
      }
      return new Lowered.Chain(chain.link() == Node.Chain.Link.SUM, operands);
    } else if (node instanceof Node.Power power) {
      return new Lowered.Power(
          of(power.base()),
          shaping(power.exponent(), compiler.integers()::exponent),
          power.kind() == Node.Power.Kind.FROBENIUS);
    } else if (node instanceof Node.Conjugates each) {
      return new Lowered.Conjugates(
          each.isTrace(),
          each.isFromTheWholeField(),
          of(each.argument()),
          shaping(each.top(), compiler::subfieldSize),
          shaping(each.bottom(), compiler::subfieldSize));
    } else if (node instanceof Node.Binder binder) {
      shapeUses |= binder.set().uses();
      boolean sum = binder.kind() == Node.Binder.Kind.SUM;
      return new Lowered.Series(sum, new Index(binder, compiler), of(binder.body()));
    } else if (node instanceof Node.Call dickson) {
      List<Node> parts = dickson.operands();
      Quantity degree = shaping(parts.get(0), compiler.integers()::member);
      return new Lowered.Dickson(degree, of(parts.get(1)), of(parts.get(2)));
    }
    Node.Choice choice = (Node.Choice) node;
    return new Lowered.Choice(
        shaping(choice.test(), compiler::compile), of(choice.yes()), of(choice.no()));
  }

  private Quantity shaping(Node node, Function<Node, Term> compile) {
    shapeUses |= node.uses();
    return new Quantity(compile.apply(node), node);
  }
}
