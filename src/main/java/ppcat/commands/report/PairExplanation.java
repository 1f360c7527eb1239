package ppcat.commands.report;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import ppcat.census.Family;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.support.Texts;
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
  /** Up to this many elements, a permutation is also confirmed by its values. */
  private static final int MOST_ELEMENTS_EVALUATED = 1 << 16;

  private final FieldId id;
  private final Trinomials trinomials;
  private final Field field;
  private final long a;
  private final long b;
  private final Optional<Collision> collision;
  private final StringBuilder text = new StringBuilder();

  public PairExplanation(Family family, FieldId id, long aLog, long bLog) {
    this.id = id;
    trinomials = family.over(id);
    field = trinomials.field();
    a = aLog;
    b = bLog;
    collision = new Circle(trinomials).collision(a, b);
  }

  public String text() {
    section("Field");
    line(
        "%s, q = %s: GF(%s^%s) = GF(%s)[g] / (%s)",
        id, id.q(), id.p(), 2 * id.n(), id.p(), id.modulusText("g"));
    line("f(x) = %s", polynomial());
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
    section("Orbit under scaling and Frobenius");
    line(
        "%s; representative a = %s, b = %s",
        Texts.count(orbit.size(), "pair"), both(orbit.aLog()), both(orbit.bLog()));
    gap();
    return text.toString();
  }

  private void spellings(String name, long x) {
    line("%s = %s = %s", name, both(x), id.elementText(field.code(x), "g"));
    line("    GAP Z(%s^%s)^%s, Sage z%s^%s, Magma F.1^%s", id.p(), 2 * id.n(), x, 2 * id.n(), x, x);
  }

  private void verdict() {
    Definition f = new Definition(trinomials);
    if (collision.isPresent()) {
      long x1 = collision.get().x1Log();
      long x2 = collision.get().x2Log();
      section("Verdict: not a permutation");
      line("x1 = %s and x2 = %s differ, yet", both(x1), both(x2));
      line("f(x1) = %s and f(x2) = %s.", both(f.value(a, b, x1)), both(f.value(a, b, x2)));
      return;
    }
    section("Verdict: a permutation");
    line("With u = x^(q-1), f(x)/x has no zero on the circle u^(q+1) = 1, and");
    line("u*(f(x)/x)^(q-1) takes %s different values at its %s points.", id.q() + 1, id.q() + 1);
    if (field.units() < MOST_ELEMENTS_EVALUATED) {
      line(
          "Evaluated at all %s elements, f %s.",
          field.units() + 1,
          f.permutes(a, b) ? "takes each value once" : "REPEATS A VALUE: this is a fault in ppcat");
    }
  }

  private void conditions() {
    Theorem theorem = new Theorem(field);
    boolean predicted = theorem.predicted(a, b);
    boolean even = id.p() == 2;
    section(
        "Theorem 1.1 predicts "
            + (predicted ? "a permutation" : "no permutation")
            + (predicted == collision.isEmpty() ? ", and agrees" : ", and DISAGREES"));
    String first = even ? "b*(1 + N(a) + N(b)) + a^(2q)" : "(ab)^q - a*(N(b) - N(a))";
    line("cond1_value = %s = %s", first, both(theorem.cond1Value(a, b)));
    line("cond1 = %s (whether that is 0)", theorem.cond1(a, b));
    String second =
        even
            ? (field.norm(b) == Field.ONE ? "1 + 1/N(a)" : "N(b/a)")
            : id.p() == 3 ? "1 - N(b/a)" : "1 - 4*N(b/a)";
    line("cond2_value = %s = %s", second, both(theorem.cond2Value(a, b)));
    line(
        "cond2 = %s (whether %s)",
        theorem.cond2(a, b),
        even ? "its trace to GF(2) is 0" : "that is a nonzero square in GF(q)");
    if (id.p() > 3) {
      line("alt_cond1 = %s (whether a^(q-1) + 3b = 0)", theorem.altCond1(a, b));
      line(
          "alt_cond2 = %s (whether -3*cond2_value is a nonzero square in GF(q))",
          theorem.altCond2(a, b));
    }
  }

  private void discriminant() {
    Discriminant cubic = new Discriminant(field).of(a, b);
    section(
        "Williams discriminant, with z = %s and k = z^2 = %s"
            .formatted(power((id.q() + 1) / 2), power(id.q() + 1)));
    for (int i = 0; i <= 3; i++) {
      int index = i;
      line("C%s(Y) = %s", i, inY(1, degree -> cubic.cubicCoefficient(index, degree)));
    }
    line("Delta(Y) = %s", inY(4, cubic::coefficient));
    StringJoiner codes = new StringJoiner(", ");
    for (int i = 0; i <= 4; i++) {
      codes.add("" + field.code(cubic.coefficient(i)));
    }
    line("disc0..disc4 = %s", codes);
    DiscriminantCounts counts = new DiscriminantCounts(field).of(a, b);
    line(
        "disc_nonsquares = %s, disc_zeros = %s, disc_squares = %s",
        counts.nonsquares(), counts.zeros(), counts.squares());
    line(
        "E = k*Delta is %s",
        cubic
            .squareRootOfE()
            .map(d -> "D^2 with D(Y) = " + inY(2, i -> d[i]))
            .orElse("not the square of a polynomial over GF(q)"));
  }

  private void proofCase() {
    ProofCase form = ProofCase.of(field, a, b);
    section("Proof case " + ProofCase.label(form.number()));
    line(
        "beta = %s in (3.1) gives a' = %s, b' = %s",
        power(form.betaLog()), power(form.aLog()), power(form.bLog()));
    StringJoiner variables = new StringJoiner(", ");
    new TreeMap<>(form.variables())
        .forEach((name, value) -> variables.add(name + " = " + power(value)));
    line("The case has z = %s, %s", power(form.zLog()), variables);
  }

  private void gap() {
    section("To confirm in GAP, which prints true");
    line("g := Z(%s, %s);; q := %s;; a := g^%s;; b := g^%s;;", id.p(), 2 * id.n(), id.q(), a, b);
    line("f := x -> %s;;", polynomial());
    if (collision.isPresent()) {
      long x1 = collision.get().x1Log();
      line(
          "x1 := %s;; x2 := g^%s;;", x1 == Field.ZERO ? "0*g" : "g^" + x1, collision.get().x2Log());
      line("x1 <> x2 and f(x1) = f(x2);");
    } else if (field.units() < MOST_ELEMENTS_EVALUATED) {
      line("Size(Set(Elements(GF(q^2)), f)) = q^2;");
    } else {
      line("images := List([0 .. q], t -> f(g^t)^(q-1));;");
      line("not ForAny(images, IsZero) and Size(Set(images, String)) = q + 1;");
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
        sum.add(
            i == 0 ? power(value) : value == Field.ONE ? variable : power(value) + "*" + variable);
      }
    }
    return sum.toString();
  }

  private String both(long x) {
    return x <= Field.ONE ? power(x) : power(x) + " (code " + field.code(x) + ")";
  }

  private static String power(long x) {
    return x == Field.ZERO ? "0" : x == Field.ONE ? "1" : "g^" + x;
  }

  private void section(String title) {
    text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private void line(String format, Object... values) {
    text.append("  ").append(format.formatted(values)).append('\n');
  }
}
