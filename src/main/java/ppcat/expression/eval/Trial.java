package ppcat.expression.eval;

/**
 * Lets an estimate try a case that would take long. While a trial is on, each loop of {@link Steps}
 * stops early and adds up what it skipped, so the answers mean nothing.
 */
public final class Trial {
  boolean isOn;
  double secondsSkipped;

  public void begin() {
    isOn = true;
  }

  /** How much longer the work so far would have taken in full. 0 if nothing was cut short. */
  public double secondsSkipped() {
    return secondsSkipped;
  }
}
