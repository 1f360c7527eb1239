package ppcat.expression;

import java.math.BigInteger;
import ppcat.field.Field;
import ppcat.field.FieldId;

/**
 * The names that GAP, Sage and Magma give to generators. All three use Conway polynomials, so the
 * generator of the subfield with s elements is g^{(q²−1)/(s−1)}.
 */
final class Generators {
  private Generators() {}

  /** The log of Sage's z6, which generates the field of degree 6. */
  static long ofSage(Node node, String text, Field field) {
    String degree = node.name().substring(1);
    String subfield = "GF(" + field.id().p() + "^" + degree + ")";
    return ofDegree(Long.parseLong(degree), subfield, node, text, field);
  }

  /** The log of GAP's Z(p^d) or Z(p, d). */
  static long ofGap(Node node, IntegerEvaluator integers, String text, Field field) {
    Fraction first = integers.whole(node.operand(0));
    BigInteger p = BigInteger.valueOf(field.id().p());
    long degree = 0;
    for (int d = 1; d <= 2 * field.id().n(); d++) {
      degree = p.pow(d).equals(first.numerator()) ? d : degree;
    }
    String size = first.toString();
    if (node.operands().size() == 2) {
      Fraction second = integers.whole(node.operand(1));
      degree *= second.bits() < 31 ? second.numerator().longValue() : 0;
      size += "^" + second;
    }
    return ofDegree(degree, "GF(" + size + ")", node, text, field);
  }

  private static long ofDegree(long degree, String subfield, Node node, String text, Field field) {
    FieldId id = field.id();
    if (degree <= 0 || 2L * id.n() % degree != 0) {
      String reason =
          "this is not in the field: %s does not embed in GF(%s^%s), the field for %s"
              .formatted(subfield, id.p(), 2 * id.n(), id);
      throw new ExpressionException(reason, text, node.position());
    }
    long subfieldUnits = BigInteger.valueOf(id.p()).pow((int) degree).longValue() - 1;
    return field.units() / subfieldUnits % field.units();
  }
}
