package ppcat.catalogue.query;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.trinomial.Column;

/** The words of SQL that completion, highlighting and suggestions know. */
public final class SqlWords {
  /** Words that start or join clauses. */
  static final List<String> CLAUSES =
      words("select from where group having order limit offset join union distinct between with");

  public static final List<String> KEYWORDS =
      Stream.concat(
              CLAUSES.stream(),
              words(
                  "all and as asc by case cast cross desc else end except exists explain false"
                      + " fetch filter first in inner intersect is left like not null on only or"
                      + " over partition recursive right rows table then true using values when")
                  .stream())
          .toList();

  /** H2's own functions that suit this data. */
  public static final List<String> FUNCTIONS =
      words(
          "abs avg coalesce count greatest least listagg ln max min mod power round row_number sign"
              + " sqrt sum system_range");

  private SqlWords() {}

  /** H2's name for a user's column or table: upper case if it can then be typed without quotes. */
  static String asStored(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return name.equals(upper.toLowerCase(Locale.ROOT)) && StatementTokens.isPlainName(upper)
        ? upper
        : name;
  }

  /** How one of H2's names is typed in SQL. */
  static String asTyped(String stored) {
    return StatementTokens.isPlainName(stored)
        ? stored.toLowerCase(Locale.ROOT)
        : '"' + stored.replace("\"", "\"\"") + '"';
  }

  /** Whether SQL reserves a word, given in lower case. H2 reserves TOP only after SELECT. */
  static boolean isReserved(String word) {
    return word.equals("top") || StatementTokens.isKeyword(word);
  }

  static boolean isKnown(String word) {
    return KEYWORDS.contains(word) || FUNCTIONS.contains(word) || Column.named(word).isPresent();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
