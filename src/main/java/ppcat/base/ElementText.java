package ppcat.base;

import java.util.regex.Pattern;

/** Knows the text that ppcat prints for an element, as a power of g or a polynomial in it. */
public final class ElementText {
  private static final String TERM = "(?:(?:\\d+\\*)?g(?:\\^\\d+)?|\\d+)";
  private static final Pattern IN_G =
      Pattern.compile("(?=.*g)" + TERM + "(?: \\+ " + TERM + "){0,41}");

  private ElementText() {}

  public static boolean isInG(String text) {
    return IN_G.matcher(text).matches();
  }
}
