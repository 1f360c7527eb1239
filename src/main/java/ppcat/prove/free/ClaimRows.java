package ppcat.prove.free;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.Texts;
import ppcat.base.work.Runner;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.prove.fixed.ProofQuestion;
import ppcat.prove.fixed.ProofRow;
import ppcat.prove.fixed.ProofRun;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.Specialiser;
import ppcat.search.cases.ParameterWalk;
import ppcat.search.check.ClaimDirection;

/**
 * Makes a claim of each choice of the parameters that have columns: the integers, and with fixed
 * coefficients those too. In a claim they are definitions.
 */
public final class ClaimRows {
  private static final int MOST_ROWS = 100_000;

  /** A claim, with a Long or an element's text for each parameter that has a column. */
  public record Row(Claim claim, List<Serializable> cells) implements Serializable {}

  private final CaseTexts texts;
  private final ClaimDirection direction;
  private final ParsedCases parsed;
  private final boolean isFixed;

  /** A prime 0 stands for all. A field other than F_q and F_{q²} is refused. */
  ClaimRows(CaseTexts typed, ClaimDirection direction, List<Integer> primes) {
    texts = ProofQuestion.of(typed, Math.max(2, primes.get(0))).texts();
    this.direction = direction;
    parsed = ParsedCases.of(texts);
    isFixed = primes.get(0) > 0 && !hasFreeCoefficient(parsed);
    Node property = parsed.property().orElse(null);
    if (!isFixed && property != null) {
      throw property.error(
          "with free coefficients, prove asks only whether the polynomial permutes");
    }
    Stream.concat(parsed.trees().stream(), parsed.given().stream())
        .flatMap(tree -> Rewriter.parts(tree, Node.class).stream())
        .filter(
            node ->
                !(node instanceof Node.Constant)
                    && Stream.of("p", "n", "q").anyMatch(node::isLetter))
        .findFirst()
        .ifPresent(
            node -> {
              throw node.error("p, n and q are prove's own, with q = p^n; give this another name");
            });
  }

  /** Whether some element runs over a set that grows with the field. */
  public static boolean hasFreeCoefficient(ParsedCases parsed) {
    return parsed.parameters().stream()
        .anyMatch(each -> !each.isInteger() && growsWithN(each.set()));
  }

  ParsedCases parsed() {
    return parsed;
  }

  List<Parameter> columns() {
    return parsed.parameters().stream().filter(each -> isFixed || each.isInteger()).toList();
  }

  List<Row> of(int p, Runner runner, Progress progress) {
    return isFixed ? withFixedCoefficients(p, runner, progress) : withFreeCoefficients(p);
  }

  /** The question whose answer a claim with fixed coefficients is held against. */
  CaseTexts withoutCondition() {
    List<String> givens = new ArrayList<>(texts.givens());
    givens.removeIf(
        given ->
            ParsedCases.of(with(texts.ranges(), List.of(), List.of(given)))
                .given()
                .filter(ClaimRows::growsWithN)
                .isPresent());
    return new CaseTexts(
        texts.polynomial(),
        texts.ranges(),
        texts.definitions(),
        givens,
        null,
        texts.context(),
        texts.property(),
        List.of());
  }

  private List<Row> withFixedCoefficients(int p, Runner runner, Progress progress) {
    ProofRun run = new ProofRun(withoutCondition(), List.of(p), progress);
    return Stream.generate(run.prove(List.of(p), runner, true, done -> {}))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .map(answer -> row(p, answer.parameters(), answer))
        .toList();
  }

  private List<Row> withFreeCoefficients(int p) {
    for (Parameter each : columns()) {
      if (!Specialiser.isOfIntegers(each.set())
          || growsWithN(each.set())
          || (p == 0 && Specialiser.hasLetters(each.set()))) {
        throw each.set()
            .error("this set depends on the field, and prove needs the same rows for every q");
      }
    }
    TermCompiler compiler =
        new TermCompiler(new Domain(Math.max(2, p), 1, 1), Elements.strictNames());
    List<Node> filters =
        parsed.given().stream()
            .flatMap(ClaimRows::conjuncts)
            .filter(
                test ->
                    Specialiser.isOfIntegers(test)
                        && (p == 0 ? !Specialiser.hasLetters(test) : !growsWithN(test)))
            .toList();
    List<Row> rows = new ArrayList<>();
    ParameterWalk walk = new ParameterWalk(columns(), compiler);
    walk.limit(
        MOST_ROWS,
        each ->
            Failure.badInput(
                "there are over %s choices; narrow --for".formatted(Texts.count(MOST_ROWS))));
    walk.forEach(
        () -> {
          if (filters.stream().allMatch(test -> compiler.compile(test).value() == 1)) {
            long[] values = compiler.point().values(parsed.parameters().size());
            rows.add(
                row(
                    p,
                    columns().stream().<Serializable>map(each -> values[each.slot()]).toList(),
                    null));
          }
        });
    return rows;
  }

  private Row row(int p, List<Serializable> cells, @Nullable ProofRow answer) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      // An element of F_p must not turn into an integer, which is compared in another way.
      boolean isInFp = cells.get(i) instanceof String text && !text.contains("Z");
      values.add(
          columns().get(i).name() + " = " + cells.get(i) + (isInFp ? "*Z(" + p + ")^0" : ""));
    }
    List<String> ranges =
        parsed.parameters().stream()
            .filter(each -> each.isDeclared() && !columns().contains(each))
            .map(each -> each.name() + " in " + NodeText.of(each.set()))
            .toList();
    return new Row(
        new Claim(
            cells.isEmpty() ? texts : with(ranges, values, texts.givens()), p, direction, answer),
        cells);
  }

  private CaseTexts with(List<String> ranges, List<String> values, List<String> givens) {
    List<String> definitions =
        Stream.concat(values.stream(), texts.definitions().stream()).toList();
    return new CaseTexts(
        texts.polynomial(),
        ranges,
        definitions,
        givens,
        texts.condition(),
        texts.context(),
        texts.property(),
        List.of());
  }

  private static Stream<Node> conjuncts(Node test) {
    return test.isChain(Node.Chain.Link.AND)
        ? test.operands().stream().flatMap(ClaimRows::conjuncts)
        : Stream.of(test);
  }

  private static boolean growsWithN(Node tree) {
    return Rewriter.parts(tree, Node.Constant.class).stream()
        .anyMatch(letter -> letter.kind() != Node.Constant.Kind.P);
  }
}
