package ppcat.language.tree;

import ppcat.base.Latex;

/** How {@link NodeText} writes a tree. */
public enum TextStyle {
  /** With brackets around every operation inside another, to show how a text was understood. */
  BRACKETED,
  /** As a person would type it. */
  PLAIN,
  /** For LaTeX's mathematics mode. */
  LATEX;

  String either(String typed, String typeset) {
    return this == LATEX ? typeset : typed;
  }

  /** Words, with the spaces around them. */
  String words(String words) {
    return either(words, "\\text{" + words + "}");
  }

  /** The name of a function, or a word that the user chose as a name. */
  String upright(String word) {
    return either(word, "\\mathrm{" + word.replace("_", "\\_") + "}");
  }

  /** A parameter's name, such as a or lambda_1. */
  public String name(String name) {
    return this == LATEX ? Latex.symbol(name).orElseGet(() -> upright(name)) : name;
  }
}
