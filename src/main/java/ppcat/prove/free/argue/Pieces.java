package ppcat.prove.free.argue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Polynomial;
import ppcat.prove.free.argue.CaseWalk.RootOutcome;
import ppcat.prove.free.argue.PieceWording.Phrase;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.read.Decision.End;
import ppcat.prove.free.system.PointSystem;
import ppcat.prove.free.system.Proposer;

/**
 * Cuts the parameters for which a polynomial permutes into pieces, each on one component, and
 * describes each by a rule: its equations, its inequations and what is left of the tests.
 */
final class Pieces {
  private static final int EFFORT = 200;

  private final ClassOfFields fields;

  private final List<List<Phrase>> rules = new ArrayList<>();

  private Pieces(ClassOfFields fields) {
    this.fields = fields;
  }

  /** A rule for each piece. */
  static List<List<Phrase>> of(ClassOfFields fields, WorkBudget budget) {
    Pieces pieces = new Pieces(fields);
    PointSystem start = fields.start(budget);
    // What every case must meet narrows the pieces. The rest of --given is left to the shortening.
    Decision given = fields.isACase();
    while (given instanceof Decision.IfZero test && test.next().stream().anyMatch(End.NO::equals)) {
      boolean holds = test.next().get(1) == End.NO;
      start = test.where(holds, start);
      given = test.next().get(holds ? 0 : 1);
    }
    pieces.walk(fields.permutes(), start, List.of());
    return pieces.rules;
  }

  private void walk(
      Decision decision, PointSystem system, List<Function<PieceWording, Phrase>> tests) {
    if (system.hasNoPoint() || decision == End.NO || decision == End.VOID) {
      return;
    } else if (decision == End.YES) {
      system.split(
          new Proposer(EFFORT),
          piece -> {
            rules.add(rule(piece, tests));
            return CaseWalk.otherEnd();
          });
    } else if (decision instanceof Decision.SquareRoot root) {
      halfPower(root, system, tests);
    } else {
      for (boolean holds : new boolean[] {true, false}) {
        Decision next = decision.next().get(holds ? 0 : 1);
        if (decision instanceof Decision.IfRoot test) {
          walk(
              next, system, with(tests, wording -> wording.rootTest(new RootOutcome(test, holds))));
        } else if (next != End.NO) {
          walk(next, ((Decision.IfZero) decision).where(holds, system), tests);
        }
      }
    }
  }

  /** The criterion's test factor·ww′ + rest = 0, in which ww′ is the power (q + 1)/2 of w². */
  record HalfPower(Decision.IfZero test, Polynomial factor, Polynomial rest) {
    static HalfPower after(Decision.SquareRoot root) {
      int w = Integer.numberOfTrailingZeros(root.w().variables());
      if (root.next().get(0) instanceof Decision.IfZero test
          && test.next().get(1) == End.NO
          && test.g().coefficients(w).size() == 2) {
        List<Polynomial> parts = test.g().coefficients(w);
        Polynomial one = root.w().constant(1);
        return new HalfPower(
            test, parts.get(1).substitute(v -> v == w + 1 ? one : one.variable(v)), parts.get(0));
      }
      throw new WorkBudget.Exhausted("a coefficient has half an exponent");
    }
  }

  /** The test's square is an equation, by which the piece is cut. */
  private void halfPower(
      Decision.SquareRoot root, PointSystem system, List<Function<PieceWording, Phrase>> tests) {
    HalfPower half = HalfPower.after(root);
    Polynomial norm =
        root.radicand().multiply(root.radicand().substitute(fields.variables().sigma()::get));
    walk(
        half.test.next().get(0),
        system.whereZero(List.of(half.factor.power(2).multiply(norm).subtract(half.rest.power(2)))),
        with(tests, wording -> wording.halfPower(root.radicand(), half.factor, half.rest)));
  }

  private List<Phrase> rule(PointSystem piece, List<Function<PieceWording, Phrase>> tests) {
    PieceWording wording = new PieceWording(fields, piece);
    List<Phrase> rule = new ArrayList<>();
    PointSystem said = fields.start(piece.budget());
    List<Polynomial> conjugates = new ArrayList<>();
    for (Polynomial g : piece.nonzero()) {
      said = said.whereNonzero(g);
      if (!conjugates.contains(g)) {
        piece.conjugates(g).forEach(each -> conjugates.add(each.normalised()));
        rule.add(wording.inequation(g));
      }
    }
    int equations = 0;
    for (Polynomial g :
        piece.vanishing().elements().stream().sorted(Polynomial.SHORTEST_FIRST).toList()) {
      if (!said.implies(g)) {
        said = said.whereZero(List.of(g));
        rule.add(equations++, wording.equation(g));
      }
    }
    tests.forEach(test -> rule.add(test.apply(wording)));
    return rule;
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
