package ppcat.cli.report;

import static ppcat.cli.report.ExplanationText.power;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import ppcat.algebra.Domain;
import ppcat.base.Texts;
import ppcat.catalogue.census.Family;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Circle.Collision;
import ppcat.trinomial.Definition;
import ppcat.trinomial.Discriminant;
import ppcat.trinomial.DiscriminantCounts;
import ppcat.trinomial.Orbit;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.ProofCase;
import ppcat.trinomial.Theorem;
import ppcat.trinomial.Trinomials;

/** The text of explain. Every {@code long} here is a log. */
public final class PairExplanation {
  private final FieldId id;
  private final Trinomials trinomials;
  private final Field field;
  private final long a;
  private final long b;
  private final Optional<Collision> collision;
  private final ExplanationText text;

  public PairExplanation(Family family, FieldId id, long aLog, long bLog) {
    this.id = id;
    trinomials = family.over(id);
    field = trinomials.field();
    text = new ExplanationText(Domain.of(id));
    a = aLog;
    b = bLog;
    collision = new Circle(trinomials).collision(a, b);
  }

  public String text() {
    text.fieldSection();
    text.line("f(x) = %s", polynomial());
    spellings("a", a);
    spellings("b", b);
    verdict();
    if (trinomials.ofPaper()) {
      conditions();
    }
    if (trinomials.hasDiscriminant()) {
      discriminant();
      proofCase();
    }
    Orbit orbit = new Orbits(trinomials).of(a, b);
    text.section("Orbit under scaling and Frobenius");
    text.line(
        "%s; representative a = %s, b = %s",
        Texts.count(orbit.size(), "pair"), text.both(orbit.aLog()), text.both(orbit.bLog()));
    gap();
    return text.toString();
  }

  private void spellings(String name, long x) {
    text.line("%s = %s = %s", name, text.both(x), id.elementText(field.code(x), "g"));
    text.line(
        "    GAP Z(%s^%s)^%s, Sage z%s^%s, Magma F.1^%s", id.p(), 2 * id.n(), x, 2 * id.n(), x, x);
  }

  private void verdict() {
    Definition f = new Definition(trinomials);
    if (collision.isPresent()) {
      text.collision(collision.get().x1Log(), collision.get().x2Log(), x -> f.value(a, b, x));
      return;
    }
    text.section("Verdict: a permutation");
    text.line("With u = x^(q-1), f(x)/x has no zero on the circle u^(q+1) = 1, and");
    text.line(
        "u*(f(x)/x)^(q-1) takes %s different values at its %s points.", id.q() + 1, id.q() + 1);
    text.byDefinition(() -> f.permutes(a, b));
  }

  private void conditions() {
    Theorem theorem = new Theorem(field);
    boolean predicted = theorem.predicted(a, b);
    boolean even = id.p() == 2;
    text.section(
        "Theorem 1.1 predicts "
            + (predicted ? "a permutation" : "no permutation")
            + (predicted == collision.isEmpty() ? ", and agrees" : ", and DISAGREES"));
    String first = even ? "b*(1 + N(a) + N(b)) + a^(2q)" : "(ab)^q - a*(N(b) - N(a))";
    text.line("cond1_value = %s = %s", first, text.both(theorem.cond1Value(a, b)));
    text.line("cond1 = %s (whether that is 0)", theorem.cond1(a, b));
    String second =
        switch (id.p()) {
          case 2 -> field.norm(b) == Field.ONE ? "1 + 1/N(a)" : "N(b/a)";
          case 3 -> "1 - N(b/a)";
          default -> "1 - 4*N(b/a)";
        };
    text.line("cond2_value = %s = %s", second, text.both(theorem.cond2Value(a, b)));
    text.line(
        "cond2 = %s (whether %s)",
        theorem.cond2(a, b),
        even ? "its trace to GF(2) is 0" : "that is a nonzero square in GF(q)");
    if (id.p() > 3) {
      text.line("alt_cond1 = %s (whether a^(q-1) + 3b = 0)", theorem.altCond1(a, b));
      text.line(
          "alt_cond2 = %s (whether -3*cond2_value is a nonzero square in GF(q))",
          theorem.altCond2(a, b));
    }
  }

  private void discriminant() {
    Discriminant cubic = new Discriminant(field).of(a, b);
    text.section(
        "Williams discriminant, with z = %s and k = z^2 = %s"
            .formatted(power((id.q() + 1) / 2), power(id.q() + 1)));
    for (int i = 0; i <= 3; i++) {
      int index = i;
      text.line("C%s(Y) = %s", i, inY(1, degree -> cubic.cubicCoefficient(index, degree)));
    }
    text.line("Delta(Y) = %s", inY(4, cubic::coefficient));
    StringJoiner codes = new StringJoiner(", ");
    for (int i = 0; i <= 4; i++) {
      codes.add("" + field.code(cubic.coefficient(i)));
    }
    text.line("disc0..disc4 = %s", codes);
    DiscriminantCounts counts = new DiscriminantCounts(field).of(a, b);
    text.line(
        "disc_nonsquares = %s, disc_zeros = %s, disc_squares = %s",
        counts.nonsquares(), counts.zeros(), counts.squares());
    text.line(
        "E = k*Delta is %s",
        cubic
            .squareRootOfE()
            .map(d -> "D^2 with D(Y) = " + inY(2, i -> d[i]))
            .orElse("not the square of a polynomial over GF(q)"));
  }

  private void proofCase() {
    ProofCase form = ProofCase.of(field, a, b);
    text.section("Proof case " + ProofCase.label(form.number()));
    text.line(
        "beta = %s in (3.1) gives a' = %s, b' = %s",
        power(form.betaLog()), power(form.aLog()), power(form.bLog()));
    StringJoiner variables = new StringJoiner(", ");
    new TreeMap<>(form.variables())
        .forEach((name, value) -> variables.add(name + " = " + power(value)));
    text.line("The case has z = %s, %s", power(form.zLog()), variables);
  }

  private void gap() {
    text.section("To confirm in GAP, which prints true");
    text.line(
        "g := Z(%s, %s);; q := %s;; a := g^%s;; b := g^%s;;", id.p(), 2 * id.n(), id.q(), a, b);
    text.line("f := x -> %s;;", polynomial());
    if (collision.isPresent()) {
      text.collisionInGap(collision.get().x1Log(), collision.get().x2Log());
    } else if (field.units() < ExplanationText.MOST_ELEMENTS_EVALUATED) {
      text.line("Size(Set(Elements(GF(q^2)), f)) = q^2;");
    } else {
      text.line("images := List([0 .. q], t -> f(g^t)^(q-1));;");
      text.line("not ForAny(images, IsZero) and Size(Set(images, String)) = q + 1;");
    }
  }

  private String polynomial() {
    return "x*(1 + a*x^(%s*(q-1)) + b*x^(%s*(q-1)))"
        .formatted(trinomials.ofPaper() ? "q" : trinomials.s1(), trinomials.s2());
  }

  private String inY(int degree, IntToLongFunction coefficient) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = degree; i >= 0; i--) {
      long value = coefficient.applyAsLong(i);
      String variable = i == 1 ? "Y" : "Y^" + i;
      if (value != Field.ZERO) {
        String factor = value == Field.ONE ? "" : power(value) + "*";
        sum.add(i == 0 ? power(value) : factor + variable);
      }
    }
    return sum.toString();
  }
}
