package ppcat.base;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running text as a formula. */
public final class FormulaGuard {
  /**
   * A spreadsheet may look past spaces and quotes. Text with apostrophes of its own before a
   * formula gets one more, so that taking one off always gives the text back.
   */
  private static final Pattern FORMULA = Pattern.compile("['\"\\h]*[-=+@＝＋－＠\\t\\r\\n]");

  private FormulaGuard() {}

  public static String add(String text) {
    boolean isPlain = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return isPlain || !FORMULA.matcher(text).lookingAt() ? text : "'" + text;
  }

  public static String remove(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
