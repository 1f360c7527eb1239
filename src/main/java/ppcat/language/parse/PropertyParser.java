package ppcat.language.parse;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.language.text.PropertyWords;
import ppcat.language.text.WordLexer;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;

/** Gives the words for properties their meanings. */
public final class PropertyParser {
  private static final Pattern BARE_WORD =
      Pattern.compile("[A-Za-z]+|[A-Za-z0-9]+-(?:to-\\w+|[a-z]{4,})");

  private static final Pattern SENTENCE = Pattern.compile("\\bf +is +(?:an? +)?([\\w-]+)");

  private PropertyParser() {}

  /** The condition that a word stands for, for any polynomial. It knows no name of the user's. */
  public static Node meaning(String word, Node polynomial, FieldContext context) {
    Scope scope = Scope.around(polynomial, context);
    List<PropertyWords.Meaning> meanings = PropertyWords.meanings(word);
    Node meaning = scope.condition(meanings.get(0).text());
    for (PropertyWords.Meaning other : meanings.subList(1, meanings.size())) {
      Node test = scope.condition("p = " + other.p());
      meaning = Nodes.choice(test, scope.condition(other.text()), meaning, true, meaning.place());
    }
    return meaning;
  }

  /** A misspelt word would be read as a product of letters. */
  static void refuseNearMiss(String text, Predicate<String> isUsersName) {
    Matcher sentence = SENTENCE.matcher(text);
    if (sentence.find() && PropertyWords.isAWord(sentence.group(1))) {
      throw new Place(text, sentence.start())
          .error("write the word " + sentence.group(1) + " alone; it is about f");
    }
    String bare = text.strip();
    if (BARE_WORD.matcher(bare).matches()
        && !PropertyWords.isAWord(bare)
        && !isUsersName.test(bare)
        && !WordLexer.isTaken(bare)) {
      throw new Place(text, 0)
          .error("a property is a condition on f, or one of the words " + PropertyWords.names());
    }
  }
}
