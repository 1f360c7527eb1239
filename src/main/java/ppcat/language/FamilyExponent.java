package ppcat.language;

import java.math.BigInteger;
import java.util.OptionalInt;
import ppcat.algebra.Domain;
import ppcat.field.FieldId;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.IntegerEvaluator;
import ppcat.language.parse.Scope;
import ppcat.language.text.Dialect;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/** One exponent of a family, such as 2, -1/2 or (q+3)/4, to be taken mod q + 1. Immutable. */
public record FamilyExponent(Node tree) {
  public static FamilyExponent parse(String text) {
    Node tree = Scope.parse(text, Dialect.EXPONENT);
    if (!tree.isInteger()) {
      throw new ExpressionException(Dialect.EXPONENT.hint(), text, 0);
    }
    return new FamilyExponent(tree);
  }

  /**
   * The exponent from 0 to q. The expression is first worked out as an exact fraction, whose
   * denominator must then be prime to q + 1; otherwise the result is empty.
   */
  public OptionalInt residue(FieldId id) {
    Fraction residue =
        new IntegerEvaluator(Domain.of(id), new Bindings(), this::refuseChoice)
            .value(tree)
            .mod(BigInteger.valueOf(id.q() + 1));
    return residue.isDefined() ? OptionalInt.of((int) residue.small()) : OptionalInt.empty();
  }

  private Fraction refuseChoice(Node test) {
    throw test.error("an exponent cannot use 'if'");
  }

  @Override
  public String toString() {
    return tree.place().text();
  }
}
