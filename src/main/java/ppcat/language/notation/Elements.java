package ppcat.language.notation;

import ppcat.algebra.Domain;
import ppcat.base.Texts;
import ppcat.field.FieldId;
import ppcat.language.eval.Extensions;
import ppcat.language.text.ElementWords;
import ppcat.language.tree.ExpressionException;

/** Reads an element wherever the product takes one. */
public final class Elements {
  private Elements() {}

  /**
   * The code of the element that the text names. A bare non-negative integer is itself a code;
   * anything else is an expression, in which integers are taken mod p.
   */
  public static long parse(FieldId id, String text) {
    long code = writtenCode(Domain.of(id), text);
    return code >= 0 ? code : ElementReader.strict(Notation.UNSTATED).code(id, text);
  }

  /** The generators' names in a text. Nothing is inferred, and z2 is Sage's. */
  public static Extensions strictNames() {
    return names(Notation.UNSTATED);
  }

  /** The generators' names as the user has stated them, for one thread. */
  public static Extensions names(Notation notation) {
    return new GeneratorNames(ElementReader.strict(notation));
  }

  /** The value of a bare decimal or hexadecimal code, or −1 if the text is anything else. */
  static long writtenCode(Domain domain, String text) {
    String bare = withoutSpaces(text);
    if (!bare.isEmpty() && isDigits(bare)) {
      return code(domain, bare, 0, 10);
    }
    return bare.startsWith("0") && ElementWords.isHexadecimal(bare)
        ? code(domain, bare, 2, 16)
        : -1;
  }

  /** Whether every character is one of 0 to 9. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Strips all that the lexer would skip as space, lest a padded code be read mod p. */
  public static String withoutSpaces(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Texts.isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && Texts.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static long code(Domain domain, String digits, int start, int radix) {
    long largest = domain.units();
    long code = 0;
    for (int i = start; i < digits.length(); i++) {
      code = radix * code + Character.digit(digits.charAt(i), radix);
      if (code > largest) {
        String reason = "a bare integer is an element's code, and for %s codes run from 0 to %s";
        throw new ExpressionException(reason.formatted(domain, domain.units()), digits, 0);
      }
    }
    return code;
  }
}
