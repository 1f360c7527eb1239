package ppcat.search.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.language.CaseTexts;

/**
 * Makes up the texts of a search. They are short, since a long text seldom has any symmetry left.
 * In a form, each word such as {@code <term>} is replaced by a random text of that kind.
 */
final class RandomSearch {
  private static final Pattern HOLE = Pattern.compile("<([a-z]+)>");
  private static final int DEEPEST = 4;

  private static final String POLYNOMIALS =
      """
      <term> | <term> | <term> + <term> | <term> - <coefficient> | (<term> + <coefficient>)^{<e>}
      | trace(<term>) | <power>*norm(<term> + <coefficient>) | D_{<small>}(X, <coefficient>)
      | D_{<small>}(<term>, <coefficient>) | sum(i in 0..2: <coefficient>*X^{p^i})
      | sum(u in F_p: (<term> + u)^{<e>}) | prod(u in F_p^*: <term> + u*<coefficient>)
      | (if <test> then <term> else <term>) | h(<term>) | <term>/(<value>) | <term>*<value>
      """;
  private static final String VALUES =
      """
      <coefficient> | <coefficient> | <coefficient> | <coefficient>*<coefficient>
      | (<coefficient> + <coefficient>) | (<coefficient> - <value>) | (<value>/(<value>))
      | norm(<value>) | trace(<value>) | conj(<value>) | abs_trace(<value>) | N_{q/p}(<value>)
      | (<value>)^{<e>} | (if <test> then <value> else <value>) | D_{<small>}(<value>, <value>)
      | h(<value>) | (p*<letter>/p) | (k*<letter>/k) | code(k) | count(v in <set>: v^2 = <letter>)
      | sum(w in <set>: (w + <letter>)^{<e>}) | prod(t in <set>: t*<letter>)
      | sum(j in 1..k: <letter>^{j})
      """;
  private static final String TESTS =
      """
      <value> = <value> | <value> != <value> | <value> = 0 | <value> in <set> | <value> in <set>
      | <value> is a square in <set> | <value> is a cube in <set> | <letter> is primitive
      | (<test> and <test>) | (<test> or <test>) | not (<test>) | (k = 1 or <test>) | n is even
      | exists(y in <set>: <letter>/(y - <value>) = <value>) | all(z in <set>: z*<letter> != <value>)
      """;
  private static final String CONDITIONS =
      """
      <test> | <test> | <test> | <property> | <term> + <term> + <value> has a root in <set>
      | <coefficient>*X^2 + <coefficient>*X + <coefficient> is irreducible over F_q
      """;
  private static final String PROPERTIES =
      """
      permutes(f) and <test> | permutes(f) and permutes(f + X) | permutes(f, <set>) | f(f) = X
      | values(f) > q | values(f + <term>) is even | fibre(f) <= 2 | uniformity(f) <= 4
      | fixed_points(f) = 1 | order(f) is even | f != <term> | f(<letter>) = <value> | <test>
      | exists(s in <set>: permutes(f + s*X)) | <around> | <around> | <around>
      """;

  /** A bound variable around a measure, which changes the shape of what is measured. */
  private static final String AROUND_MEASURES =
      """
      count(m in 1..4: permutes(<shaped>)) is even | sum(m in 0..3: values(<shaped>)) is even
      | all(m in 1..3: fibre(<shaped>) <= m) | exists(m in 2..4: uniformity(<shaped>) = m)
      | sum(m in 1..3: fixed_points(<shaped>)) > 3 | count(m in 1..4: <shaped> = X^{m}) = 1
      | count(r in <set>: permutes(if r = <constant> then <term> else f)) is even
      """;

  private static final String SHAPED =
      """
      D_{m}(X, <coefficient>) | (X^{m} + <term>)^{<e>} | f(X^{m}) | sum(i in 0..m: X^{p^i})
      | (if m = 1 then <term> else f) | (X + <coefficient>)^{m} | h(X^{m})^2
      """;

  private static final String SETS =
      """
      <all> | <all> | <all>^* | <all>^* | F_q | F_q^* | F_p | mu_{<d>} | mu_{<d>} | {0, 1, g}
      | <all> \\setminus F_p | <all> \\setminus {<constant>}
      """;

  private final Random random;
  private final Domain domain;
  private final long[] divisors;
  private final List<String> letters = new ArrayList<>();

  /** Most exponents differ by multiples of this, which leaves the scalings room. */
  private final long spacing;

  RandomSearch(Random random, Domain domain) {
    this.random = random;
    this.domain = domain;
    divisors = LongStream.rangeClosed(1, domain.units()).filter(this::dividesUnits).toArray();
    spacing = divisors[random.nextInt(divisors.length - 1)];
  }

