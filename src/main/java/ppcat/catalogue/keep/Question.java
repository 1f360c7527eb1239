package ppcat.catalogue.keep;

import org.jspecify.annotations.Nullable;

/**
 * What a kept table answers.
 *
 * @param text what is asked, whatever the fields and however it was spaced
 * @param command the command that asks it this time, with its fields
 * @param fieldLetter a parameter each of whose values gives another field, as m does in F_{2^m}.
 *     Its range only chooses the fields.
 */
public record Question(String text, String command, @Nullable String fieldLetter) {
  public Question(String text, String command) {
    this(text, command, null);
  }

  /** The text that a new table records. */
  String stored() {
    return withoutFields(text);
  }

  /** Whether a table that records this text answers the same question. */
  boolean isAnsweredBy(String stored) {
    return withoutFields(stored).equals(stored());
  }

  /** A range with a letter in it may tie two parameters together, so it stays. */
  private String withoutFields(String asked) {
    return fieldLetter == null
        ? asked
        : asked.replaceFirst(
            "; for \\Q" + fieldLetter + "\\E in [^;\\p{L}]+(, as integers)?(?=;|$)", "");
  }
}
