package ppcat.language.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words that say something of the value before them, such as "is not a square in".
 *
 * @param isOfNonzero whether it has the word "nonzero"
 * @param namesASet whether it ends in "in", "of" or "over", so that a set may follow
 */
public record Phrase(Claim claim, boolean isNegated, boolean isOfNonzero, boolean namesASet) {
  private static final String IS = "is +(?:not +)?";
  private static final String IS_A = IS + "(?:an? +)?(?:non-?zero +)?";
  private static final String IN = "(?: +element)?(?: +in| +of)?";
  private static final String ORDINAL = "-? *(?:th|st|nd|rd) +power";
  private static final String END = "(?![A-Za-z_])";

  /** What follows the exponent of "is a k-th power in". */
  static final Pattern END_OF_ORDINAL = Pattern.compile(ORDINAL + "(?: +in| +of)?" + END);

  /** What a phrase says, with its spellings. */
  public enum Claim {
    EVEN("(?:is +)?(?:not +)?even"),
    ODD("(?:is +)?(?:not +)?odd"),
    MEMBER(IS + "in"),
    DIVISIBLE_BY(IS + "divisible +by"),
    DIVIDES("does +not +divide"),
    POWER_OF(IS + "a +power +of"),
    IRREDUCIBLE(IS + "irreducible(?: +over| +in)?"),
    REDUCIBLE(IS + "reducible(?: +over| +in)?"),
    SQUARE(IS_A + "square" + IN),
    NONSQUARE(IS_A + "non-?square" + IN),
    CUBE(IS_A + "cube" + IN),
    NONCUBE(IS_A + "non-?cube" + IN),
    PRIMITIVE(IS + "(?:a +)?primitive(?: +element| +root)?(?: +in| +of)?"),
    HAS_A_ROOT("has +(?:no|a) +(?:non-?zero +)?(?:root|solution|zero)s? +in"),
    /** The "is a" of "is a k-th power". It ends before the exponent, which is any expression. */
    KTH_POWER(IS + "an?(?: +non-?zero)?(?= [^=]{1,80}?" + ORDINAL + ")");

    private final Pattern spellings;

    Claim(String spellings) {
      this.spellings = Pattern.compile(spellings + END);
    }
  }

  /** The phrase that starts here, which is then the input's match; or null. */
  static @Nullable Phrase at(LexerText input) {
    for (Claim claim : Claim.values()) {
      if (input.at(claim.spellings)) {
        String words = input.matched();
        return new Phrase(
            claim,
            words.matches(".*\\bnot? .*"),
            words.matches(".*non-?zero.*"),
            words.matches(".* (?:in|of|over)"));
      }
    }
    return null;
  }
}
