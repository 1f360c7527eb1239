package ppcat.prove.fixed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ppcat.base.Cancellation;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.TextStyle;

/** The job of prove. It refuses what it cannot take in any row before it gives the first. */
public final class ProofRun {
  private static final int ROWS_TIMED = 12;
  private static final double SECONDS_OF_TIMING = 0.3;

  private final List<Prover> provers = new ArrayList<>();
  private final List<List<long[]>> choices = new ArrayList<>();
  private final Progress progress;

  public ProofRun(CaseTexts texts, List<Integer> primes, Progress progress) {
    this.progress = progress;
    for (int p : primes) {
      Prover prover = new Prover(ProofQuestion.of(texts, p));
      provers.add(prover);
      choices.add(prover.cases.choices());
    }
    if (rows() == 0) {
      throw Failure.badInput("there is no case: a set is empty, or no choice meets --given");
    }
    progress.start("reducing", rows(), "cases");
    try {
      for (int i = 0; i < provers.size(); i++) {
        for (long[] choice : choices.get(i)) {
          reduce(provers.get(i).cases, choice);
          progress.advance(1);
        }
      }
    } finally {
      progress.finish();
    }
  }

  /** The texts as they were read. */
  public ParsedCases cases() {
    return provers.get(0).cases.parsed;
  }

  public int rows() {
    return choices.stream().mapToInt(List::size).sum();
  }

  /**
   * The largest q in which each answer is held against the ordinary decider, unless p is larger.
   */
  public int largestChecked() {
    return rows() == 1 ? Prover.CHECKED_ALONE : Prover.CHECKED_IN_A_RANGE;
  }

  /** Extrapolates from a few rows. The first of them are left out, since they build the tables. */
  public double estimatedSeconds(int cores) {
    SplittableRandom random = new SplittableRandom(1);
    List<Double> times = new ArrayList<>();
    for (double spent = 0;
        times.size() < Math.min(ROWS_TIMED, 1 + rows() / 20) && spent < SECONDS_OF_TIMING; ) {
      int row = random.nextInt(rows());
      int i = 0;
      for (; row >= choices.get(i).size(); i++) {
        row -= choices.get(i).size();
      }
      long start = System.nanoTime();
      provers.get(i).prove(choices.get(i).get(row), largestChecked());
      times.add((System.nanoTime() - start) / 1e9);
      spent += times.get(times.size() - 1);
    }
    double mean =
        times.stream().skip(times.size() / 2).mapToDouble(time -> time).average().orElseThrow();
    return mean * rows() / cores;
  }

  /**
   * The n for which a polynomial with no parameter permutes; empty unless prove takes it and
   * settles every n.
   */
  public static Optional<ProvedCondition> conditionOf(CaseTexts texts, int p) {
    try {
      ProofRun run = new ProofRun(texts, List.of(p), Progress.NONE);
      ProvedCase proved = run.provers.get(0).prove(new long[0], run.largestChecked());
      return proved.unsettled().isEmpty() ? Optional.of(proved.condition()) : Optional.empty();
    } catch (ExpressionException refused) {
      return Optional.empty();
    } catch (Failure failure) {
      if (failure.exitCode() == ExitCode.BAD_INPUT) {
        return Optional.empty();
      }
      throw failure;
    }
  }

  /** A theorem with its proof, in plain text or in LaTeX. */
  public record Written(ProofRow row, String text) {}

  /** The theorem and proof of a run that has one row. The text names the command. */
  public Written proveAlone(TextStyle style, boolean withCertificate, String command) {
    int i =
        IntStream.range(0, provers.size())
            .filter(k -> !choices.get(k).isEmpty())
            .findFirst()
            .orElseThrow();
    long[] choice = choices.get(i).get(0);
    ProvedCase proved = provers.get(i).prove(choice, largestChecked());
    return new Written(
        provers.get(i).row(choice, proved, withCertificate), ProofText.of(proved, style, command));
  }

  /**
   * Every row of these characteristics in order, proved as it is needed. The listener hears of each
   * p once its rows are taken.
   */
  public Supplier<Optional<ProofRow>> prove(
      List<Integer> primes, Runner runner, boolean withCertificate, Consumer<Finished> listener) {
    Queue<PrimeRun> left = new ArrayDeque<>();
    for (int i = 0; i < provers.size(); i++) {
      ProofQuestion question = provers.get(i).cases.question;
      if (primes.contains(question.p())) {
        left.add(
            new PrimeRun(
                new ProofOrder(question, largestChecked(), withCertificate),
                choices.get(i).size(),
                runner));
      }
    }
    double all = left.stream().mapToInt(PrimeRun::rows).sum();
    return () -> {
      for (; !left.isEmpty(); listener.accept(left.remove().finished())) {
        progress.within(
            1 - left.stream().mapToInt(PrimeRun::rows).sum() / all, left.element().rows() / all);
        Optional<ProofRow> row = left.element().next(progress);
        if (row.isPresent()) {
          return row;
        }
      }
      return Optional.empty();
    };
  }

  /** A characteristic whose rows have all been given. */
  public record Finished(int p, int rows, double seconds) {}

  private void reduce(ClosedCases cases, long[] choice) {
    try {
      cases.closed(choice);
    } catch (Failure | ExpressionException refusal) {
      Cancellation.poll();
      throw rows() == 1
          ? refusal
          : Failure.badInput("for " + cases.describe(choice) + ", " + refusal.getMessage());
    }
  }
}
