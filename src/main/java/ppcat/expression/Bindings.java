package ppcat.expression;

/** The values of the variables, as logs, while one thread evaluates an expression. */
final class Bindings {
  long a;
  long b;
  long x;

  /** Set when a comparison or test was false because one of its values was undefined. */
  boolean metUndefined;
}
