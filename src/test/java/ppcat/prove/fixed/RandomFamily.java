package ppcat.prove.fixed;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ppcat.language.CaseTexts;
import ppcat.language.parse.FieldContext;
import ppcat.prove.fixed.curve.ProofStep;

/** Seeded polynomials of each kind that prove takes, many of them exceptional. */
record RandomFamily(int p, String polynomial, boolean isOverFq, String property) {
  static RandomFamily of(long seed) {
    Random random = new Random(seed * 7919 + 1);
    random.nextInt();
    return new Maker(new int[] {2, 3, 5, 7}[random.nextInt(4)], random).family();
  }

  ProofQuestion question(Set<ProofStep> dropped) {
    FieldContext context = FieldContext.USUAL.withOver(isOverFq ? "q" : null, isOverFq);
    CaseTexts texts = new CaseTexts(polynomial, List.of(), List.of(), List.of(), null, context);
    return new ProofQuestion(texts.asking(property, List.of()), p, dropped);
  }

  private record Maker(int p, Random random) {
    RandomFamily family() {
      int d = 2 + random.nextInt(6);
      return switch (random.nextInt(12)) {
        case 0, 1 -> plane("X^{%s}(%s)".formatted(random.nextInt(9) - 1, sum("X^{%s(q-1)}", 6)));
        case 2 ->
            plane(
                "%s X + X^{(%s/%s mod (q+1))(q-1)+1} + X^q"
                    .formatted(unit(), d, 2 + random.nextInt(4)));
        case 3 ->
            plane("(%s X + X^q)^%s + %s (X + %s X^q)^%2$s".formatted(unit(), d, unit(), unit()));
        case 4 ->
            plane("X(%s)^{%s} + %s X^q + 1".formatted(sum("X^{%s(q-1)}", 2), exponent(), unit()));
        case 5 ->
            new RandomFamily(
                p, "X^%s(%s)^{q-1}".formatted(d, sum("X^%s", 3)), false, "permutes(f, mu)");
        case 6 ->
            new RandomFamily(
                p, "X", false, "permutes((%s)/(%s), mu)".formatted(sum("X^%s", 2), sum("X^%s", 2)));
        case 7 -> line("D_{%s}(X + %s, %s)".formatted(d + random.nextInt(6), unit(), unit()));
        case 8 -> line("D_{%s}(X^%s + %s, %s)".formatted(d, 2 + random.nextInt(4), unit(), unit()));
        case 9 -> line("%s X + (%s)^{%s}".formatted(random.nextInt(2), sum("X^%s", 3), exponent()));
        case 10 ->
            line(
                "((X + %s)^{%s} + %s)^{%s} + %s"
                    .formatted(unit(), exponent(), unit(), exponent(), unit()));
        default -> new RandomFamily(p, "X(%s)".formatted(sum("X^{%s(q-1)}", 3)), false, "complete");
      };
    }

    private RandomFamily plane(String polynomial) {
      return new RandomFamily(p, polynomial, false, null);
    }

    private RandomFamily line(String polynomial) {
      return new RandomFamily(p, polynomial, true, null);
    }

    private String exponent() {
      return List.of("-1", "q-2", "q-1", "q+2", "3", "q^2-2", "q-3").get(random.nextInt(7));
    }

    private String unit() {
      return random.nextInt(5) > 0
          ? "" + (1 + random.nextInt(p - 1))
          : "(Z(%s)^%s)".formatted(p * p, random.nextInt(p * p));
    }

    private String sum(String power, int highest) {
      return Stream.generate(() -> unit() + " " + power.formatted(random.nextInt(highest + 1)))
          .limit(2 + random.nextInt(2))
          .collect(Collectors.joining(" + "));
    }
  }
}