  /** A search with so many element parameters, and an integer k. */
  CaseTexts next(int parameters) {
    List<String> ranges = new ArrayList<>();
    StringBuilder polynomial = new StringBuilder(fill(oneOf("<power> | <polynomial>"), 1));
    for (String letter : List.of("a", "b", "c").subList(0, parameters)) {
      ranges.add(letter + " in " + fill("<set>", 1));
      letters.add(letter);
      String term = oneOf("%s*<power> | %s*<power> | %s^{<e>}*<power> | %s*(<polynomial>) | %s");
      polynomial.append(" + ").append(fill(term.formatted(letter), 1));
    }
    // Only the parameters after k move.
    ranges.add(random.nextInt(6) == 0 ? random.nextInt(parameters) : 0, "k in 1..2");
    String whole = "(" + polynomial + ")" + fill(oneOf(" | | | + <polynomial> | + <value>"), 1);
    return new CaseTexts(
            whole,
            ranges,
            List.of("h(x) = x^p + x^{" + (domain.p() + spacing) + "}"),
            random.nextInt(4) == 0 ? List.of(fill("<test>", 1)) : List.of(),
            random.nextBoolean() ? fill(oneOf(CONDITIONS), 0) : null)
        .over(domain.isQuadratic() ? null : "F_{" + domain.sizeText() + "}", false)
        .asking(
            random.nextInt(3) == 0 ? fill("<property>", 0) : null,
            List.of(fill("shown = <value>", 2)));
  }

  /** X^r·h(X^{q−1}) with parameters a and b, of which b enters linearly. */
  CaseTexts trinomial() {
    String first = oneOf("<all> | <all>^* | mu_{<d>}");
    letters.add("a");
    List<String> ranges =
        List.of("k in 1..1", fill("a in " + first, 1), fill(oneOf("b in <all> | b in <set>"), 1));
    letters.add("b");
    String form =
        "X^{1 + <small>}(%s + aX^{<small>*(q-1)} + %s*X^{%s(q-1)}) + <coefficient>"
            .formatted(oneOf("1 | 1 | g"), oneOf("b | b | (b - a) | g*b"), oneOf("2 | 3 | q"));
    return new CaseTexts(
            fill(form, 1),
            ranges,
            List.of("h(x) = x^p + x"),
            random.nextInt(4) == 0 ? List.of(fill("<test>", 3)) : List.of(),
            random.nextInt(3) == 0 ? fill("<test>", 3) : null)
        .over(domain.isQuadratic() ? null : "F_{" + domain.sizeText() + "}", false);
  }

  private String fill(String form, int depth) {
    return HOLE.matcher(form)
        .replaceAll(hole -> fill(formOf(hole.group(1), depth), depth + 1).replace("\\", "\\\\"));
  }

  private String formOf(String kind, int depth) {
    boolean isDeep = depth >= DEEPEST;
    return switch (kind) {
      case "polynomial" -> oneOf(POLYNOMIALS);
      case "around" -> oneOf(AROUND_MEASURES);
      case "shaped" -> oneOf(SHAPED);
      case "property" -> oneOf(PROPERTIES);
      case "test" -> isDeep ? "<letter> = <coefficient>" : oneOf(TESTS);
      case "value" -> isDeep ? "<coefficient>" : oneOf(VALUES);
      case "set" ->
          letters.isEmpty() || random.nextInt(6) > 0
              ? oneOf(SETS)
              : oneOf(
                  "{<letter>, -<letter>} | <all> \\setminus {<letter>} | F_q \\setminus"
                      + " {1/<letter>}");
      case "term" -> "<coefficient>*<power>";
      case "coefficient" -> oneOf("<letter> | <letter> | <letter>^{<e>} | <constant>");
      case "constant" -> oneOf("1 | 1 | 0 | p | k | g | g^{<d>} | code(<small>)");
      case "letter" -> letters.isEmpty() ? "g" : letters.get(random.nextInt(letters.size()));
      case "power" -> oneOf("X | X^{<e>} | X^{1 + <small>*%s} | X^{1 + k*%1$s}").formatted(spacing);
      case "e" -> oneOf("2 | 3 | p | q | q+1 | q-1 | -1 | 0 | k | <d> | <d>+1");
      case "d" -> Long.toString(divisors[random.nextInt(divisors.length)]);
      case "small" -> Integer.toString(random.nextInt(4));
      case "all" -> "F_{" + domain.sizeText() + "}";
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private String oneOf(String forms) {
    String[] each = forms.split("\\|");
    return each[random.nextInt(each.length)].strip();
  }

  private boolean dividesUnits(long d) {
    return domain.units() % d == 0;
  }
}
