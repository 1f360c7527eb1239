package ppcat.search.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.TermCompiler;
import ppcat.search.CaseVerdict;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.orbits.OrbitCursor;
import ppcat.search.orbits.Symmetry;

/** Decides the case that a walk has put into the bindings, and tallies or keeps what it finds. */
final class CaseVisitor implements VerdictStream.Position {
  private static final @Nullable Object[] NOTHING_SHOWN = {};

  /** For each parameter, the place of its value in its set; or its log, if it moves. */
  final long[] rank;

  final VerdictStream verdicts;
  final boolean keepsEveryCase;

  /** Set while the present case stands for an orbit. */
  @Nullable Symmetry symmetry;

  private final SearchRequest request;
  private final int firstMoving;
  private final Bindings point;
  private final CaseJudge judge;
  private final @Nullable BooleanSupplier stored;
  private List<DecidedCase> matches = new ArrayList<>();

  CaseVisitor(ParsedCases cases, TermCompiler compiler, SearchRequest request, int firstMoving) {
    this.request = request;
    keepsEveryCase = request.rows() == SearchRequest.Rows.VERDICTS;
    this.firstMoving = firstMoving;
    point = compiler.point();
    rank = new long[cases.parameters().size()];
    judge = new CaseJudge(cases, compiler);
    stored = request.stored() == null ? null : request.stored().at(point);
    verdicts = new VerdictStream(compiler, rank.length, cases.given(), cases.condition(), this);
  }

  /** With {@code collides}, the sieve has found that the case is no permutation. */
  void visit(long weight, boolean collides) {
    if (!verdicts.admits(weight)) {
      return;
    }
    if (collides || stored != null) {
      verdicts.accept(stored != null && stored.getAsBoolean(), false, weight);
      keepIfWanted(weight, false);
      return;
    }
    CaseVerdict verdict = judge.verdict();
    if (verdict == CaseVerdict.UNDEFINED) {
      verdicts.acceptUndefined(judge.polynomial()::undefinedPart, weight);
      verdicts.sample(CaseOutcome.UNDEFINED);
      return;
    }
    verdicts.accept(verdict == CaseVerdict.MATCHES, judge.metUndefined(), weight);
    keepIfWanted(weight, verdict == CaseVerdict.MATCHES);
  }

  /** Visits a case that has been counted among the cases already. */
  void visitCounted(long weight) {
    visit(weight, false);
    verdicts.count(Count.CASES, -weight);
  }

  List<DecidedCase> takeMatches() {
    List<DecidedCase> taken = matches;
    matches = new ArrayList<>();
    return taken;
  }

  @Override
  public long[] rank() {
    return rank;
  }

  @Override
  public List<CaseTally.Example> firstOfOrbit() {
    long[] values = point.values(rank.length);
    if (symmetry == null) {
      return List.of(new CaseTally.Example(rank.clone(), values));
    }
    List<CaseTally.Example> examples = new ArrayList<>();
    for (OrbitCursor cursor :
        symmetry.orbitOf(Arrays.copyOfRange(values, firstMoving, values.length))) {
      for (int i = 0; i < CaseTally.EXAMPLES && (i == 0 || cursor.advance()); i++) {
        examples.add(
            new CaseTally.Example(
                DecidedCase.withEnd(rank, cursor.logs()),
                DecidedCase.withEnd(values, cursor.logs())));
      }
    }
    return examples;
  }

  @Override
  public void isCounterexample(Count kind) {
    if (request.stored() != null) {
      request.stored().isCounterexample(kind, point);
    }
  }

  private void keepIfWanted(long weight, boolean hasProperty) {
    if (hasProperty ? request.keepsMatches() : keepsEveryCase) {
      keep(verdicts.scaled(weight), hasProperty);
    }
  }

  private void keep(BigInteger orbitSize, boolean hasProperty) {
    long[] form = request.classes() ? judge.polynomial().canonicalForm().key() : new long[0];
    boolean isARow =
        request.rows() == SearchRequest.Rows.ORBITS || orbitSize.equals(BigInteger.ONE);
    matches.add(
        new DecidedCase(
            rank.clone(),
            point.values(rank.length),
            orbitSize,
            isARow ? judge.shown() : NOTHING_SHOWN,
            form,
            hasProperty));
  }
}
