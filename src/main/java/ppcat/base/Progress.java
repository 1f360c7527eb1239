package ppcat.base;

/** Hears how far a job has come. One thread at a time calls it. */
public interface Progress {
  /** Shows nothing. */
  Progress NONE = new Progress() {};

  /** Starts a stage of {@code total} units, such as 529984 "pairs". */
  default void start(String title, double total, String unit) {}

  /** Says that the stages from now on are a share of a whole run, after a share that is done. */
  default void within(double before, double share) {}

  /** Counts units that were done just now. */
  default void advance(double units) {}

  /** Counts units that an earlier run did, which must not raise the rate. */
  default void skip(double units) {}

  /** Ends the stage and clears its display. Harmless when no stage is open. */
  default void finish() {}
}
