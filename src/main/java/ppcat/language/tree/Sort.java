package ppcat.language.tree;

/** The type of an expression. */
public enum Sort {
  /** Exact, and maybe a fraction. It becomes an element where one is wanted. */
  INTEGER("an integer"),
  ELEMENT("a field element"),
  BOOLEAN("a condition"),
  SET("a set");

  final String description;

  Sort(String description) {
    this.description = description;
  }
}
