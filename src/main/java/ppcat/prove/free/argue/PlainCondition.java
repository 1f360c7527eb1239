package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ppcat.algebra.multi.Polynomial;
import ppcat.prove.free.argue.CaseWalk.RootOutcome;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.read.PolynomialTrees;

/**
 * Writes the decision whether a polynomial permutes as a condition, test for test. The text is
 * long, but finding and proving it take no algebra.
 */
final class PlainCondition {
  private static final String FALSE = "false";

  private final PolynomialTrees trees;

  private PlainCondition(ClassOfFields fields) {
    trees = new PolynomialTrees(fields.variables().meanings());
  }

  static String of(List<ClassOfFields> classes) {
    List<String> rules = new ArrayList<>();
    for (ClassOfFields fields : classes) {
      String test = new PlainCondition(fields).text(fields.permutes(), Map.of());
      if (!test.equals(FALSE)) {
        List<String> parts =
            new ArrayList<>(fields.truths().stream().map(PieceWording::text).toList());
        parts.add(test);
        rules.add(String.join(" and ", parts));
      }
    }
    return rules.isEmpty() ? FALSE : String.join(" or ", rules);
  }

  /** A test whose outcome is known on this path is left out. */
  private String text(Decision decision, Map<Polynomial, Boolean> isZero) {
    if (decision instanceof Decision.SquareRoot root) {
      Pieces.HalfPower half = Pieces.HalfPower.after(root);
      String test =
          "(%s)*(%s)^{(q+1)/2} = %s"
              .formatted(text(half.factor()), text(root.radicand()), text(half.rest().negate()));
      return choice(test, FALSE, text(half.test().next().get(0), isZero), FALSE);
    } else if (decision instanceof Decision.IfRoot test) {
      String polynomial = PieceWording.text(trees.of(test.coefficients(), "X"));
      return choice(
          polynomial + PieceWording.ending(new RootOutcome(test, true)),
          polynomial + PieceWording.ending(new RootOutcome(test, false)),
          text(test.next().get(0), isZero),
          text(test.next().get(1), isZero));
    } else if (!(decision instanceof Decision.IfZero test)) {
      return decision == Decision.End.YES ? "true" : FALSE;
    } else if (test.g().isConstant() || isZero.containsKey(test.g())) {
      return text(
          test.next().get(isZero.getOrDefault(test.g(), test.g().isZero()) ? 0 : 1), isZero);
    } else {
      return choice(
          PieceWording.text(trees.equation(test.g(), true)),
          PieceWording.text(trees.equation(test.g(), false)),
          text(test.next().get(0), with(isZero, test.g(), true)),
          text(test.next().get(1), with(isZero, test.g(), false)));
    }
  }

  private String text(Polynomial g) {
    return PieceWording.text(trees.of(g));
  }

  private static String choice(String test, String opposite, String yes, String no) {
    if (yes.equals(no)) {
      return yes;
    } else if (yes.equals(FALSE) || no.equals(FALSE)) {
      String rest = no.equals(FALSE) ? yes : no;
      return (no.equals(FALSE) ? test : opposite) + (rest.equals("true") ? "" : " and " + rest);
    }
    return "(if %s then %s else %s)".formatted(test, yes, no);
  }

  private static Map<Polynomial, Boolean> with(
      Map<Polynomial, Boolean> known, Polynomial g, boolean outcome) {
    Map<Polynomial, Boolean> more = new HashMap<>(known);
    more.put(g, outcome);
    more.put(g.negate(), outcome);
    return more;
  }
}
