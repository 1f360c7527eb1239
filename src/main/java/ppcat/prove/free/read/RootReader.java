package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.prove.QExponent;
import ppcat.prove.free.read.Decision.Later;
import ppcat.prove.free.read.Decision.RootSet;

/**
 * Reads a root test up to degree 3. A root in the set is a root of the conjugate polynomial too, so
 * Euclid's algorithm brings any test down to a {@link Decision.IfRoot}. A polynomial in the root is
 * the list of its coefficients, from the constant term up.
 */
record RootReader(Setting setting) {
  private static final int HIGHEST_DEGREE = 3;

  Decision read(Node.RootTest test, TestReader tests, Later yes, Later no) {
    Later holds = test.isNegated() ? no : yes;
    Later fails = test.isNegated() ? yes : no;
    RootSet set = tests.rootSet(test.set());
    Quotient x = Quotient.of(setting.variables.zero.variable(Variables.FIRST_FOR_X));
    ValueReader values = ValueReader.inATest(setting, no);
    return values
        .at(formal(test), x)
        .read(
            test.polynomial(),
            value -> {
              List<Polynomial> f = value.numerator().coefficients(Variables.FIRST_FOR_X);
              if (f.size() > HIGHEST_DEGREE + 1) {
                throw tooHard(test);
              } else if (!test.isOfFactors()) {
                return TestReader.hasZero(test.set())
                    ? hasRoot(f, set, holds, fails)
                    : withoutRootZero(f, rest -> hasRoot(rest, set, holds, fails));
              }
              // Irreducibility is undefined unless the coefficients lie in the field.
              List<Polynomial> imaginary = new ArrayList<>();
              for (Polynomial each : set == RootSet.LINE ? f : List.<Polynomial>of()) {
                Quotient c = new Quotient(each, value.divisors());
                imaginary.add(c.subtract(values.conjugate(c)).numerator());
              }
              return trimmed(
                  imaginary,
                  rest ->
                      rest.isEmpty()
                          ? isIrreducible(f, set, holds, fails)
                          : values.undefined().get());
            });
  }

  /** The zero polynomial has every root. */
  Decision hasRoot(List<Polynomial> formal, RootSet set, Later yes, Later no) {
    return trimmed(
        formal,
        f -> {
          if (f.size() <= 1) {
            return f.isEmpty() ? yes.get() : no.get();
          }
          List<Polynomial> conjugate = new ArrayList<>(f);
          conjugate.replaceAll(each -> set == RootSet.PLANE ? each : setting.conjugate(each));
          if (set == RootSet.CIRCLE) {
            Collections.reverse(conjugate);
          }
          return gcd(
              f,
              remainder(conjugate, f),
              common ->
                  common.size() <= 2
                      ? (common.size() == 2 ? yes : no).get()
                      : new Decision.IfRoot(common, set, List.of(yes.get(), no.get())));
        });
  }

  private Decision isIrreducible(List<Polynomial> formal, RootSet set, Later yes, Later no) {
    return trimmed(
        formal, f -> f.size() <= 2 ? (f.size() == 2 ? yes : no).get() : hasRoot(f, set, no, yes));
  }

  /** f has a leading coefficient that is not 0, and g a lower degree. */
  private Decision gcd(
      List<Polynomial> f, List<Polynomial> g, Function<List<Polynomial>, Decision> then) {
    return trimmed(g, rest -> rest.isEmpty() ? then.apply(f) : gcd(rest, remainder(f, rest), then));
  }

  /** The remainder of some multiple of f. */
  private static List<Polynomial> remainder(List<Polynomial> f, List<Polynomial> divisor) {
    List<Polynomial> rest = new ArrayList<>(f);
    Polynomial lead = divisor.get(divisor.size() - 1);
    while (rest.size() >= divisor.size()) {
      Polynomial top = rest.remove(rest.size() - 1);
      int shift = rest.size() + 1 - divisor.size();
      for (int i = 0; i < rest.size(); i++) {
        Polynomial scaled = rest.get(i).multiply(lead);
        rest.set(i, i < shift ? scaled : scaled.subtract(top.multiply(divisor.get(i - shift))));
      }
    }
    return rest;
  }

  /** Branches until the leading coefficient is not 0, or none is left. */
  private Decision trimmed(List<Polynomial> f, Function<List<Polynomial>, Decision> then) {
    return f.isEmpty()
        ? then.apply(f)
        : setting.ifZero(
            f.get(f.size() - 1),
            () -> trimmed(f.subList(0, f.size() - 1), then),
            () -> then.apply(f));
  }

  private Decision withoutRootZero(List<Polynomial> f, Function<List<Polynomial>, Decision> then) {
    return f.isEmpty()
        ? then.apply(f)
        : setting.ifZero(
            f.get(0), () -> withoutRootZero(f.subList(1, f.size()), then), () -> then.apply(f));
  }

  /** Takes X as a formal variable, which may only be added and multiplied. */
  private Unknown formal(Node.RootTest test) {
    return new Unknown(setting) {
      @Override
      Polynomial conjugate(Polynomial g) {
        return super.conjugate(withoutX(g));
      }

      @Override
      Decision ifZero(Polynomial g, Supplier<Decision> yes, Supplier<Decision> no) {
        return super.ifZero(withoutX(g), yes, no);
      }

      @Override
      @Nullable Quotient power(Quotient base, QExponent exponent) {
        boolean isPlain = exponent.isConstant() && exponent.scale() == 1 && !exponent.isNegative();
        if (usesX(base.numerator()) && !(isPlain && exponent.atOne() <= HIGHEST_DEGREE)) {
          throw tooHard(test);
        }
        return isPlain ? base.power(exponent.atOne()) : null;
      }

      private Polynomial withoutX(Polynomial g) {
        if (usesX(g)) {
          throw tooHard(test);
        }
        return g;
      }
    };
  }

  private static ExpressionException tooHard(Node.RootTest test) {
    return test.error(
        "prove takes a root test only for a polynomial of degree up to " + HIGHEST_DEGREE);
  }
}
