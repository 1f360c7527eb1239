package ppcat.language.tree;

import java.util.List;
import java.util.Locale;

/** How {@link NodeText} writes a tree. */
public enum TextStyle {
  /** With brackets around every operation inside another, to show how a text was understood. */
  BRACKETED,
  /** As a person would type it. */
  PLAIN,
  /** For LaTeX's mathematics mode. */
  LATEX;

  /** The Greek letters in the order of Unicode, where the final sigma comes before the other. */
  public static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma sigma tau upsilon phi chi psi omega")
              .split(" "));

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
  String name(String name) {
    String head = name.replaceFirst("[_'].*", "");
    boolean isGreek = GREEK.contains(head.toLowerCase(Locale.ROOT));
    if (this != LATEX || (head.length() > 1 && !isGreek)) {
      return upright(name);
    }
    return (isGreek ? "\\" : "") + name.replaceFirst("_(\\w\\w+)", "_{$1}");
  }
}
