package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ppcat.algebra.NumberTheory;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Rewriter;
import ppcat.prove.NoValue;
import ppcat.prove.QExponent;

/**
 * The tests of p, n and q that a claim has asked. Each is periodic in its letter beyond some
 * threshold, and this works out from its form how. So a few fields stand for all but the small
 * ones.
 */
final class IntegerTests {
  private static final long LARGEST_MODULUS = 5040;

  /** F_q, where q = pⁿ. */
  record Field(int p, int n) {
    BigInteger value(Kind letter) {
      return letter == Kind.N
          ? BigInteger.valueOf(n)
          : BigInteger.valueOf(p).pow(letter == Kind.Q ? n : 1);
    }
  }

  private final int p;
  private final TermCompiler integers = Specialiser.integers();
  private final Map<String, Node> asked = new LinkedHashMap<>();
  private final Map<Kind, Long> moduli = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> thresholds = new EnumMap<>(Kind.class);

  /** With p = 0 the tests may be of p too. */
  IntegerTests(int p) {
    this.p = p;
  }

  /** The truth of a test in a field. The test is noted, or refused. */
  boolean holds(Node test, Field field) {
    if (Specialiser.hasLetters(test) && !asked.containsKey(NodeText.of(test))) {
      analyse(test);
      asked.put(NodeText.of(test), test);
    }
    return evaluate(test, field);
  }

  /** Every test that was asked, or its negation, as it is true in a field. */
  List<Node> truths(Field field) {
    List<Node> truths = new ArrayList<>();
    for (Node test : asked.values()) {
      try {
        truths.add(
            evaluate(test, field) ? test : Nodes.unary(Node.Unary.Kind.NOT, test, test.place()));
      } catch (ExpressionException notReachedThere) {
        // If it is reached after all, reading that field's class reports it.
      }
    }
    return truths;
  }

  /** Grows with every test, modulus and threshold that is noted. */
  String state() {
    return asked.size() + " " + moduli + thresholds;
  }

  /** The tests depend on a letter beyond its threshold only through its residue mod this. */
  long modulus(Kind letter) {
    return moduli.getOrDefault(letter, 1L);
  }

  long threshold(Kind letter) {
    return thresholds.getOrDefault(letter, 0L);
  }

  void noteModulus(Kind letter, long modulus) {
    moduli.merge(letter, Math.min(modulus, LARGEST_MODULUS + 1), NumberTheory::lcm);
    if (modulus(letter) > LARGEST_MODULUS) {
      throw Failure.badInput(
          "the congruences together need a modulus of over " + Texts.count(LARGEST_MODULUS));
    }
  }

  void noteThreshold(Kind letter, long last) {
    thresholds.merge(letter, last, Math::max);
  }

  private boolean evaluate(Node test, Field field) {
    Node closed =
        Rewriter.replace(
            test,
            Node.Constant.class,
            letter -> Nodes.literal(field.value(letter.kind()), letter.place()));
    return integers.compile(closed).value() == 1;
  }

  private void analyse(Node test) {
    if (test instanceof Node.Comparison comparison && comparison.isOfIntegers()) {
      compared(comparison.left(), comparison.right());
    } else if (test instanceof Node.Membership membership) {
      Rewriter.parts(membership.set(), Node.SetNode.class).stream()
          .flatMap(set -> set.operands().stream())
          .filter(Node::isInteger)
          .forEach(member -> compared(membership.subject(), member));
    } else {
      test.operands().forEach(this::analyse);
    }
  }

  private void compared(Node left, Node right) {
    if (!isPeriodic(left) || !isPeriodic(right)) {
      Node difference =
          Nodes.chain(Node.Chain.Link.SUM, List.of(left, Nodes.negation(right, right.place())));
      QExponent polynomial = polynomial(difference);
      noteThreshold(letter(difference), polynomial.lastIrregular(true));
      // The letter n may also be 1, which no q is.
      noteThreshold(letter(difference), 1);
      noteModulus(letter(difference), polynomial.scale());
    }
  }

  /** Whether an integer is a periodic function of the letters. If so, their moduli are noted. */
  private boolean isPeriodic(Node integer) {
    List<Node> operands = integer.operands();
    List<Node> fixed = operands.stream().filter(each -> !Specialiser.hasLetters(each)).toList();
    if (fixed.size() == operands.size()) {
      return !(integer instanceof Node.Constant);
    } else if (integer instanceof Node.Remainder remainder
        && !Specialiser.hasLetters(remainder.modulus())) {
      takenMod(remainder.dividend(), size(remainder.modulus()));
    } else if (integer instanceof Node.Call call
        && call.function() == Builtin.GCD
        && !fixed.isEmpty()
        && size(fixed.get(0)) > 0) {
      operands.forEach(each -> takenMod(each, size(fixed.get(0))));
    } else if (integer instanceof Node.Power power
        && !Specialiser.hasLetters(power.base())
        && size(power.base()) == 1) {
      takenMod(power.exponent(), 2);
    } else if (integer instanceof Node.Choice choice) {
      analyse(choice.test());
      return isPeriodic(choice.yes()) && isPeriodic(choice.no());
    } else {
      return operands.stream().allMatch(this::isPeriodic);
    }
    return true;
  }

  private void takenMod(Node integer, long modulus) {
    if (!isPeriodic(integer)) {
      noteModulus(letter(integer), Math.max(1, modulus) * polynomial(integer).scale());
    }
  }

  private long size(Node fixed) {
    return integers
        .integers()
        .exact(fixed)
        .numerator()
        .abs()
        .min(BigInteger.valueOf(LARGEST_MODULUS + 1))
        .longValue();
  }

  private QExponent polynomial(Node integer) {
    try {
      QExponent polynomial = QExponent.read(integer, p, letter(integer));
      if (!polynomial.hasResidues()) {
        return polynomial;
      }
    } catch (ExpressionException | NoValue other) {
      // The message below is the better one here.
    }
    throw integer.error(
        "prove takes a test of p, n or q only as a congruence, a gcd or a comparison with a"
            + " constant");
  }

  /** A power of p such as 3ⁿ is a polynomial in q. */
  private static Kind letter(Node integer) {
    boolean isInAnExponent =
        Rewriter.parts(integer, Node.Power.class).stream()
            .anyMatch(power -> Specialiser.hasLetters(power.exponent()));
    return isInAnExponent ? Kind.Q : Rewriter.parts(integer, Node.Constant.class).get(0).kind();
  }
}
