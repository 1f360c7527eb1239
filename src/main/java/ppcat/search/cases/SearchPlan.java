package ppcat.search.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.language.ParsedCases;
import ppcat.language.eval.ConstantParts;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;

/**
 * How the search of one field is cut into slices. It is a pure function of the question, so a
 * slice's number means the same in every run. No count is taken from it.
 *
 * @param choices no fewer than the cases
 * @param candidates about how many cases stand for the others
 * @param translations the most that were found for a sample of the parameters that do not move
 * @param frobeniusOrder the largest order of Frobenius that was found in that sample
 * @param row the cells that the sieve takes at once, or 1
 * @param emptySlot the first parameter whose set is always empty, or −1
 * @param undefinedPart a constant or a set that has no value in this field, so that there is no
 *     case
 */
public record SearchPlan(
    CaseOrder order,
    BigInteger choices,
    double candidates,
    BigInteger translations,
    int frobeniusOrder,
    long row,
    int emptySlot,
    @Nullable String undefinedPart) {
  /** A step is one node of a tree at one X. So many take a twentieth of a second, or less. */
  private static final double STEPS_PER_SLICE = 1e8;

  private static final double STEPS_TO_FIND_SYMMETRIES = 2e3;
  private static final double MANY_CHOICES = 1 << 14;
  private static final double SLICES_TO_SHARE_OUT = 64;
  private static final double MANY_SLICES = 1024;
  private static final int CHOICES_SAMPLED = 256;

  /** The two limits on cases bound the size of a slice's result, even if every case matches. */
  private static final long MOST_CASES_LISTED = 1 << 14;

  private static final long MOST_CASES_CLASSIFIED = 1 << 12;

  /** Spares the walk through a field that --given rules out, or where a constant has no value. */
  static SearchPlan of(ParsedCases cases, FieldCases field, SearchRequest request) {
    ConstantParts constants = new ConstantParts(field.compiler());
    // Over F_{q²}, a test against a field that does not embed is merely false.
    Optional<Node> given = cases.given().filter(each -> cases.size().isPresent());
    Optional<Node> condition = cases.condition().filter(each -> cases.size().isPresent());
    if (given.flatMap(constants::strayField).isEmpty()
        && cases.given().filter(constants::neverHolds).isPresent()) {
      return empty(field, request, -1, null);
    }
    List<Node> trees = new ArrayList<>();
    Stream.of(given, condition, cases.property()).flatMap(Optional::stream).forEach(trees::add);
    trees.add(cases.polynomial());
    cases.parameters().forEach(parameter -> trees.add(parameter.set()));
    return trees.stream()
        .flatMap(tree -> constants.strayField(tree).stream())
        .findFirst()
        .or(() -> constants.neverDefined(cases.polynomial()).map(NodeText::of))
        .map(part -> empty(field, request, -1, part))
        .orElseGet(() -> sliced(cases, field, request));
  }

  private static SearchPlan empty(
      FieldCases field, SearchRequest request, int emptySlot, @Nullable String undefinedPart) {
    CaseOrder order = new CaseOrder(field, request, List.of(0L), 1);
    return new SearchPlan(
        order, BigInteger.ZERO, 0, BigInteger.ONE, 1, 1, emptySlot, undefinedPart);
  }

  private static SearchPlan sliced(ParsedCases cases, FieldCases field, SearchRequest request) {
    List<Parameter> parameters = cases.parameters();
    List<Long> all = CaseBox.sides(parameters, field.compiler());
    if (all.contains(0L)) {
      return empty(field, request, all.indexOf(0L), null);
    }
    boolean isPlain =
        request.method() == SearchMethod.PLAIN
            || (request.onlyCountsOrbits() && orbitsCostMore(cases, field.domain(), all));
    int firstMoving = isPlain ? parameters.size() : Symmetries.firstMoving(cases);
    List<Long> sides = new ArrayList<>(all.subList(0, firstMoving));
    CaseBox.checkSize(product(sides).doubleValue(), field.domain());
    long outerCells = product(sides).longValueExact();
    Sample sample = new Sample();
    if (firstMoving < parameters.size()) {
      sample.take(cases, field, request, outerCells);
    }
    long parts = Math.max(1, Math.min(sample.mostCells, CaseBox.MOST_CELLS / outerCells));
    sides.add(parts);
    CaseOrder whole = new CaseOrder(field, request, List.copyOf(sides), 1);
    // The sieve works on whole rows, so stretches and slices should hold whole rows too.
    long row = parts == sample.mostCells && sample.sieves ? sample.rowLength : 1;
    double candidates = (double) outerCells * sample.meanCells / sample.frobeniusOrder;
    double cells = (double) whole.cells() / slices(cases, field.domain(), candidates);
    if (request.keepsMatches()) {
      long most =
          request.rows() == SearchRequest.Rows.NONE || request.classes()
              ? MOST_CASES_CLASSIFIED
              : MOST_CASES_LISTED;
      cells = Math.min(cells, (double) most * (double) parts / sample.meanCells);
    }
    boolean keepsRows = !request.keepsMatches() && whole.cells() / row >= 16;
    long perSlice = (long) Math.max(1, Math.min(cells, (double) whole.cells()));
    perSlice = perSlice >= row || keepsRows ? Math.max(1, perSlice / row) * row : perSlice;
    return new SearchPlan(
        whole.withCellsPerSlice(perSlice),
        CaseBox.choices(parameters, all, field.compiler()),
        candidates,
        sample.translations,
        sample.frobeniusOrder,
        row,
        -1,
        null);
  }

  /**
   * Whether the symmetries would be found for very many choices, to spare a few quick cases each.
   */
  private static boolean orbitsCostMore(ParsedCases cases, Domain domain, List<Long> sides) {
    int firstMoving = Symmetries.firstMoving(cases);
    double spared = product(sides.subList(firstMoving, sides.size())).doubleValue() - 1;
    return product(sides.subList(0, firstMoving)).doubleValue() > MANY_CHOICES
        && spared * stepsOfACase(cases, domain) < STEPS_TO_FIND_SYMMETRIES;
  }

  /**
   * The number of slices, from a rough count of steps, which errs on the high side since loops
   * often end early. So past {@link #MANY_SLICES}, the slices grow as fast as their number does.
   */
  private static double slices(ParsedCases cases, Domain domain, double candidates) {
    double usual = candidates * stepsOfACase(cases, domain) / STEPS_PER_SLICE;
    // A permutation needs every point, and so √N times the usual steps.
    double least = Math.min(SLICES_TO_SHARE_OUT, usual * Math.sqrt((double) domain.units()));
    return Math.max(least, Math.min(usual, Math.sqrt(usual * MANY_SLICES)));
  }

  /** A rough count of the steps to decide one case. A collision comes after about √N points. */
  private static double stepsOfACase(ParsedCases cases, Domain domain) {
    List<Node> trees = Stream.concat(cases.trees().stream(), cases.given().stream()).toList();
    boolean loops =
        trees.stream()
            .flatMap(tree -> Rewriter.parts(tree, Node.class).stream())
            .anyMatch(Node::isALoop);
    double size = (double) domain.units();
    double nodes = (double) trees.stream().mapToLong(tree -> tree.facts().size()).sum();
    return nodes * Math.sqrt(size) * (loops ? size : 1);
  }

  private static BigInteger product(List<Long> sides) {
    return sides.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The boxes of orbits, for some choices of the parameters that do not move. */
  private static final class Sample {
    long mostCells = 1;
    long rowLength = 1;
    double meanCells = 1;
    BigInteger translations = BigInteger.ONE;
    int frobeniusOrder = 1;
    boolean sieves;

    void take(ParsedCases cases, FieldCases field, SearchRequest request, long outerCells) {
      TermCompiler compiler = field.compiler();
      compiler.loops().begin();
      OrbitBox box = new OrbitBox(cases, compiler, request);
      List<Parameter> outer = cases.parameters().subList(0, Symmetries.firstMoving(cases));
      RandomChoices choices = new RandomChoices(outer, compiler, outerCells);
      DoubleSummaryStatistics cells = new DoubleSummaryStatistics();
      for (long i = 0; i < Math.min(CHOICES_SAMPLED, 4 * outerCells - 3); i++) {
        if (choices.next()) {
          Symmetry symmetry = box.load();
          cells.accept((double) box.cells());
          translations = translations.max(symmetry.translations());
          frobeniusOrder = Math.max(frobeniusOrder, symmetry.frobeniusOrder());
          rowLength = box.cells() > mostCells ? box.rowLength() : rowLength;
          mostCells = Math.max(mostCells, box.cells());
        }
      }
      meanCells = Math.max(1, cells.getAverage());
      sieves = OrbitWalker.sieveFor(cases, compiler, request) != null && rowLength <= 1 << 24;
    }
  }
}
