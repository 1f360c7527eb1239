package ppcat.base;

/** Hears what a job has to say beside its results. */
public interface Listener {
  /** An estimate below this is not worth a user's attention. */
  double SECONDS_WORTH_TELLING = 5;

  /** A line on standard error. */
  void tell(String line);

  Progress progress();

  default void note(String note) {
    tell("note: " + note);
  }

  /** A line that asks nothing of the user, and is shown only under --verbose. */
  default void routine(String line) {}

  /** Tells how long some work will take, after any words that name it. A short time is routine. */
  default void estimate(String work, double seconds) {
    String line = (work + " Estimate: " + Texts.duration(seconds) + ".").strip();
    if (seconds < SECONDS_WORTH_TELLING) {
      routine(line);
    } else {
      tell(line);
    }
  }
}
