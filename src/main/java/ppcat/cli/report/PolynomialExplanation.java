package ppcat.cli.report;

import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.base.Texts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetAction;
import ppcat.search.CosetAction.Clash;
import ppcat.search.CycleCount;
import ppcat.search.Homogeneity;
import ppcat.search.PolynomialSyntax;
import ppcat.search.ReducedPolynomial;
import ppcat.search.fields.ChosenFields;
import ppcat.search.measure.InversePolynomial;

/** The text of explain --poly. */
public final class PolynomialExplanation {
  private final ParsedCases cases;
  private final TermCompiler compiler;
  private final CasePolynomial f;
  private final LogField field;
  private final Homogeneity shape;
  private final Optional<Clash> clash;

  /** How many of each length; empty for no permutation, or if that is too much work. */
  private final Optional<SortedMap<Long, Long>> cycles;

  private final ExplanationText text;

  /** The field's size, in terms of q if it can be. */
  private final String size;

  /** The function respells the powers of g in a text. */
  public PolynomialExplanation(ChosenFields chosen, UnaryOperator<String> elements) {
    cases = chosen.cases();
    compiler = chosen.fields().get(0).compiler();
    f = chosen.onlyPolynomial();
    field = f.field();
    CosetAction action = new CosetAction(f);
    shape = action.shape();
    clash = action.clash();
    cycles = clash.isEmpty() ? CycleCount.of(f, shape) : Optional.empty();
    text = new ExplanationText(f.domain(), elements);
    size = f.domain().sizeText();
  }

  public String text(boolean withInverse) {
    String inverse = withInverse ? InversePolynomial.of(cases.polynomial(), compiler) : "";
    text.fieldSection();
    text.section("Polynomial, reduced mod X^" + (field.units() + 1) + " - X");
    Optional<ReducedPolynomial> reduced = f.reduced();
    if (reduced.isPresent()) {
      text.line("f(X) = %s", text.respelled(PolynomialSyntax.PLAIN.write(reduced.get())));
    } else if (isATable()) {
      text.line("It has too many terms to print.");
    } else {
      text.line("f(X) = %s", text.respelled(f.asTyped(PolynomialSyntax.PLAIN)));
      text.line("It has too many terms to multiply out, so only its exponents are reduced.");
    }
    if (clash.isPresent()) {
      text.collision(clash.get().firstLog(), clash.get().secondLog(), f::valueAt);
    } else {
      permutation();
    }
    if (withInverse) {
      text.section("Inverse, checked by composition");
      text.line("%s", text.respelled(inverse));
    }
    PropertySections properties = new PropertySections(cases, compiler, text);
    properties.others(clash.isEmpty(), cycles);
    cases.property().ifPresent(properties::property);
    if (!isATable() || reduced.isPresent()) {
      gap();
    }
    return text.toString();
  }

  private boolean isATable() {
    return cases.texts().context().table() != null;
  }

  private void permutation() {
    text.section("Verdict: a permutation");
    if (shape.cosets() == 1) {
      text.line("f(x) - f(0) = c*x^%s, and %s is prime to %s - 1.", shape.r(), shape.r(), size);
    } else if (shape.d() > 1) {
      text.line(
          "f(x) - f(0) = x^r*h(x^d) with r = %s and d = %s, which are coprime, and",
          shape.r(), shape.d());
      text.line("x^r*h(x)^d permutes the roots of unity of order dividing %s.", shape.cosets());
    } else if (field.units() >= ExplanationText.MOST_ELEMENTS_EVALUATED) {
      text.line("f takes %s different values.", field.units() + 1);
    }
    text.byDefinition(
        () ->
            LongStream.range(LogField.ZERO, field.units()).map(f::valueAt).distinct().count()
                == field.units() + 1);
    text.section("Cycle type");

    if (cycles.isEmpty()) {
      text.line("Not worked out: it would take a walk through too many elements.");
    } else {
      cycles
          .get()
          .forEach(
              (length, count) ->
                  text.line("%s of length %s", Texts.count(count, "cycle"), Texts.count(length)));
    }
  }

  private void gap() {
    Domain domain = f.domain();
    text.section("To confirm in GAP, which prints true");
    text.line("g := Z(%s, %s);; q := %s;;", domain.p(), domain.degree(), domain.q());
    text.line(
        "f := x -> %s;;",
        isATable() ? f.text().apply(PolynomialSyntax.GAP) : f.asTyped(PolynomialSyntax.GAP));
    if (clash.isPresent()) {
      text.collisionInGap(clash.get().firstLog(), clash.get().secondLog());
    } else if (field.units() < ExplanationText.MOST_ELEMENTS_EVALUATED) {
      text.line("Size(Set(Elements(GF(%1$s)), f)) = %1$s;", size);
    } else {
      text.line("r := %s;; d := %s;; l := (%s - 1)/d;;", shape.r(), shape.d(), size);
      text.line("images := List([0 .. l - 1], t -> (f(g^t) - f(0*g))^d);;");
      text.line("Gcd(r, d) = 1 and not ForAny(images, IsZero) and Size(Set(images, String)) = l;");
    }
  }
}
