package ppcat.language.eval;

import ppcat.algebra.LogField;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/**
 * Compiles the tests of a value against a set, and what runs over a set. Like {@code !=}, a test
 * with "not" or "no" in it is still false where a value is undefined.
 */
final class SetTerms {
  private SetTerms() {}

  static Term membership(Node.Membership test, TermCompiler compiler) {
    Bindings point = compiler.point();
    IntegerTerms integers = compiler.integers();
    boolean ofIntegers = test.isOfIntegers();
    SetMembers members = SetMembers.of(test.set(), ofIntegers, compiler);
    Term loaded = point.remembered(() -> members.load() ? 1 : 0, test.set().uses());
    Term subject =
        ofIntegers ? integers.member(test.subject()) : compiler.operand(test, test.subject());
    Term exponent = test.exponent() == null ? () -> 1 : integers.exponent(test.exponent());
    long undefined = ofIntegers ? Fraction.NOT_SMALL : Term.UNDEFINED;
    return () -> {
      long x = subject.value();
      long e = exponent.value();
      if (x == undefined || e == Term.UNDEFINED || loaded.value() == 0) {
        return point.undefinedIsFalse();
      }
      boolean found =
          e == 1
              ? members.contains(x)
              : e == 0
                  ? x == LogField.ONE && !members.isEmpty()
                  : members.hasPower(x, e, compiler.field().units());
      return found == test.isNegated() ? 0 : 1;
    };
  }

  /** A sum or product of elements. */
  static Term series(Node.Binder binder, TermCompiler compiler) {
    LogField field = compiler.field();
    Index index = new Index(binder, compiler);
    Term body = compiler.operand(binder, binder.body());
    boolean sum = binder.kind() == Node.Binder.Kind.SUM;
    return () -> {
      if (!index.open()) {
        return Term.UNDEFINED;
      }
      long result = sum ? LogField.ZERO : LogField.ONE;
      while (result != Term.UNDEFINED && index.next()) {
        long next = body.value();
        if (next == Term.UNDEFINED) {
          result = next;
        } else {
          result = sum ? field.add(result, next) : field.multiply(result, next);
        }
      }
      index.close();
      return result;
    };
  }

  /**
   * "exists" or "all". One member at which nothing is undefined can settle it, and whatever was
   * undefined at other members then does not count, so the order of the members changes nothing.
   */
  static Term quantifier(Node.Binder binder, TermCompiler compiler) {
    Bindings point = compiler.point();
    Index index = new Index(binder, compiler);
    Term body = compiler.operand(binder, binder.body());
    boolean decisive = binder.kind() == Node.Binder.Kind.EXISTS;
    return () -> {
      if (!index.open()) {
        return point.undefinedIsFalse();
      }
      boolean metBefore = point.metUndefined;
      boolean metInside = false;
      boolean found = false;
      boolean settled = false;
      while (!settled && index.next()) {
        boolean isDecisive = point.satisfies(body) == decisive;
        found |= isDecisive;
        settled = isDecisive && !point.metUndefined;
        metInside |= point.metUndefined;
      }
      index.close();
      point.metUndefined = metBefore || (metInside && !settled);
      return found == decisive ? 1 : 0;
    };
  }

  /** A root settles it. Without one, a value that is undefined leaves it undefined. */
  static Term rootTest(Node.RootTest test, TermCompiler compiler) {
    if (test.isOfFactors()) {
      return new Irreducibility(test, compiler);
    }
    Bindings point = compiler.point();
    SetMembers members = SetMembers.of(test.set(), false, compiler);
    Term polynomial = compiler.compile(test.polynomial());
    Steps steps = new Steps(compiler.loops());
    return () -> {
      if (!members.load()) {
        return point.undefinedIsFalse();
      }
      // X goes back to what it was, since this may be a test inside a polynomial.
      long outerX = point.x;
      boolean metBefore = point.metUndefined;
      boolean found = false;
      boolean undefined = false;
      for (long place = steps.start(members.size()); !found && steps.include(place); place++) {
        point.x = members.get(place);
        if (point.x != SetMembers.NONE) {
          long value = polynomial.value();
          undefined |= value == Term.UNDEFINED;
          found = value == LogField.ZERO;
        }
      }
      point.x = outerX;
      if (found) {
        point.metUndefined = metBefore;
      } else if (undefined) {
        return point.undefinedIsFalse();
      }
      return found == test.isNegated() ? 0 : 1;
    };
  }
}
