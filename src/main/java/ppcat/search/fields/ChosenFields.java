package ppcat.search.fields;

import static ppcat.search.fields.OverFields.hasPapersQ;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.field.FieldId;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.notation.Notation;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.ValueTable;
import ppcat.search.CasePolynomial;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.RandomChoices;

/**
 * The fields of a command, from its options and from the "∈ F[X]" that may close its polynomial,
 * with its texts as they read over those fields.
 *
 * @param notes on the fields that were skipped, and on what was made of the closing field
 */
public record ChosenFields(ParsedCases cases, List<FieldCases> fields, List<String> notes) {
  private static final int MOST_SKIPS_NAMED = 5;
  private static final int CHOICES_TRIED = 200;

  /** The texts' context has the text of --over, if that was given. */
  public static ChosenFields of(CaseTexts texts, Notation notation, AskedQ asked) {
    Optional<String> closing = texts.closingField();

    if (closing.isEmpty()) {
      return asGiven(texts, notation, asked);
    }
    // Z_p is a prime field, and the other two are what most papers call their macros.
    String stated =
        closing.get().replaceFirst("^\\\\?Z *_", "F_").replaceFirst("^\\\\FF?([pq])$", "F_$1");
    if (!stated.matches("(?s)[{ ]*(?:\\\\?[Ff]F?[} ]*[_₀-₉ₚ]|GF).*")) {
      ChosenFields chosen = asGiven(texts, notation, asked);
      return chosen.noting(
          "the closing %s[X] names no field by its size, and is ignored: X runs over %s"
              .formatted(stated, chosen.cases.reading().field()));
    }
    ParsedCases overStated = ParsedCases.of(texts.over(stated, false));
    if (texts.context().over() != null) {
      return over(texts, notation, asked).withCoefficientsIn(overStated);
    }
    OverFields sizes = new OverFields(overStated, asked);
    List<Domain> domains = sizes.domains();
    boolean isOutside =
        hasPapersQ(overStated)
            ? sizes.exceedsQ()
            : domains.stream().anyMatch(each -> 2 * each.n() % each.degree() != 0);
    if (domains.isEmpty() || isOutside) {
      return over(texts.over(stated, false), notation, asked);
    }
    if (domains.stream().allMatch(Domain::isQuadratic) && sizes.skipped().isEmpty()) {
      return quadratic(texts, notation, asked);
    }
    Domain largest = Collections.max(domains, Comparator.comparingLong(Domain::q));
    String subfield = overStated.reading().field();
    // F_{q²} can stand in only for a field that the options' q alone settles.
    boolean isSettled =
        !sizes.givesQ() && !hasPapersQ(overStated) && overStated.size().orElseThrow().uses() == 0;
    if (isSettled && hasAnExponentOfAtLeastQ(overStated, largest)) {
      return quadratic(texts, notation, asked)
          .noting(
              "an exponent is at least q, so X runs over F_{q^2}, and not over the closing %1$s; for that, give --over '%1$s'"
                  .formatted(subfield))
          .withCoefficientsIn(overStated);
    }
    String larger =
        sizes.givesQ() && !hasPapersQ(overStated)
            ? "--over 'F_{q^2}' with a --q"
            : "--over 'F_{q^2}'";
    throw Failure.badInput(
        "which field does X run over? The closing %1$s[X] says only where the coefficients lie\nGive --over '%1$s' or %2$s"
            .formatted(subfield, larger));
  }

  /** Whether the fields are named by their size, so that rows have a column for it. */
  public boolean hasSizes() {
    return cases.size().isPresent();
  }

  /** The polynomial of a command that has no parameter, over one field. */
  public CasePolynomial onlyPolynomial() {
    return CasePolynomial.fixed(cases.polynomial(), fields.get(0).compiler());
  }

  public List<Domain> domains() {
    return fields.stream().map(FieldCases::domain).toList();
  }

  /** The field of --over, or else F_{q²}. Beside a paper's own q, that could mean two things. */
  private static ChosenFields asGiven(CaseTexts texts, Notation notation, AskedQ asked) {
    if (texts.context().over() != null) {
      return over(texts, notation, asked);
    }
    ChosenFields chosen = quadratic(texts, notation, asked);
    if (!hasPapersQ(chosen.cases)) {
      return chosen;
    }
    if (!asked.namesP() && !asked.namesN()) {
      throw Failure.badInput(
          "which field does X run over? q is the paper's own here, and chooses none by itself\n"
              + "Give --over, as in --over 'F_{q^2}' or --over 'F_q'");
    }
    return chosen.noting(
        "the paper's own q does not choose the field, which is %s; for that, give --over 'F_{q^2}'"
            .formatted(chosen.cases.reading().field()));
  }

