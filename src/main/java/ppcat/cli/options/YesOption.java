package ppcat.cli.options;

import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.cli.session.Session;

/** The option --yes, and the question that long work asks without it. */
public final class YesOption {
  public static final double SECONDS_WITHOUT_ASKING = 3600;
  private static final double SECONDS_WORTH_TELLING = 60;

  @Option(
      names = "--yes",
      description = "Does all the work without asking, however long or large the estimate.")
  public boolean isGiven;

  /** Fails unless the estimate is short, or the user agrees to it. */
  public void confirmTime(Session session, double seconds) {
    if (seconds > SECONDS_WITHOUT_ASKING) {
      confirm(session, "over an hour");
    }
  }

  /** Confirms work that is mostly over at once, whose estimate is told only if it is long. */
  public void confirmIfLong(Session session, double seconds) {
    if (seconds > SECONDS_WORTH_TELLING) {
      session.tell("Estimate: up to " + Texts.duration(seconds) + ".");
    }
    confirmTime(session, seconds);
  }

  /** Fails unless the user agrees to a run whose estimate is this, such as "over an hour". */
  public void confirm(Session session, String estimate) {
    if (!agrees(session, estimate)) {
      throw Failure.badInput(
          "not started, since the estimate is " + estimate + "; add --yes to start anyway");
    }
  }

  public boolean agrees(Session session, String estimate) {
    return isGiven || session.agrees("That is " + estimate + ". Start?");
  }
}
