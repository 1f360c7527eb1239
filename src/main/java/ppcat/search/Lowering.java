package ppcat.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ppcat.language.eval.Index;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;

/** Turns the tree of a polynomial into a {@link Lowered} one, for one field. */
final class Lowering {
  private final TermCompiler compiler;
  private long shapeUses;

  Lowering(TermCompiler compiler) {
    this.compiler = compiler;
  }

  /**
   * The variables in the exponents, sizes and tests so far: all but those of mere coefficients.
   * They include those that are bound around the polynomial, and those that it binds itself.
   */
  long shapeUses() {
    return shapeUses;
  }

  Lowered of(Node node) {
    if (!node.usesX()) {
      return new Lowered.Coefficient(new Quantity(compiler.compile(node), node));
    }
    List<Node> operands = node.operands();
    return switch (node.nodeKind()) {
      case UNKNOWN -> new Lowered.Unknown();
      case LOOKUP -> new Lowered.Lookup(((Node.Lookup) node).table());
      case NAMED -> of(operands.get(0));
      case COMPOSITION -> new Lowered.Composition(of(operands.get(0)), of(operands.get(1)));
      case UNARY ->
          new Lowered.Negation(of(only(node.isUnary(Node.Unary.Kind.NEGATION), node).get(0)));
      case CHAIN -> new Lowered.Chain(node.isChain(Node.Chain.Link.SUM), each(operands));
      case POWER ->
          new Lowered.Power(
              of(operands.get(0)),
              shaping(operands.get(1), compiler.integers()::exponent),
              ((Node.Power) node).kind() == Node.Power.Kind.FROBENIUS);
      case CONJUGATES -> conjugates((Node.Conjugates) node);
      case BINDER -> series((Node.Binder) node);
      case CALL -> dickson(only(((Node.Call) node).function() == Builtin.DICKSON, node));
      case CHOICE ->
          new Lowered.Choice(
              shaping(operands.get(0), compiler::compile),
              of(operands.get(1)),
              of(operands.get(2)));
      case LITERAL,
          TRUTH,
          CONSTANT,
          GENERATOR,
          VARIABLE,
          REMAINDER,
          COMPARISON,
          MEMBERSHIP,
          ROOT_TEST,
          SET ->
          throw new AssertionError("not an element with X in it");
    };
  }

  /** The operands of a node, if it is one that a polynomial may have. */
  private static List<Node> only(boolean isKnown, Node node) {
    if (!isKnown) {
      throw node.error("this cannot stand in a polynomial");
    }
    return node.operands();
  }

  private List<Lowered> each(List<Node> nodes) {
    List<Lowered> lowered = new ArrayList<>();
    for (Node node : nodes) {
      lowered.add(of(node));
    }
    return lowered;
  }

  private Lowered conjugates(Node.Conjugates node) {
    return new Lowered.Conjugates(
        node.isTrace(),
        node.isFromTheWholeField(),
        of(node.argument()),
        shaping(node.top(), compiler::subfieldSize),
        shaping(node.bottom(), compiler::subfieldSize));
  }

  private Lowered series(Node.Binder binder) {
    shapeUses |= binder.set().uses();
    boolean sum = binder.kind() == Node.Binder.Kind.SUM;
    return new Lowered.Series(sum, new Index(binder, compiler), of(binder.body()));
  }

  private Lowered dickson(List<Node> parts) {
    Quantity degree = shaping(parts.get(0), compiler.integers()::member);
    return new Lowered.Dickson(degree, of(parts.get(1)), of(parts.get(2)));
  }

  private Quantity shaping(Node node, Function<Node, Term> compile) {
    shapeUses |= node.uses();
    return new Quantity(compile.apply(node), node);
  }
}
