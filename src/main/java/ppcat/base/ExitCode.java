package ppcat.base;

/** How a command ended. The numbers are part of the product's contract. */
public enum ExitCode {
  DONE(0),
  DISAGREEMENT(1),
  BAD_INPUT(2),
  ENVIRONMENT(3),
  INTERRUPTED(130);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }
}
