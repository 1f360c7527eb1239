package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Polynomial;
import ppcat.base.Failure;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.prove.fixed.ProofRow;
import ppcat.prove.free.read.Decision.End;

/**
 * Reads a claim for one p, or for all but a few, as decisions for each class of fields. Whatever
 * prove cannot take is refused on the way, before any long work.
 */
public final class ClaimReader {
  /**
   * A claim as it was read.
   *
   * @param p 0 for every prime but the special ones
   * @param lastSmallQ the fields up to this q belong to no class
   */
  public record Read(
      int p, List<ClassOfFields> classes, long lastSmallQ, List<Integer> specialPrimes) {}

  private final Claim claim;
  private final int p;
  private final boolean isOverFq;
  private final ParsedCases parsed;
  private final Specialiser specialiser;
  private final IntegerTests tests;
  private final FieldClasses fields;

  private ClaimReader(Claim claim, int p) {
    this.claim = claim;
    this.p = p;
    isOverFq = claim.texts().context().isOverFq();
    parsed = ParsedCases.of(claim.texts());
    specialiser = new Specialiser(p, isOverFq, false);
    tests = new IntegerTests(p);
    fields = new FieldClasses(tests, p, claim.p() > 0);
  }

  /** The p is the claim's own; or if that is 0, any prime, or 0 for all but a few. */
  public static Read read(Claim claim, int p) {
    try {
      return new ClaimReader(claim, p).read();
    } catch (WorkBudget.Exhausted tooLarge) {
      throw Failure.badInput("this is too large for prove: " + tooLarge.getMessage());
    } catch (StackOverflowError tooDeep) {
      throw Failure.badInput("this is too large for prove: it has too many tests in a row");
    }
  }

  /** Reading one class may ask new tests of p, n and q, which split the classes again. */
  private Read read() {
    while (true) {
      String known = tests.state();
      List<ClassOfFields> classes = fields.classes().stream().map(this::read).toList();
      if (known.equals(tests.state())) {
        return new Read(p, classes, fields.lastSmallQ(), fields.specialPrimes());
      }
    }
  }

  private ClassOfFields read(List<IntegerTests.Field> members) {
    Setting setting = new Setting(p, isOverFq, tests, members.get(0));
    ProofRow answer = claim.answer();
    Node condition =
        parsed.condition().map(specialiser::apply).orElse(Nodes.truth(true, Setting.NOWHERE));
    Node polynomial = answer == null ? specialiser.apply(parsed.polynomial()) : condition;
    List<Node> demands = new ArrayList<>(List.of(Nodes.truth(true, Setting.NOWHERE)));
    for (Parameter each : parsed.parameters()) {
      Node.SetNode set = (Node.SetNode) specialiser.apply(each.set());
      demands.add(Nodes.membership(Nodes.variable(each, set.place()), set, null, false));
    }
    parsed.given().map(specialiser::apply).ifPresent(demands::add);
    Node isACase = Nodes.chain(Node.Chain.Link.AND, demands);
    Optional<Polynomial> generator = generator(List.of(polynomial, condition, isACase), setting);
    parsed
        .parameters()
        .forEach(each -> setting.variables.addParameter(each.slot(), each.name(), liesInFq(each)));
    Decision cases = new TestReader(setting).read(isACase);
    // Only now may the readers rely on a parameter's being nonzero.
    parsed.parameters().stream()
        .filter(
            each ->
                each.extent() instanceof Node.Subgroup set
                    && set.kind() != Node.Subgroup.Kind.FIELD)
        .forEach(each -> setting.variables.noteNonzero(each.slot()));
    PermutingReader permuting =
        new PermutingReader(setting, polynomial, claim.direction().saysNecessary());
    Decision permutes =
        cases == End.NO
            ? End.VOID
            : answer == null ? permuting.read() : permuting.read(answer, tests);
    return new ClassOfFields(
        tests.truths(members.get(0)),
        fields.examples(members),
        setting.variables,
        generator.orElse(null),
        cases,
        permutes,
        permutes == End.VOID && !permuting.byCollisions
            ? End.VOID
            : new TestReader(setting).read(condition),
        permuting.byCollisions,
        permuting.mayBeUndefined,
        setting.testsMayBeUndefined,
        permuting.maps,
        permuting.criteria,
        members.stream().map(fields::constants).distinct().toList());
  }

  private boolean liesInFq(Parameter parameter) {
    return isOverFq
        || (specialiser.apply(parameter.extent()) instanceof Node.Subgroup set
            && set.kind() != Node.Subgroup.Kind.ROOTS_OF_UNITY
            && set.size().isLetter("q"));
  }

  /** Adds a generator of the least field that holds every Z(…) of the trees, if they have one. */
  private Optional<Polynomial> generator(List<Node> trees, Setting setting) {
    List<Node.Call> elements =
        trees.stream()
            .flatMap(tree -> Rewriter.parts(tree, Node.Call.class).stream())
            .filter(call -> call.function() == Builtin.Z)
            .toList();
    long degree =
        elements.stream()
            .flatMap(call -> FieldSpec.of(sizeOf(call)).stream())
            .filter(spec -> spec.p() == p)
            .mapToLong(FieldSpec::degree)
            .reduce(0, (x, y) -> x == 0 ? y : NumberTheory.lcm(x, y));
    return degree == 0
        ? Optional.empty()
        : Optional.of(setting.addGenerator((int) degree, elements.get(0)));
  }

  /** The size of the field that Z(9) or Z(3, 2) generates. */
  static long sizeOf(Node.Call z) {
    if (!z.operands().stream()
        .allMatch(each -> each instanceof Node.Literal number && number.value().bitLength() < 31)) {
      throw z.error("this is another element for each n; a fixed one is written like Z(4)");
    }
    int[] sizes =
        z.operands().stream().mapToInt(each -> ((Node.Literal) each).value().intValue()).toArray();
    return sizes.length == 1 ? sizes[0] : new FieldSpec(Math.max(2, sizes[0]), sizes[1]).size();
  }
}
