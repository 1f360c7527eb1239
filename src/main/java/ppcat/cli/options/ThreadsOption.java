package ppcat.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.Parallel;

/** The option --threads. */
public final class ThreadsOption {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most to use. Default: all cores.")
  @Nullable Integer given;

  /**
   * Refuses a number that will not do. A command that runs on one thread needs no more than this.
   */
  public void check() {
    if (given != null && (given < 1 || given > MOST)) {
      throw Failure.badInput("--threads must be from 1 to " + MOST);
    }
  }

  public int count() {
    check();
    return given == null ? Parallel.allCores() : given;
  }
}
