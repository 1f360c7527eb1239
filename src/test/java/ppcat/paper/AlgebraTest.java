package ppcat.paper;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.poly.multivar.MultivariateResultants;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3ResidueField;
import ppcat.algebra.multi.F3Resultant;
import ppcat.paper.formula.FormulaScope;
import ppcat.paper.formula.FormulaWriter;

/** The quick routes, held against slow ones and against the definitions. */
class AlgebraTest {
  private final FormulaScope scope =
      FormulaScope.of(List.of("X", "u", "v", "w"), Map.of("u", "-u"));

  @Test
  void thePackedResultantIsRingsClassicalOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      F3Polynomial f = random(random, "u", "v", "w");
      F3Polynomial g = random(random, "u", "v", "w");
      int variable = 1 + trial % 3;
      assertThat(F3Resultant.of(f, g, variable))
          .as("Res(%s, %s; %d)", f, g, variable)
          .isEqualTo(
              new F3Polynomial(
                  MultivariateResultants.ClassicalResultant(f.copy(), g.copy(), variable)));
    }
  }

  @Test
  void aResultantInTheResidueFieldIsTheReducedResultant() {
    Random random = new Random(2);
    F3Polynomial modulus = scope.derive("v^2 + 1").polynomial();
    for (int trial = 0; trial < 150; trial++) {
      F3Polynomial f = random(random, "u", "v");
      F3Polynomial g = random(random, "u", "v");
      assertThat(new F3ResidueField(modulus).resultant(f, g, 1))
          .as("Res(%s, %s)", f, g)
          .isEqualTo(F3Resultant.of(f, g, 1).modulo(List.of(modulus)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Res(u - v, u^3 - w; u)             | v^3 - w
          Res(u^3 - w, u - v; u)             | -v^3 + w
          Res(u*(u + v), u*w; u)             | 0
          -u^2 + 4                           | -u^2 + 1
          (u^2 - v^2)/(v - u)/w              | (-u - v)/w
          (u + v)^(1+q)                      | -u^2 + v^2
          (u - v^2)[u=v, v=u]                | -u^2 + v
          solve(1/u - v; u)                  | 1/v
          1/v mod (v^2 + 1)                  | -v
          v^(3^40) mod (v^2 + 1)             | v
          root(u^2 + 1, u*v - 1; u) mod (v^2 + 1) | -v
          """)
  void evaluates(String formula, String value) {
    assertThat(new FormulaWriter(scope.variables()).write(scope.derive(formula))).isEqualTo(value);
  }

  /** Gauss's count of the monic irreducible polynomials over F₃. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 3", "2, 3", "3, 8", "4, 18", "5, 48", "6, 116"})
  void countsIrreduciblePolynomials(int degree, int expected) {
    int irreducible = 0;
    int monic = (int) Math.pow(3, degree);
    for (int digits = monic; digits < 2 * monic; digits++) {
      String horner = "0";
      for (char digit : Integer.toString(digits, 3).toCharArray()) {
        horner = "(%s)*u + %s".formatted(horner, digit);
      }
      irreducible += scope.derive(horner).polynomial().isIrreducible() ? 1 : 0;
    }
    assertThat(irreducible).isEqualTo(expected);
  }

  /** A nonzero polynomial, sparse enough that degrees often drop by more than one. */
  private F3Polynomial random(Random random, String... variables) {
    StringBuilder formula = new StringBuilder("0");
    for (int term = random.nextInt(5); term >= 0; term--) {
      formula.append(" + ").append(1 + random.nextInt(2));
      for (String variable : variables) {
        formula.append('*').append(variable).append('^').append(random.nextInt(4));
      }
    }
    F3Polynomial polynomial = scope.derive(formula.toString()).polynomial();
    return polynomial.isZero() ? random(random, variables) : polynomial;
  }
}
