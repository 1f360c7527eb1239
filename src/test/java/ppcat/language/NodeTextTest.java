package ppcat.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.SlowField;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

/** Plain and LaTeX texts parse back to the meaning of the tree that they print. */
class NodeTextTest {
  private static final List<TextStyle> STYLES = List.of(TextStyle.PLAIN, TextStyle.LATEX);
  private static final List<SlowField> SLOW =
      Stream.of(new FieldId(2, 3), new FieldId(3, 2), new FieldId(5, 1))
          .map(SlowField::new)
          .toList();

  @Property(seed = "25", tries = 500)
  void aRandomConditionKeepsItsMeaning(@ForAll long seed) {
    Random random = new Random(seed);
    SlowField slow = SLOW.get(random.nextInt(SLOW.size()));
    assertKeepsItsMeaning(new RandomCondition(random, slow).condition(3).text(), slow.id(), random);
  }

  @Property(seed = "26", tries = 500)
  void soDoesARandomPolynomial(@ForAll long seed) {
    Random random = new Random(seed);
    String typed = "X + " + polynomial(random, 3);
    for (TextStyle style : STYLES) {
      String printed = NodeText.of(polynomial(typed), style);
      // The condition holds if the two texts agree at every X in F_q.
      String same = "not has_root(if (%s) = (%s) then 1 else 0)".formatted(typed, printed);

      Condition.Compiled test = compile(same, new FieldId(7, 2));
      assertThat(test.holds(random.nextInt(2400), random.nextInt(2400))).as(same).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          n != 0, 1 (mod 3) or n in {1, 3} # n \\not\\equiv 0, 1 \\pmod{3}\\text{ or }n \\in \\{1, 3\\}
          q = \\pm 1 (mod 8) and n is odd # q \\equiv \\pm 1 \\pmod{8}\\text{ and }n\\text{ is odd}
          -a^2*b is a square in F_q^* # -a^2 b\\text{ is a square in }\\mathbb{F}_q^*
          abs_trace(N(a*b)) = 1 # \\mathrm{Tr}_{q/p}(\\mathrm{N}(a b)) = 1
          gcd(11, q - 1) > 1 # \\gcd(11, q - 1) > 1
          n is even and a is a nonsquare in F_q # n\\text{ is even}\\text{ and }a\\text{ is a nonsquare in }\\mathbb{F}_q
          X^5 + 2X^{q+4} + conj(a) has no root in F_q # X^5 + 2X^{q+4} + \\bar{a}\\text{ has no root in }\\mathbb{F}_q
          """)
  void aConditionIsPrintedAsAPersonWritesIt(String plain, String latex) {
    Node tree = Condition.parse(plain, List.of(), List.of()).tree();
    assertThat(NodeText.of(tree, TextStyle.PLAIN)).isEqualTo(plain);
    assertThat(NodeText.of(tree, TextStyle.LATEX)).isEqualTo(latex);
    assertKeepsItsMeaning(plain, new FieldId(3, 2), new Random(1));
  }

  private static void assertKeepsItsMeaning(String typed, FieldId id, Random random) {
    Condition.Compiled original = compile(typed, id);
    for (TextStyle style : STYLES) {
      String printed = NodeText.of(Condition.parse(typed, List.of(), List.of()).tree(), style);
      Condition.Compiled reread = compile(printed, id);
      for (int i = 0; i < 24; i++) {
        long a = random.nextLong(Field.of(id).units());
        long b = random.nextLong(Field.of(id).units());
        assertThat(reread.holds(a, b))
            .as("%s as %s", typed, printed)
            .isEqualTo(original.holds(a, b));
      }
    }
  }

  private static Condition.Compiled compile(String text, FieldId id) {
    return Condition.parse(text, List.of(), List.of())
        .compile(Field.of(id), Elements.strictNames());
  }

  private static Node polynomial(String text) {
    return ParsedCases.of(new CaseTexts(text, List.of(), List.of(), List.of(), null)).polynomial();
  }

  private static String polynomial(Random random, int depth) {
    if (depth == 0) {
      return pick(random, "X", "X", "a", "b", "g", "0", "2", "12", "n");
    }
    String exponent =
        pick(
            random, "2", "11", "q", "q+4", "2q-1", "3(q-1)", "q^2", "(q+1)/2", "2*3", "q(q-1)",
            "5 mod n", "q-(n-1)", "p^n");
    return pick(
            random,
            "(%s + %s)",
            "(%s - %s)",
            "(%s*%s)",
            "(%s*%s)",
            "(-%s)",
            "(%s/a)",
            "(%s/(2b))",
            "((%1$s)^{%3$s})",
            "conj(%s)",
            "trace(%s)",
            "D_3(%s, a)",
            "%s")
        .formatted(polynomial(random, depth - 1), polynomial(random, depth - 1), exponent);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
