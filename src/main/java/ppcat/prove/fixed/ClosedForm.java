package ppcat.prove.fixed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ppcat.algebra.ConwayField;
import ppcat.algebra.LogField;
import ppcat.base.Texts;
import ppcat.language.eval.Index;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;
import ppcat.prove.NoValue;
import ppcat.prove.QExponent;

/**
 * Writes a tree for one choice of the parameters, so that only X, n and q are left as letters. An
 * element outside F_p becomes a power of Z(p^m), in its least field.
 */
final class ClosedForm extends Rewriter {
  private static final int MOST_TERMS = 4096;

  private final TermCompiler compiler;
  private final ConwayField field;
  private final boolean isOverFq;

  /** The compiler has the parameters' values, in this field, which holds every constant. */
  ClosedForm(TermCompiler compiler, ConwayField field, boolean isOverFq) {
    this.compiler = compiler;
    this.field = field;
    this.isOverFq = isOverFq;
  }

  /**
   * Whether a node's value, for given parameters and X, is the same in every field that it fits.
   */
  static boolean isFixed(Node node) {
    if (node instanceof Node.Constant letter) {
      return letter.kind() == Node.Constant.Kind.P;
    }
    return !dependsOnTheGenerator(node)
        && !Builtin.isMeasure(node)
        && !(node instanceof Node.Call call && call.function() == Builtin.CHI)
        && node.operands().stream().allMatch(ClosedForm::isFixed);
  }

  /** The element with this handle. One of F_p is the integer that is nearest to 0. */
  static Node element(ConwayField field, long handle, Place at) {
    int degree = field.degreeOf(handle);
    if (degree == 1) {
      long code = field.logs().code(ConwayField.toLog(handle));
      return Nodes.literal(2 * code > field.p() ? code - field.p() : code, at);
    }
    ConwayField least = new ConwayField(field.p(), degree);
    Node generator = Builtin.Z.call(Nodes.literal(least.size(), at), at);
    return power(generator, ConwayField.toLog(least.from(field, handle)));
  }

  static Node power(Node base, long exponent) {
    return exponent == 1
        ? base
        : Nodes.power(Node.Power.Kind.TOTAL, base, Nodes.literal(exponent, base.place()));
  }

  /** A sum without its zeros, or a product without its ones, and with any sign in front. */
  static Node chain(Link link, List<Node> operands, Place at) {
    int neutral = link == Link.SUM ? 0 : 1;
    List<Node> kept = new ArrayList<>(operands);
    kept.removeIf(operand -> operand.isLiteral(neutral));
    if (kept.size() > 1 && link == Link.PRODUCT && kept.get(0).isUnary(Node.Unary.Kind.NEGATION)) {
      kept.set(0, kept.get(0).operands().get(0));
      return Nodes.negation(chain(link, kept, at), at);
    }
    return kept.isEmpty() ? Nodes.literal(neutral, at) : Nodes.chain(link, kept, at);
  }

  @Override
  protected Node rewrite(Node node) {
    Place at = node.place();
    if (!node.usesX() && isFixed(node)) {
      return value(node);
    }
    return switch (node.nodeKind()) {
      case LITERAL, VARIABLE, UNKNOWN -> node;
      case CONSTANT -> ((Node.Constant) node).kind() == Node.Constant.Kind.SIZE ? size(at) : node;
      case NAMED -> apply(((Node.Named) node).value());
      case CONJUGATES, REMAINDER -> withOperandsRewritten(node);
      case COMPOSITION -> composition((Node.Composition) node);
      case UNARY ->
          keptUndefined(node, List.of(apply(node.operands().get(0))), withOperandsRewritten(node));
      case POWER -> power((Node.Power) node);
      case CHAIN -> chain((Node.Chain) node);
      case CHOICE -> apply(node.operands().get(holds(node.operands().get(0)) ? 1 : 2));
      case BINDER -> writtenOut((Node.Binder) node);
      case CALL, GENERATOR, LOOKUP -> {
        if (node instanceof Node.Call call && call.function() == Builtin.DICKSON) {
          yield withOperandsRewritten(node);
        }
        throw node.error(
            dependsOnTheGenerator(node)
                ? "this is another element for each n; a fixed one is written like Z(4)"
                : "this is no polynomial in q, and so its value for every n is not known");
      }
      case TRUTH, COMPARISON, MEMBERSHIP, ROOT_TEST, SET -> throw new AssertionError("no value");
    };
  }

  private static boolean dependsOnTheGenerator(Node node) {
    return node instanceof Node.Generator
        || node instanceof Node.Lookup
        || (node instanceof Node.Call call && call.function() == Builtin.CODE);
  }

  private Node size(Place at) {
    return isOverFq
        ? Nodes.q(at)
        : Nodes.power(Node.Power.Kind.PARTIAL, Nodes.q(at), Nodes.literal(2, at));
  }

  /** What is undefined is written 1/0. */
  private Node value(Node node) {
    Place at = node.place();
    Fraction number = Fraction.UNDEFINED;
    if (node.isInteger()) {
      number = compiler.integers().exact(node);
    } else if (compiler.compile(node).value() != Term.UNDEFINED) {
      return element(field, ConwayField.ofLog(compiler.compile(node).value()), at);
    }
    Node size = Nodes.literal(number.isDefined() ? number.numerator().abs() : BigInteger.ONE, at);
    size =
        number.isInteger()
            ? size
            : Nodes.quotient(size, Nodes.literal(number.denominator(), at), at);
    return number.numerator().signum() < 0 ? Nodes.negation(size, at) : size;
  }

