package ppcat.search;

import java.math.BigInteger;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.parse.FieldContext;

/** The slow, obvious answers about a map, from the table of all its values by code. */
final class ByDefinition {
  private ByDefinition() {}

  static long[] table(FieldId id, LongUnaryOperator onCodes) {
    return LongStream.rangeClosed(0, id.units()).map(onCodes).toArray();
  }

  static long[] table(CasePolynomial f) {
    LogField field = f.field();
    return LongStream.rangeClosed(0, field.units())
        .map(code -> field.code(f.valueAt(field.log(code))))
        .toArray();
  }

  static boolean permutes(long[] table) {
    return LongStream.of(table).distinct().count() == table.length;
  }

  static CasePolynomial parse(String text, FieldId id) {
    return parse(text, Domain.of(id));
  }

  static CasePolynomial parse(String text, Domain domain) {
    FieldContext fixed = new FieldContext(null, false, List.of(), false);
    CaseTexts texts = new CaseTexts(text, List.of(), List.of(), List.of(), null, fixed);
    return CasePolynomial.fixed(
        ParsedCases.of(texts).polynomial(), new TermCompiler(domain, Elements.strictNames()));
  }

  /** Tries every u, v and d. */
  static boolean areEquivalent(SlowField field, long[] f, long[] h) {
    long units = field.id().units();
    for (long d = 1; d <= units; d++) {
      if (!BigInteger.valueOf(d).gcd(BigInteger.valueOf(units)).equals(BigInteger.ONE)) {
        continue;
      }
      for (long u = 1; u <= units; u++) {
        for (long v = 1; v <= units; v++) {
          if (isWitness(field, f, h, u, v, d)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static boolean isWitness(SlowField field, long[] f, long[] h, long u, long v, long d) {
    for (int x = 0; x < f.length; x++) {
      if (f[x] != field.multiply(u, h[(int) field.multiply(v, field.power(x, d))])) {
        return false;
      }
    }
    return true;
  }
}
