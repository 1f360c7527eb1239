package ppcat.language.text;

import java.util.Set;

/**
 * The words of one text. They are all that the lexer knows of the user's names, and settle only
 * where a word ends: "pi" is one letter, unless i is a parameter.
 *
 * @param declared the names from --for and --let
 * @param words the declared names that are words, and would otherwise be products of letters
 * @param parameters all the parameters so far, declared or not
 * @param allowsParameters whether any other letter may become one
 * @param hint what may be written in place of an unknown name
 */
public record Lexicon(
    Dialect dialect,
    Set<String> declared,
    Set<String> words,
    Set<String> parameters,
    boolean allowsParameters,
    String hint) {
  boolean isDeclared(String name) {
    return declared.contains(name);
  }

  boolean isKnown(String name) {
    return declared.contains(name) || parameters.contains(name);
  }
}