  private Node chain(Node.Chain chain) {
    List<Node> operands = chain.operands().stream().map(this::apply).toList();
    Node whole = keptUndefined(chain, operands, chain(chain.link(), operands, chain.place()));
    boolean isZero =
        chain.isChain(Link.PRODUCT)
            && operands.stream().anyMatch(operand -> operand.isLiteral(0))
            && !mayBeUndefined(whole);
    return isZero ? Nodes.literal(0, chain.place()) : whole;
  }

  private Node power(Node.Power power) {
    Node base = apply(power.base());
    if (apply(power.exponent()).isLiteral(1)) {
      return base;
    }
    Node closed = keptUndefined(power, List.of(base), withOperandsRewritten(power));
    // Printed, a constant's 0^{-1} would read back as undefined, where (0X)^{-1} is 0.
    boolean isAPowerOfZero =
        !closed.usesX() && isFixed(closed) && compiler.compile(base).value() == LogField.ZERO;
    return isAPowerOfZero && !power.isInteger() ? value(closed) : closed;
  }

  /** An outer expression that has lost its X is still undefined where the inner one is. */
  private Node composition(Node.Composition node) {
    Node outer = apply(node.outer());
    Node inner = apply(node.inner());
    if (outer.usesX() || !mayBeUndefined(inner)) {
      return withOperandsRewritten(node);
    } else if (Rewriter.parts(node.outer(), Node.class).stream()
        .anyMatch(part -> part instanceof Node.Choice || part instanceof Node.Binder)) {
      throw node.inner().error("this may be undefined, and prove cannot tell whether it is used");
    }
    Place at = node.place();
    Node one = Nodes.power(Node.Power.Kind.TOTAL, inner, Nodes.literal(0, at));
    return chain(Link.PRODUCT, List.of(outer, one), at);
  }

  /**
   * The closed form of a node, or 1/0 if that has cancelled an undefined operand. Elements of F_p
   * become integers, which divide exactly: for p = 3 and a = 0, aX/3 would otherwise be 0.
   */
  private Node keptUndefined(Node typed, List<Node> closedOperands, Node closed) {
    Place at = typed.place();
    return !typed.isInteger()
            && closedOperands.stream().anyMatch(this::lacksAResidue)
            && !lacksAResidue(closed)
        ? Nodes.quotient(Nodes.literal(1, at), Nodes.literal(0, at), at)
        : closed;
  }

  /** Whether some integer that a closed form takes mod p has p in its denominator. */
  private boolean lacksAResidue(Node closed) {
    List<Node> operands = closed.operands();
    if (!closed.isInteger() || SymbolicEvaluator.isAPowerInQ(closed)) {
      return IntStream.range(0, operands.size())
          .anyMatch(i -> !closed.needsInteger(i) && lacksAResidue(operands.get(i)));
    }
    try {
      QExponent.of(closed, field.p()).asCoefficient(field.p());
      return false;
    } catch (NoValue undefined) {
      return true;
    }
  }

  /** False only if a closed form plainly has a value at every point of every field. */
  private boolean mayBeUndefined(Node closed) {
    return Rewriter.parts(closed, Node.class).stream().anyMatch(this::isPartial);
  }

  private boolean isPartial(Node node) {
    if (node instanceof Node.Power power && power.kind() == Node.Power.Kind.PARTIAL) {
      return !node.isInteger() || mayBeNegative(power.exponent());
    } else if (node instanceof Node.Call call && call.function() == Builtin.DICKSON) {
      return mayBeNegative(node.operands().get(0));
    } else if (node instanceof Node.Conjugates trace) {
      QExponent top = ProofQuestion.sizeInQ(trace.top(), field.p());
      QExponent bottom = ProofQuestion.sizeInQ(trace.bottom(), field.p());
      return !(isOverFq ? top.is(0, 1) : top.is(0, 0, 1))
          || !(bottom.is(0, 1) || bottom.is(field.p()));
    }
    return node instanceof Node.Remainder || node.isUnary(Node.Unary.Kind.RECIPROCAL);
  }

  private static boolean mayBeNegative(Node integer) {
    return !Rewriter.parts(integer, Node.Unary.class).isEmpty();
  }

  private boolean holds(Node test) {
    if (test.usesX() || !isFixed(test)) {
      throw test.error("this test depends on the field; prove each branch by itself");
    }
    return compiler.compile(test).value() == 1;
  }

  private Node writtenOut(Node.Binder binder) {
    if (!isFixed(binder.set())
        || (binder.kind() != Node.Binder.Kind.SUM && binder.kind() != Node.Binder.Kind.PROD)) {
      throw binder.error("the number of these terms depends on n");
    }
    Index index = new Index(binder, compiler);
    if (!index.open()) {
      throw binder.set().error("this set is undefined");
    }
    List<Node> terms = new ArrayList<>();
    while (index.next()) {
      if (terms.size() == MOST_TERMS) {
        throw binder.error("this has over " + Texts.count(MOST_TERMS, "term"));
      }
      // This rewriter remembers each node, so another value needs another.
      terms.add(new ClosedForm(compiler, field, isOverFq).apply(binder.body()));
    }
    index.close();
    Link link = binder.kind() == Node.Binder.Kind.SUM ? Link.SUM : Link.PRODUCT;
    return keptUndefined(binder, terms, chain(link, terms, binder.place()));
  }
}
