package ppcat.search.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldNames;
import ppcat.algebra.FieldSpec;
import ppcat.field.FieldId;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.notation.Notation;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.ParameterWalk;

/**
 * Works out the size in --over for each q, and for each choice of the integers that it uses.
 * Choices that give the same field belong together.
 */
final class OverFields {
  private static final int MOST_CHOICES = 100_000;

  private final ParsedCases cases;
  private final Node size;

  /** The parameters that the size uses, with those that their sets use. */
  private final List<Parameter> integers = new ArrayList<>();

  /** Which of ppcat's own letters those use. */
  private final Set<Constant.Kind> letters = EnumSet.noneOf(Constant.Kind.class);

  private final Map<Domain, List<List<Long>>> choices = new LinkedHashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();

  /** Whether each field is its own F_q, since neither the options nor the size involve a q. */
  private final boolean givesQ;

  private boolean isAlwaysFq = true;
  private boolean exceedsQ;
  private long choicesLeft = MOST_CHOICES;

  OverFields(ParsedCases cases, AskedQ asked) {
    this.cases = cases;
    size = cases.size().orElseThrow();
    refuseQToTheN();
    findWhatItUses();
    givesQ = !asked.namesN() && Set.of(Constant.Kind.P).containsAll(letters);
    if (!givesQ) {
      asked.values(usualP(asked), FieldSpec.LARGEST).forEach(this::choose);
    } else if (letters.isEmpty() && !asked.namesP()) {
      choose(null);
    } else {
      asked.primes().apply(usualP(asked)).forEach(p -> choose(new FieldSpec(p, 1)));
    }
  }

  List<FieldCases> fields(CaseTexts texts, Notation notation) {
    List<Integer> slots = integers.stream().map(Parameter::slot).toList();
    return choices.entrySet().stream()
        .map(field -> new FieldCases(texts, notation, field.getKey(), slots, field.getValue()))
        .toList();
  }

  List<Domain> domains() {
    return List.copyOf(choices.keySet());
  }

  /** Why each of the other sizes gives no field. */
  List<String> skipped() {
    return List.copyOf(skipped);
  }

  boolean isAlwaysFq() {
    return isAlwaysFq;
  }

  /** Whether some field is larger than the F_q of the texts. */
  boolean exceedsQ() {
    return exceedsQ;
  }

  boolean givesQ() {
    return givesQ;
  }

  /** A paper's F_{q^n} has an n of its own, and q^n with q = pⁿ is hardly ever meant. */
  private void refuseQToTheN() {
    for (Node.Power power : Rewriter.parts(size, Node.Power.class)) {
      if (power.base() instanceof Constant base
          && base.kind() == Constant.Kind.Q
          && lettersIn(power.exponent()).contains(Constant.Kind.N)) {
        throw power.error(
            "n is the n of q = p^n here; give the paper's own, as in --let 'n = 3' or --for 'n in"
                + " 2..4'");
      }
    }
  }

  private void findWhatItUses() {
    long uses = size.uses();
    letters.addAll(lettersIn(size));
    for (int slot = cases.parameters().size() - 1; slot >= 0; slot--) {
      Parameter parameter = cases.parameters().get(slot);
      if ((uses & 1L << slot) != 0) {
        if (!parameter.isInteger()) {
          throw size.error("the field's size cannot depend on its element " + parameter.name());
        }
        integers.add(0, parameter);
        uses |= parameter.set().uses();
        letters.addAll(lettersIn(parameter.set()));
      }
    }
  }

  /** F_{2^n} and GF(256) tell the characteristic, if the options do not. */
  private int usualP(AskedQ asked) {
    Node base = size instanceof Node.Power power ? power.base() : size;
    return !asked.namesP() && base instanceof Node.Literal literal
        ? FieldSpec.of(literal.value().longValue()).map(FieldSpec::p).orElse(FieldNames.USUAL_P)
        : FieldNames.USUAL_P;
  }

  /**
   * Adds the fields for one q. Where the size gives q, the argument is only the prime field, or
   * null for any characteristic.
   */
  private void choose(@Nullable FieldSpec q) {
    // Only integers are worked out, so the prime field will do for the compiler.
    Domain stand = q == null ? new Domain(2, 1, 1) : new Domain(q.p(), q.degree(), 1);
    TermCompiler compiler = new TermCompiler(stand, Elements.strictNames());
    ParameterWalk walk = new ParameterWalk(integers, compiler);
    walk.limit(
        choicesLeft,
        each -> each.set().error("this gives too many sizes for the field; narrow it"));
    walk.forEach(() -> include(q, compiler));
    choicesLeft = walk.triesLeft();
  }

  private void include(@Nullable FieldSpec q, TermCompiler compiler) {
    List<Long> values = integers.stream().map(each -> compiler.point().get(each.slot())).toList();
    StringJoiner where = new StringJoiner(", ", "for ", ", ").setEmptyValue("");
    if (q != null) {
      where.add((givesQ ? "p = " : "q = ") + q.size());
    }
    integers.forEach(each -> where.add(each.name() + " = " + compiler.point().get(each.slot())));
    try {
      FieldSpec field = fieldOf(compiler.integers().exact(size), q);
      int n = (q == null || givesQ ? field : q).degree();
      Domain domain = new Domain(field.p(), n, field.degree());
      choices.computeIfAbsent(domain, absent -> new ArrayList<>()).add(values);
      long textsQ = qOfTheTexts(domain, compiler);
      isAlwaysFq &= field.size() == textsQ;
      exceedsQ |= textsQ > 0 && field.size() > textsQ;
    } catch (ExpressionException fault) {
      // The reason may end by naming the field that stood in.
      String reason = fault.reason().replace(" for " + compiler.domain(), "");
      skipped.add(
          where
              + cases.reading().field()
              + " "
              + reason
                  .replaceFirst("^this must", "has a degree that must")
                  .replaceFirst("^this integer ", ""));
    }
  }

  private FieldSpec fieldOf(Fraction value, @Nullable FieldSpec q) {
    if (value.isInteger()
        && value.numerator().compareTo(BigInteger.valueOf(FieldSpec.LARGEST)) > 0) {
      throw tooLarge();
    }
    FieldSpec field =
        FieldSpec.of(value.small())
            .orElseThrow(
                () ->
                    size.error(
                        "has the size %s, which is no power of a prime below %s, and no prime below 2^24"
                            .formatted(value, FieldId.P_LIMIT)));
    if (!field.isSupported()) {
      throw tooLarge();
    }
    if (q != null && q.p() != field.p()) {
      throw size.error("has characteristic %s, but p is %s".formatted(field.p(), q.p()));
    }
    return field;
  }

  private ExpressionException tooLarge() {
    return size.error("is too large: the limit is 2^24 elements, or 2^42 for an even degree");
  }

  /** The q that the texts mean, or −1 for a paper's own q that may change within the field. */
  private long qOfTheTexts(Domain domain, TermCompiler compiler) {
    if (!hasPapersQ(cases)) {
      return domain.q();
    }
    long settled = integers.stream().mapToLong(each -> 1L << each.slot()).sum();
    return cases.q().isInteger() && (cases.q().uses() & ~settled) == 0
        ? compiler.integers().exact(cases.q()).small()
        : -1;
  }

  /** Whether --for or --let hides ppcat's q, even if only behind ppcat's p. */
  static boolean hasPapersQ(ParsedCases cases) {
    return !(cases.q() instanceof Constant own && own.kind() == Constant.Kind.Q);
  }

  static List<Constant.Kind> lettersIn(Node node) {
    return Rewriter.parts(node, Constant.class).stream().map(Constant::kind).toList();
  }
}
