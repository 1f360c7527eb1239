package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.Domain;
import ppcat.base.Texts;
import ppcat.language.eval.Index;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/**
 * Writes out a tree's definitions and its sums of fixed length, and works out its fixed integers.
 * The letters that are left are X, n, q and the coefficients, and p if that may be any prime.
 */
public final class Specialiser extends Rewriter {
  private static final int MOST_TERMS = 256;

  private final int p;
  private final boolean isOverFq;
  private final boolean keepsFunctions;
  private final TermCompiler integers;

  /**
   * @param p 0 for any prime
   * @param keepsFunctions whether N(a) and its like stay as they are, for printing
   */
  public Specialiser(int p, boolean isOverFq, boolean keepsFunctions) {
    this(p, isOverFq, keepsFunctions, integers());
  }

  private Specialiser(int p, boolean isOverFq, boolean keepsFunctions, TermCompiler integers) {
    this.p = p;
    this.isOverFq = isOverFq;
    this.keepsFunctions = keepsFunctions;
    this.integers = integers;
  }

  /** A compiler for trees that use no field. */
  public static TermCompiler integers() {
    return new TermCompiler(new Domain(2, 1, 1), Elements.strictNames());
  }

  /** Whether a tree has integers alone, and so one value in each field. */
  public static boolean isOfIntegers(Node node) {
    return !node.usesX()
        && !node.isALoop()
        && !(node instanceof Node.Subgroup)
        && node.sort() != Sort.ELEMENT
        && node.operands().stream().allMatch(Specialiser::isOfIntegers)
        && !(node instanceof Node.Membership test && !test.isOfIntegers());
  }

  public static boolean hasLetters(Node node) {
    return !Rewriter.parts(node, Node.Constant.class).isEmpty();
  }

  @Override
  protected Node rewrite(Node node) {
    Place at = node.place();
    if (node instanceof Node.Constant letter && !keepsFunctions) {
      return switch (letter.kind()) {
        case P -> p == 0 ? node : Nodes.literal(p, at);
        case N, Q -> node;
        case SIZE ->
            isOverFq ? Nodes.q(at) : Nodes.chain(Link.PRODUCT, List.of(Nodes.q(at), Nodes.q(at)));
      };
    } else if (node instanceof Node.Variable bound && bound.isInteger()) {
      return number(integers.integers().exact(bound), at);
    } else if (node instanceof Node.Named named) {
      return named(named);
    } else if (node instanceof Node.Power power
        && power.base().isLetter("p")
        && power.exponent().isLetter("n")
        && node.isInteger()) {
      return Nodes.q(at);
    } else if (node instanceof Node.Binder binder) {
      return writtenOut(binder);
    }
    Node rewritten = withOperandsRewritten(node);
    if (rewritten.isUnary(Node.Unary.Kind.RECIPROCAL)) {
      return rewritten;
    } else if (rewritten.isInteger() && isOfIntegers(rewritten) && !hasLetters(rewritten)) {
      return number(integers.integers().exact(rewritten), at);
    } else if (rewritten instanceof Node.Power power
        && power.exponent().isLiteral(1)
        && power.base().sort() == power.sort()) {
      return power.base();
    } else if (rewritten.isChain(Link.PRODUCT) && rewritten.isInteger()) {
      List<Node> factors =
          rewritten.operands().stream().filter(each -> !each.isLiteral(1)).toList();
      return factors.get(0).isUnary(Node.Unary.Kind.RECIPROCAL)
          ? rewritten
          : Nodes.chain(Link.PRODUCT, factors, at);
    }
    return rewritten;
  }

  private Node named(Node.Named named) {
    Node value = apply(named.value());
    boolean isOwn = named.isPhrase() || Builtin.spelled(named.name()) != null;
    if (keepsFunctions && isOwn && !named.arguments().isEmpty()) {
      List<Node> arguments = named.arguments().stream().map(this::apply).toList();
      return Nodes.applied(named.name(), arguments, value, named.place());
    }
    // A function of an element stays an element, even where its value is written as an integer.
    return value.sort() == named.sort()
        ? value
        : Nodes.power(Node.Power.Kind.TOTAL, value, Nodes.literal(1, named.place()));
  }

  private Node writtenOut(Node.Binder binder) {
    Node set = apply(binder.set());
    boolean isSum = binder.kind() == Node.Binder.Kind.SUM;
    if (!isOfIntegers(set)
        || hasLetters(set)
        || !binder.variable().isInteger()
        || (!isSum && binder.kind() != Node.Binder.Kind.PROD)) {
      throw binder.error(
          "the only bound variables that prove takes are those of sums and products over a fixed"
              + " range");
    }
    Index index =
        new Index(
            (Node.Binder)
                Nodes.binder(
                    binder.kind(),
                    binder.variable(),
                    (Node.SetNode) set,
                    binder.body(),
                    binder.place()),
            integers);
    if (!index.open()) {
      throw binder.set().error("this set is undefined");
    }
    List<Node> terms = new ArrayList<>();
    while (index.next()) {
      if (terms.size() == MOST_TERMS) {
        throw binder.error("this has over " + Texts.count(MOST_TERMS, "term"));
      }
      // A rewriter remembers each node, so another value needs another.
      terms.add(new Specialiser(p, isOverFq, keepsFunctions, integers).apply(binder.body()));
    }
    index.close();
    return terms.isEmpty()
        ? Nodes.literal(isSum ? 0 : 1, binder.place())
        : Nodes.chain(isSum ? Link.SUM : Link.PRODUCT, terms, binder.place());
  }

  /** What is undefined is written 1/0. */
  private static Node number(Fraction value, Place at) {
    Node size = Nodes.literal(value.isDefined() ? value.numerator().abs() : BigInteger.ONE, at);
    size =
        value.isInteger() ? size : Nodes.quotient(size, Nodes.literal(value.denominator(), at), at);
    return value.numerator().signum() < 0 ? Nodes.negation(size, at) : size;
  }
}
