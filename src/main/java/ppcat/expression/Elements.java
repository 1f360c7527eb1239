package ppcat.expression;

import java.util.regex.Pattern;
import ppcat.field.Field;
import ppcat.field.FieldId;

/** Reads an element wherever the product takes one. */
public final class Elements {
  private static final Pattern CODE = Pattern.compile("[0-9]+");

  private Elements() {}

  /**
   * The code of the element that the text names. A bare non-negative integer is itself a code;
   * anything else is an expression, in which integers are taken mod p.
   */
  public static long parse(FieldId id, String text) {
    String bare = withoutSpaces(text);
    if (CODE.matcher(bare).matches()) {
      return code(id, bare);
    }
    Field field = Field.of(id);
    long log =
        new TermCompiler(text, field)
            .compile(Parser.parse(text, Dialect.ELEMENT))
            .at(new Bindings());
    if (log == TermCompiler.UNDEFINED) {
      throw new ExpressionException("this divides by zero for " + id, text, 0);
    }
    return field.code(log);
  }

  /** Strips all that the lexer would skip as space, lest a padded code be read mod p. */
  public static String withoutSpaces(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  private static long code(FieldId id, String digits) {
    long code = 0;
    for (int i = 0; i < digits.length(); i++) {
      code = 10 * code + digits.charAt(i) - '0';
      if (code > id.units()) {
        String reason = "a bare integer is an element's code, and for %s codes run from 0 to %s";
        throw new ExpressionException(reason.formatted(id, id.units()), digits, 0);
      }
    }
    return code;
  }
}
