package ppcat.expression.text;

import java.util.regex.Pattern;

/** The words that say something of the value before them, such as "is not a square in". */
final class Phrases {
  private static final String IS = "is +(?:not +)?";
  private static final String ORDINAL = "-? *(?:th|st|nd|rd) +power";

  /** The "is a" of "is a k-th power" ends before the exponent, which may be any expression. */
  static final Pattern ANY =
      Pattern.compile(
          "(?:"
              + String.join(
                  "|",
                  "(?:is +)?(?:not +)?(?:even|odd)",
                  IS + "(?:in|divisible +by|a +power +of|(?:ir)?reducible(?: +over| +in)?)",
                  "does +not +divide",
                  IS
                      + "(?:an? +)?(?:non-?zero +)?(?:non-?)?(?:square|cube)(?: +element)?(?: +in|"
                      + " +of)?",
                  IS + "(?:a +)?primitive(?: +element| +root)?(?: +in| +of)?",
                  "has +(?:no|a) +(?:root|solution|zero)s? +in",
                  IS + "an?(?: +non-?zero)?(?= [^=]{1,80}?" + ORDINAL + ")")
              + ")(?![A-Za-z_])");

  static final Pattern END_OF_ORDINAL = Pattern.compile(ORDINAL + "(?: +in| +of)?(?![A-Za-z_])");

  /** Letters, up to any "th power". */
  static final Pattern RUN = Pattern.compile("[A-Za-z]{1,9}?(?=th +power)|[A-Za-z]+");

  private Phrases() {}
}
