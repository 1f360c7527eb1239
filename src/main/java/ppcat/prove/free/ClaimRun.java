package ppcat.prove.free;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.base.work.ThreadRunner;
import ppcat.base.work.Work;
import ppcat.base.work.WorkOrder;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.TextStyle;
import ppcat.prove.fixed.Certificate;
import ppcat.prove.fixed.ProofRun;
import ppcat.prove.free.ClaimRows.Row;
import ppcat.prove.free.argue.Argument.Limits;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClaimReader;
import ppcat.prove.free.read.ClaimReader.Read;
import ppcat.search.check.ClaimDirection;

/**
 * The job of prove for a claim with a condition, or with free coefficients. It refuses what it
 * cannot take in any row before it gives the first.
 */
public final class ClaimRun {
  /** About what the algebra of a row takes, if it has a condition and if that is to be found. */
  private static final double SECONDS_TO_ARGUE = 0.1;

  private static final double SECONDS_TO_FIND = 1;

  /** The order to judge some rows, one to a slice. */
  private record Order(List<Row> rows, long steps, boolean withCertificate)
      implements WorkOrder<ClaimRow> {
    @Override
    public Work<ClaimRow> prepare() {
      return new Work<>() {
        @Override
        public long slices() {
          return rows.size();
        }

        @Override
        public ClaimRow run(long number) {
          Row row = rows.get((int) number);
          return ClaimRow.of(
              row, Judgement.of(row.claim(), new Limits(steps, 1), Progress.NONE), withCertificate);
        }
      };
    }
  }

  /** A claim's row, with its theorem and proof or else what stands against it. */
  public record Written(ClaimRow row, String text) {}

  private final ClaimRows source;
  private final Map<Integer, List<Row>> rows = new LinkedHashMap<>();
  private final long steps;
  private final int threads;
  private double seconds;

  /**
   * @param primes just 0 for every prime at once
   * @param isBounded whether the algebra gives up after its usual number of steps
   */
  public ClaimRun(
      CaseTexts texts,
      ClaimDirection direction,
      List<Integer> primes,
      boolean isBounded,
      int threads,
      Progress progress) {
    source = new ClaimRows(texts, direction, primes);
    steps = isBounded ? Limits.USUAL_STEPS : Limits.NO_BOUND;
    this.threads = threads;
    primes.forEach(p -> rows.put(p, source.of(p, new ThreadRunner(threads), progress)));
    if (rows() == 0) {
      throw Failure.badInput("there is no case: a set is empty, or no choice meets --given");
    }
    rows.values().forEach(some -> some.forEach(this::accept));
  }

  /** The texts as they were read. */
  public ParsedCases cases() {
    return source.parsed();
  }

  /** The parameters that have columns. */
  public List<Parameter> columns() {
    return source.columns();
  }

  public int rows() {
    return rows.values().stream().mapToInt(List::size).sum();
  }

  /** Mostly that of the fields below the bound. */
  public double estimatedSeconds() {
    return seconds;
  }

  /** Judges a run's only row. The prefix goes before the commands that show a counterexample. */
  public Written judgeAlone(
      TextStyle style, String command, String prefix, boolean withCertificate, Progress progress) {
    Row row = rows.values().stream().flatMap(List::stream).findFirst().orElseThrow();
    Judgement judgement = Judgement.of(row.claim(), new Limits(steps, threads), progress);
    String proof = "";
    if (judgement.hasTheorem() && row.claim().answer() != null) {
      proof =
          new ProofRun(source.withoutCondition(), List.of(row.claim().p()), progress)
              .proveAlone(style, false, command)
              .text();
    } else if (judgement.hasTheorem()) {
      proof = FreeProofText.of(judgement, style, command);
    }
    return new Written(
        ClaimRow.of(row, judgement, withCertificate),
        proof + VerdictText.of(judgement, style, prefix));
  }

  /** The rows of one characteristic. */
  public List<ClaimRow> judge(int p, Runner runner, boolean withCertificate, Progress progress) {
    List<Row> own = rows.getOrDefault(p, List.of());
    List<ClaimRow> judged = new ArrayList<>();
    progress.start(p == 0 ? "every p" : "p = " + p, own.size(), "cases");
    try {
      runner.run(
          new Order(own, steps, withCertificate),
          LongStream.range(0, own.size()),
          row -> {
            judged.add(row);
            progress.advance(1);
          });
    } finally {
      progress.finish();
    }
    return judged;
  }

  /** The whole script for Singular, from the rows' own parts. */
  public String certificate(List<String> parts) {
    boolean isFixed =
        rows.values().stream().flatMap(List::stream).anyMatch(row -> row.claim().answer() != null);
    return isFixed ? Certificate.script(parts) : FreeCertificate.script(parts);
  }

  private void accept(Row row) {
    Cancellation.poll();
    Claim claim = row.claim();
    try {
      List<Read> reads = new ArrayList<>(List.of(ClaimReader.read(claim, claim.p())));
      reads.get(0).specialPrimes().forEach(p -> reads.add(ClaimReader.read(claim, p)));
      FieldTrials trials = new FieldTrials(claim, new ThreadRunner(threads));
      seconds +=
          Judgement.smallFields(reads).stream()
              .filter(trials::reaches)
              .mapToDouble(trials::estimatedSeconds)
              .sum();
      seconds += claim.texts().condition() == null ? SECONDS_TO_FIND : SECONDS_TO_ARGUE;
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      String values =
          IntStream.range(0, row.cells().size())
              .mapToObj(i -> ", " + columns().get(i).name() + " = " + row.cells().get(i))
              .collect(Collectors.joining());
      throw rows() == 1
          ? refusal
          : Failure.badInput(
              "for "
                  + (claim.p() == 0 ? "any p" : "p = " + claim.p())
                  + values
                  + ", "
                  + refusal.getMessage());
    }
  }
}
