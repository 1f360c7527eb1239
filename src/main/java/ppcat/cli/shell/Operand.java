package ppcat.cli.shell;

/** What follows a dot command and its options. It decides how a line is cut and completed. */
enum Operand {
  WORDS,
  FILE,
  TABLE,
  /** A command or a topic of .help. */
  TOPIC,
  /** The rest of the line, as SQL. */
  SQL,
  /** The rest of the line, as a condition, a polynomial or an element. */
  FORMULA;

  /** Whether the operand is text that needs no quotes. */
  boolean isText() {
    return this == SQL || this == FORMULA;
  }
}
