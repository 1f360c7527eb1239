package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.algebra.Domain;
import ppcat.catalogue.census.Family;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.IntegerTerms;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;

/** The language as papers and other systems write it. */
class SpellingsTest {
  private static final List<Field> FIELDS =
      List.of(Field.of(2, 2), Field.of(2, 3), Field.of(3, 1), Field.of(3, 2), Field.of(7, 1));

  /** The right side of each uses only equations, % and the named functions. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          q \\equiv 1 \\pmod 4 # q % 4 = 1
          q ≡ −1 (mod 4). # q % 4 = 3
          q \\equiv 1 \\bmod 3 # q % 3 = 1
          q = 1\\ (\\mathrm{mod}\\ 3) # q % 3 = 1
          q = 1 mod 3 # q % 3 = 1
          q != -1 \\bmod 4 # q % 4 != 3
          q = \\pm 1 mod 8 # q % 8 = 1 or q % 8 = 7
          q = 0, 3 mod 4 and n > 1 # q = 4 or q = 8
          q + 1 = n + 3 mod p + 1 # (q - n - 2) % (p + 1) = 0
          p, n != 0 mod 3 # p != 3 and n != 3
          q = (7 mod 4) or q = 9 % 5 # q = 3 or q = 4
          q mod 3 = n mod 2 # q % 3 = n % 2
          2 = gcd(q mod 5, 2) # q % 5 % 2 = 0
          a = q mod 2 # a = q % 2
          q \\not\\equiv \\pm 1 \\pmod{8} # q % 8 != 1 and q % 8 != 7
          q ≡ 1, 3 or 4 mod 2^3 # q % 8 = 1 or q % 8 = 3 or q % 8 = 4
          3 \\mid q + 1 # (q + 1) % 3 = 0
          3 \\nmid n, 2 ∤ p # n % 3 != 0 and p != 2
          q is not divisible by 3 and 2 divides n # q = 4
          $n$ \\text{ is even} # n % 2 = 0
          n is odd or IsEven(q) # q != 9
          gcd(q - 1, 12, 18) = 6 or lcm(n, p) = 2 # q = 7 or q = 4
          (n, 2) = 1 # n % 2 = 1
          valuation(q + 1, 3) = 2 or v_2(q + 1) ge 3 # q = 8 or q = 7
          q // 2 = 4 and -7 div 2 eq -4 # q >= 8
          \\lceil q/2 \\rceil = min(4, max(n, 5)) # q = 7 or q = 8
          1/5 mod (q+1) = 2 # q = 8
          1 < n \\le 2 # n = 2
          q in {4, 7} or n \\in \\{3, 4, \\dots, 9\\} # q = 4 or q = 7 or q = 8
          a \\in \\mathbb{F}_q # a^q = a
          a - b \\in \\Bbb F_{q}^{*} # (a - b)^(q-1) = 1
          a, b ∈ F_p # a^p = a and b^p = b
          a \\notin GF(q) # a^q != a
          a \\in 𝔽_{q²} ∖ F_q # a^q != a
          a in mu and b not in \\mu_{q-1} # norm(a) = 1 and b^q != b
          a in {b, \\pm 1} # a = b or a^2 = 1
          a \\ne \\pm b # a^2 != b^2
          1/(a - b) \\notin F_q # a != b and not in_fq(a - b)
          a - b is a square in F_q^* # is_square(a - b)
          a - b is a square in F_q # is_square(a - b) or a = b
          a - b is a non-zero square of F_q # is_square(a - b)
          a is not a square in F_q^* # not is_square(a)
          a is a nonsquare in F_q # in_fq(a) and not is_square(a)
          a is a square in F_{q^2} # p = 2 or a^((q^2-1)/2) = 1
          a is a square in mu # if p = 2 then norm(a) = 1 else a^((q+1)/2) = 1
          a is a cube in F_{q^2}^* # p = 3 or a^((q^2-1)/3) = 1
          IsSquare(a) and issquare(b) and (ab).is_square() # is_square(a) and is_square(b)
          x^2 + x + N(a) has no root in F_q # not has_root(X^2 + X + norm(a))
          X^{q-1} - a has a root in F_{q^2}^* # norm(a) = 1
          Tr_{q^2/q}(a) = b # a + a^q = b
          {\\rm Tr}_n^{2n}(a) = b # a + a^q = b
          \\operatorname{Tr}_{\\mathbb{F}_{q^2}/\\mathbb{F}_q}\\left(a\\right) = b # a + a^q = b
          Tr^{q^2}_q(a) = b # a + a^q = b
          Tr_{q/p}(a) = 1 # in_fq(a) and abs_trace(a) = 1
          Tr_1^n(a) ne 0 and Tr^n_1(b) = Tr₁ⁿ(a) # abs_trace(a) != 0 and abs_trace(b - a) = 0
          Tr_{q/2}(N(a)) = 0 # p = 2 and abs_trace(norm(a)) = 0
          Tr_1^{2n}(a) = 1 # abs_trace(trace(a)) = 1
          N_{q^2/p}(a) = 1 # a^((q^2-1)/(p-1)) = 1
          āb̄ = 𝑎²ᵠ⁻¹ # (ab)^q = a^(2q-1)
          p = 3 and a = Z(3)^0 # p = 3 and a = 1
          \\frac a2 = b # p != 2 and a = 2b
          either a = 1 or b = 1, and n = 1; # (a = 1 or b = 1) and n = 1
          \\sum_{i=0}^{2} a^i + 1 = b # 2 + a + a^2 = b
          \\sum\\limits_{0 \\le i < 2n} a^{p^i} = 1 # abs_trace(trace(a)) = 1
          \\prod^n_{i=1} (a + i) = b # (a + 1)(if n > 1 then a + 2 else 1)(if n > 2 then a + 3 else 1) = b
          \\prod_{c \\in F_q} (a - c) = b # a^q - a = b
          \\sum_{i=1}^0 a = 0 and prod(i in 1..0: a) = 1 # true
          sum(i in 1..q: i) = q(q+1)/2 and \\sum_{i=0}^n \\binom{n}{i} = 2^n # true
          count(x in F_{q^2}: x^2 = a) = 2 # p != 2 and a^((q^2-1)/2) = 1
          count(c, d in F_p: c != d) = p(p - 1) # true
          exists(c in F_q: c != 0, ca = b) # in_fq(b/a)
          all(c in mu: exists(d in F_q^*: a != cd or d = d)) and all(i in 1..2: a^i != b) # a != b and a^2 != b
          {5 \\choose 2} = 10 and \\binom{2}{3} = 0 and binomial(-1, 3) = -1 # true
          \\frac{6a}{2} \\cdot \\frac{1}{3} = a and \\frac{p}{p^2} a p = a # true
          q + 1 is a power of 2 or 2n is a power of p # q = 7 or q = 3 or q = 4
          q - 1 is not a power of 2 # q != 3 and q != 9
          a is a (q+1)-th power in F_{q^2} # in_fq(a)
          a - b is not a nonzero nth power of F_p # not exists(c in F_p^*: c^n = a - b)
          a is a 3rd power in mu # exists(c in mu: c^3 = a)
          a - b is a 0-th power in F_q # a - b = 1
          a is a nonzero nonsquare in F_q or b is not a non-cube in F_q # (in_fq(a) and not exists(c in F_q: c^2 = a)) or not in_fq(b) or exists(c in F_q: c^3 = b)
          a is primitive # all(i in 1..q^2-2: a^i != 1)
          a + b is not a primitive element of F_q # not (in_fq(a + b) and a != -b and all(i in 1..q-2: (a + b)^i != 1))
          a = code(p) or b = 0x1 # a = g or b = 1
          D_3(a, b) = a^3 - 3ab and D_{0}(a) = 2 and D_{q+4}(a + 1/a) = a^{q+4} + a^{-q-4} # true
          X^2 + aX + b is irreducible over F_q # in_fq(a) and in_fq(b) and not has_root(X^2 + aX + b)
          (X^2 + X + N(a))^2 is reducible over F_q and X - a is irreducible over F_{q^2} # true
          a, b \\notin F_q # not in_fq(a) and not in_fq(b)
          a \\neq 1, -1, b = \\frac12, g # a^2 != 1 and (b = 1/2 or b = g)
          a, b \\ne 1, g, is_square(a) # (a - 1)(b - 1)(a - g)(b - g) != 0 and is_square(a)
          a = b = 1 # a = 1 and b = 1
          (a, b) \\neq (1, 1) # a != 1 or b != 1
          (p, n) \\in \\{(2, 3), (3, 1)\\} # q = 8 or q = 3
          (q, 4) = (q, 6) # q = 7
          {\\tt a} \\in {\\mathbb{F}_p}^* \\text{ and $b \\in {\\mathbb{F}}_{q}$} # a^p = a and b^q = b
          \\begin{aligned} a &= \\operatorname {Tr}_{q^2/q}(b) \\\\ &+ 1 \\end{aligned} # a = b + b^q + 1
          Tr_{n/1}(a) = 0 and Tr_{2n/n}(b) = a # abs_trace(a) = 0 and trace(b) = a
          """)
  void eachMeansWhatItsPlainFormDoes(String printed, String plain) {
    Condition condition = Condition.parse(printed, List.of(), List.of());
    String echo = condition.reading().lines().get(1).substring("condition:".length());
    for (Field field : FIELDS) {
      BitSet expected = solutions(Condition.parse(plain, List.of(), List.of()), field);
      assertThat(solutions(condition, field)).as("%s", field).isEqualTo(expected);
      assertThat(solutions(Condition.parse(echo, List.of(), List.of()), field))
          .as(echo)
          .isEqualTo(expected);
    }
  }

  private static BitSet solutions(Condition condition, Field field) {
    Condition.Compiled compiled = condition.compile(field, Elements.strictNames());
    BitSet solutions = new BitSet();
    for (int pair = 0; pair < field.units() * field.units(); pair++) {
      solutions.set(pair, compiled.holds(pair / field.units(), pair % field.units()));
    }
    return solutions;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          Tr(a) = 0 # Tr_{q^2/q}(x) is x + x^q, and Tr_{q/p}(x) goes # 0
          a = Tr_n(b) # which trace # 4
          a is a square # is a square in F_q^* # 13
          a in 1..3 # range of integers # 5
          n in [1, 3] # list or an interval # 5
          n in {1, 3, ..., 9} # steps of 1 # 9
          a in b # expected a set # 5
          q \\equiv 1 # expected a modulus # 10
          a \\equiv 1 \\pmod 3 # between integers # 0
          2 | q/2 # must be an integer, but it is 3/2 # 4
          gcd(n) = 1 # too few arguments # 0
          a = \\pm 1 + b # whole sum # 4
          a = 1, b = 1 or n = 1 # 'and' or 'or' # 5
          1 < n > 0 # do not chain # 6
          Tr_{q^2}^{q}(a) = 0 # from a smaller field to a larger # 0
          Tr_n^1(a) = 0 # the larger field goes above # 5
          Tr_{q^2/q}^2(a) = 0 # a power of the trace # 11
          Tr_{6/2}(a) = 0 # no field has 6 elements # 0
          a + \\cdots + b = 0 # \\sum_{i=0} # 4
          \\sum_{i=0}^{2^{30}} g^i = 0 # too long to evaluate # 0
          exists(a in F_q: a = b) # choose another letter # 7
          \\sum_{i=0}^1 a_i = 0 # write the terms out # 13
          a = 1 \\\\ b = 1 # from the last line # 9
          code(9) = a # codes run from 0 to 8 # 0
          """)
  void whatHasTwoReadingsOrNoneIsRefused(String text, String cause, int column) {
    assertThatThrownBy(
            () ->
                Condition.parse(text, List.of(), List.of())
                    .compile(Field.of(3, 1), Elements.strictNames()))
        .hasMessageContaining(cause)
        .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(column) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          V_\\ell(X) = X^3 # X^3
          V_ℓ(X) = X^3 # X^3
          f_{a_{1}}(X) = X^3 # X^3
          f_{a,b}(X) = aX + bX^q \\in \\mathbb{F}_{q^2}[X], # (a*X) + (b*(X^q))
          x \\mapsto \\lambda_{1}x + λ₁x² + lambda1 x^3 # (lambda_1*X) + (lambda_1*(X^2)) + (lambda_1*(X^3))
          $\\bar{x}^3 + a_2x^2\\bar x$. # (conj(X)^3) + (a_2*(X^2)*conj(X))
          x + cTr_{q^2/q}(x^3) # X + (c*Tr_{q^2/q}(X^3))
          abx^q - N x + N(x) # (a*b*(X^q)) - (N*X) + norm(X)
          F(x) := z_1*x + z2 + F.1*x**2; # (z_1*X) + z2 + (F.1*(X^2))
          f({\\tt X}) = a^2_1{\\tt X} + a^{\\prime}\\mathtt{X}^q + a^\\prime_1 # ((a_1^2)*X) + (a'*(X^q)) + a_1'
          Z(2^2)*x_1^2+x_1 # (Z(2^2)*(X^2)) + X
          aD_k(x) + 0x1bx # (a*D_{k}(X, 1)) + (code(27)*X)
          a'x + \\varepsilon \\ell # (a'*X) + (epsilon*l)
          X^{1/3 \\pmod{q+1}} # X^((1/3) mod (q + 1))
          """)
  void polynomialsAreReadAsTheyArePrinted(String printed, String read) {
    CaseTexts texts = new CaseTexts(printed, List.of("k in 1..2"), List.of(), List.of(), null);
    assertThat(NodeText.of(ParsedCases.of(texts).polynomial())).isEqualTo(read);
  }

  @Test
  void theIntegerFunctionsServeFamiliesAndElementsToo() {
    FieldId id = new FieldId(3, 2);
    assertThat(Family.parse("gcd(n, 4),q//2").over(id)).isEqualTo(Family.parse("2,4").over(id));
    assertThat(Elements.parse(id, "g^gcd(q + 1, 4)")).isEqualTo(9);
    assertThatThrownBy(() -> Elements.parse(id, "5.")).hasMessageContaining("unexpected character");
  }

  @Test
  void arithmeticOnLongsNeverDiffersFromTheExact() {
    Random random = new Random(41);
    Field field = Field.of(3, 5);
    int small = 0;
    for (int round = 0; round < 1500; round++) {
      String text = integer(random, 3);
      Node tree =
          ParsedCases.of(
                  new CaseTexts(
                      "X^(" + text + ")", List.of("k in 1..2"), List.of(), List.of(), null))
              .polynomial()
              .operands()
              .get(1);
      TermCompiler compiler = new TermCompiler(Domain.of(field.id()), Elements.strictNames());
      IntegerTerms integers = compiler.integers();
      Bindings point = compiler.point();
      point.set(
          0,
          random.nextBoolean()
              ? random.nextInt(-6, 7)
              : random.nextLong() >> random.nextInt(3, 60));
      long value;
      try {
        value = integers.small(tree).value();
      } catch (ExpressionException constantWithNoMeaning) {
        continue;
      }
      if (value != Fraction.NOT_SMALL) {
        small++;
        assertThat(integers.exact(tree))
            .as(text + " at " + point.get(0))
            .isEqualTo(Fraction.of(BigInteger.valueOf(value)));
      }
    }
    assertThat(small).isGreaterThan(500);
  }

  private static String integer(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return List.of("k", "k", "k", "q", "0", "2", "3", "-1").get(random.nextInt(8));
    }
    List<String> forms =
        List.of(
            "%s + %s",
            "%s - %s",
            "%s * %s",
            "%s / %s",
            "%s mod %s",
            "1/%s mod %s",
            "%s // %s",
            "%s^%s",
            "gcd(%s, %s)",
            "lcm(%s, %s)",
            "valuation(%s, %s)",
            "ceil(%s/%s)",
            "if k > 0 then %s else %s");
    return forms
        .get(random.nextInt(forms.size()))
        .formatted("(" + integer(random, depth - 1) + ")", "(" + integer(random, depth - 1) + ")");
  }
}
