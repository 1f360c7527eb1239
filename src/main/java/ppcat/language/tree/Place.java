package ppcat.language.tree;

/** A position in a text that the user typed. A definition brings in nodes from another text. */
public record Place(String text, int position) {
  /** A fault, with a caret here. */
  public ExpressionException error(String reason) {
    return new ExpressionException(reason, text, position);
  }
}