  private static ChosenFields quadratic(CaseTexts texts, Notation notation, AskedQ asked) {
    List<FieldCases> fields =
        asked.values(FieldNames.USUAL_P, FieldId.MAX_Q).stream()
            .map(q -> new Domain(q.p(), q.degree(), 2 * q.degree()))
            .map(domain -> new FieldCases(texts, notation, domain, List.of(), List.of()))
            .toList();
    return new ChosenFields(ParsedCases.of(texts), fields, List.of());
  }

  /**
   * What a bare Tr means depends on the fields, so the texts are read again once they are known.
   */
  private static ChosenFields over(CaseTexts typed, Notation notation, AskedQ asked) {
    ParsedCases first = ParsedCases.of(typed);
    OverFields sizes = new OverFields(first, asked);
    List<String> skipped = sizes.skipped();
    if (sizes.domains().isEmpty()) {
      throw Failure.badInput(
          skipped.isEmpty() ? "there is no field: a set in its size is empty" : skipped.get(0));
    }
    List<String> notes = new ArrayList<>();
    skipped.stream().limit(MOST_SKIPS_NAMED).forEach(why -> notes.add("skipping a field: " + why));
    if (skipped.size() > MOST_SKIPS_NAMED) {
      notes.add("skipping " + Texts.count(skipped.size() - MOST_SKIPS_NAMED, "more such field"));
    }
    CaseTexts texts = typed.over(NodeText.of(first.size().orElseThrow()), sizes.isAlwaysFq());
    ValueTable table = typed.context().table();
    for (Domain domain : sizes.domains()) {
      if (table != null && table.logs().size() != domain.spec().size()) {
        throw Failure.badInput(
            "%s has %s values, but the field has %s elements"
                .formatted(table.file(), table.logs().size(), domain.spec().size()));
      }
    }
    return new ChosenFields(ParsedCases.of(texts), sizes.fields(texts, notation), notes);
  }

  /** Holds a closing field that is not the one that X runs over against the one that is. */
  private ChosenFields withCoefficientsIn(ParsedCases overStated) {
    Node stated = overStated.size().orElseThrow();
    String name = overStated.reading().field();
    boolean isSmaller = false;
    for (FieldCases field : fields) {
      Domain domain = field.domain();
      TermCompiler compiler = integersOnly(domain);
      new RandomChoices(integersOf(field.narrow(overStated)), compiler, 0).next();
      long size = compiler.integers().exact(stated).small();
      if (!domain.spec().hasSubfield(size)) {
        throw Failure.badInput(
            "the coefficients lie in %s, which does not embed in %s for %s"
                .formatted(name, cases.reading().field(), domain));
      }
      isSmaller |= size <= domain.units();
    }
    List<String> free =
        cases.parameters().stream()
            .filter(each -> !each.isDeclared())
            .map(Parameter::name)
            .toList();
    return isSmaller && !free.isEmpty()
        ? noting(
            "the closing %1$s[X] does not narrow %2$s; for that, give --for '%2$s in %1$s^*'"
                .formatted(name, String.join(", ", free)))
        : this;
  }

  /**
   * An exponent of at least q would be reduced over a subfield, so the paper is about a larger one.
   */
  private static boolean hasAnExponentOfAtLeastQ(ParsedCases cases, Domain domain) {
    Node polynomial = cases.polynomial();
    if (Rewriter.parts(polynomial, Node.Conjugates.class).stream()
        .anyMatch(
            each ->
                each.usesX()
                    && each.top() instanceof Node.Power top
                    && top.base().isLetter("q")
                    && top.exponent().isLiteral(2))) {
      return true;
    }
    List<Node> exponents =
        Rewriter.parts(polynomial, Node.Power.class).stream()
            .filter(Node::usesX)
            .map(Node.Power::exponent)
            .filter(each -> !Set.of(Node.Constant.Kind.P).containsAll(OverFields.lettersIn(each)))
            .toList();
    TermCompiler compiler = integersOnly(domain);
    RandomChoices choices = new RandomChoices(integersOf(cases), compiler, 0);
    for (int i = 0; i < CHOICES_TRIED; i++) {
      if (choices.next() && exponents.stream().anyMatch(each -> isAtLeastQ(each, compiler))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAtLeastQ(Node exponent, TermCompiler compiler) {
    BigInteger value = compiler.integers().exact(exponent).floor().numerator();
    return value.compareTo(BigInteger.valueOf(compiler.domain().q())) >= 0;
  }

  private static List<Parameter> integersOf(ParsedCases cases) {
    return cases.parameters().stream().filter(Parameter::isInteger).toList();
  }

  /** A compiler that builds no table but that of the prime field. */
  private static TermCompiler integersOnly(Domain domain) {
    return new TermCompiler(new Domain(domain.p(), domain.n(), 1), Elements.strictNames());
  }

  private ChosenFields noting(String note) {
    return new ChosenFields(cases, fields, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
