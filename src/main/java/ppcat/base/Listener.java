package ppcat.base;

/** Hears what a job has to say beside its results. */
public interface Listener {
  /** A line on standard error. */
  void tell(String line);

  Progress progress();

  default void note(String note) {
    tell("note: " + note);
  }
}
